// Package app is the application that holds the screens together. It opens the workspace, routes
// keys and clicks, runs background work, and owns the table of actions and the configuration.
// What it offers the screens is screen.Host; how they are connected is in connect.go.
package app

import (
	"context"
	"errors"
	"image"
	"os"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"

	"github.com/ftbtui/ftbtui/internal/base/interrupt"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/analysis"
	"github.com/ftbtui/ftbtui/ui/internal/screen/compare"
	"github.com/ftbtui/ftbtui/ui/internal/screen/export"
	"github.com/ftbtui/ftbtui/ui/internal/screen/review"
	"github.com/ftbtui/ftbtui/ui/internal/screen/sentences"
	"github.com/ftbtui/ftbtui/ui/internal/screen/suspects"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Run shows the workbench on the terminal until it ends. See ui.Run.
func Run(ctx context.Context, opts workspace.Options, configPath string) error {
	a := newApp(ctx, opts)
	config, err := loadConfig(configPath, a.actions)
	if err != nil {
		return err
	}
	if !term.IsTerminal(os.Stdout.Fd()) {
		return errors.New("the workbench needs a terminal; see --help for the commands that do not")
	}
	restoreRuntime := tuneRuntime()
	defer restoreRuntime()
	a.actions = config.actions
	a.theme = config.theme()

	// Signals are caught only from here, so that one still stops a slow query of the terminal's colours.
	running, cancel := interrupt.Context(ctx)
	defer cancel()
	a.ctx = running
	if err := runSession(a, cancel); err != nil {
		return err
	}
	return ctx.Err()
}

// An app is the one Bubble Tea model. It only routes: the screens and overlays hold their own state.
type app struct {
	ctx     context.Context //nolint:containedctx // Bubble Tea passes none to Update
	theme   *tty.Theme
	size    image.Point
	canvas  tty.Canvas
	actions []action

	// Until the workspace is open:
	name         string // of the corpus
	open         func() (*workspace.Workspace, error)
	openProgress atomic.Pointer[string]
	earlyKeys    []tea.KeyMsg
	failure      error // why it could not be opened

	ws           *workspace.Workspace // nil until it is open
	progress     workspace.Progress
	noticesShown int
	position     positionKeeper

	sentences *sentences.Screen
	compare   *compare.Screen
	analysis  *analysis.Screen
	suspects  *suspects.Screen
	review    *review.Commands
	export    *export.Commands

	front   screen.ID
	overlay widget.Overlay // or nil
	message screen.Message

	// commands collects the background work that one Update starts.
	commands []tea.Cmd
	waiting  *wait   // or nil
	saving   *saving // or nil
	exports  int     // how many are under way
	// writing holds the goroutines that quitting waits for.
	writing parallel.Group

	reloader reloader
	// incoming is a workspace that was read again, until it is shown or dropped.
	incoming atomic.Pointer[workspace.Workspace]
	// generation counts the reloads. Work begun in an earlier generation is thrown away.
	generation int

	// For the report of a crash, which another goroutine writes:
	journalPath atomic.Pointer[string]
	editor      editorState
}

// newApp returns an app with the default keys. It opens nothing until Init.
func newApp(ctx context.Context, opts workspace.Options) *app {
	a := &app{ctx: ctx, name: workspace.Name(opts.Paths), front: screen.Sentences}
	a.connectScreens()
	a.actions = a.defaultActions()

	a.openProgress.Store(new("Reading " + a.name + "…"))
	// Only training and parsing report their progress, and they make much garbage.
	collect := sync.OnceFunc(collectGarbage)
	opts.Report = func(progress string) {
		collect()
		a.openProgress.Store(&progress)
	}
	opts.Learning = func(l parsing.Training) { opts.Report(widget.Capitalise(l.String())) }
	a.open = sync.OnceValues(func() (*workspace.Workspace, error) { return workspace.Open(a.ctx, opts) })
	return a
}

func (a *app) Init() tea.Cmd {
	a.Spawn(func() screen.Result {
		ws, err := a.open()
		return func() { a.opened(ws, err) }
	})
	a.redrawWhileOpening()
	return a.takeCommands()
}

func (a *app) redrawWhileOpening() {
	if a.ws == nil {
		a.After(200*time.Millisecond, a.redrawWhileOpening)
	}
}

func (a *app) opened(ws *workspace.Workspace, err error) {
	if err != nil {
		a.failure = err
		a.quit()
		return
	}
	collectGarbage()
	a.open = nil // it would keep this workspace in memory after a reload
	if ws.IsSample() {
		a.Say("A sample of invented, model-labelled sentences. Open your own: ftbtui PATH")
	}
	a.useWorkspace(ws, ws.LeftAt())
	if unapplied := ws.History.Unapplied(); unapplied != "" {
		a.Warn("Not applied: " + unapplied + ". {conflicts} shows why.")
	}
	a.replay(a.earlyKeys)
}

// useWorkspace starts to work on a workspace, at a position.
func (a *app) useWorkspace(ws *workspace.Workspace, at location.Position) {
	a.ws = ws
	a.journalPath.Store(new(ws.History.JournalPath()))
	ws.Start(a.ctx)
	a.sentences.Load()
	a.restorePosition(at)
	a.workspaceChanged(ws.Progress())
	a.watchFiles()
}

// workspaceChanged shows what the workspace has done in the background, and waits for more.
func (a *app) workspaceChanged(progress workspace.Progress) {
	a.progress = progress
	a.showNotices()
	a.sentences.ParsesArrived()
	a.compare.Sync()
	a.analysis.ParsesArrived()

	ws, ctx := a.ws, a.ctx
	a.Spawn(func() screen.Result {
		// Parses arrive faster than anyone reads, and showing them costs a pass over the corpus.
		time.Sleep(max(40*time.Millisecond, time.Duration(ws.Sentences.Len())*2*time.Microsecond))
		select {
		case <-ws.Changed():
			progress := ws.Progress()
			return func() { a.workspaceChanged(progress) }
		case <-ctx.Done():
			return nil
		}
	})
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.size = image.Pt(msg.Width, msg.Height)
	case tea.KeyMsg:
		a.key(msg)
	case tea.MouseMsg:
		a.mouse(msg)
	case screen.Result:
		msg.Apply()
	}
	if a.ws != nil {
		a.matchVisible()
		a.parseVisibleFirst()
		a.notePosition()
	}
	return a, a.takeCommands()
}

// matchVisible finds the matches of the filter's pattern in the trees that the next frame shows.
func (a *app) matchVisible() {
	if a.front == screen.Sentences {
		a.sentences.MatchVisibleRows(a.size.Y)
	} else {
		a.sentences.MatchOpenTree(a.compare.GoldTree())
	}
}

// parseVisibleFirst has the sentences on screen, and those about to be, parsed before the others.
func (a *app) parseVisibleFirst() {
	const lookAhead = 4
	if a.front == screen.Compare {
		a.ws.Parsers.Prefer(a.compare.Index(), a.sentences.Upcoming(lookAhead))
	} else {
		selected, visible := a.sentences.Visible(a.size.Y)
		a.ws.Parsers.Prefer(selected, visible)
	}
}

func (a *app) quit() { a.commands = append(a.commands, tea.Quit) }

// close waits for the files being written, saves the position and releases the workspace.
func (a *app) close() error {
	a.writing.Wait()
	if a.ws == nil {
		// The user quit while it was opening. An error is already in a.failure, or is the cancellation.
		if ws, _ := a.open(); ws != nil {
			return ws.Close()
		}
		return nil
	}
	err := errors.Join(a.ws.Leave(a.position.current), a.ws.Close())
	if next := a.incoming.Swap(nil); next != nil {
		err = errors.Join(err, next.Close())
	}
	return err
}
