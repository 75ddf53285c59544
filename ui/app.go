package ui

import (
	"context"
	"errors"
	"image"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// An app is the one Bubble Tea model. It routes; the screens and overlays are
// plain structs that hold the state.
type app struct {
	ctx     context.Context //nolint:containedctx // Bubble Tea passes none to Update
	theme   *draw.Theme
	size    image.Point
	canvas  draw.Canvas
	actions []action
	name    string
	opening atomic.Pointer[string] // how it is going
	open    func() (*workspace.Workspace, error)
	failure error

	// For the report of a crash, which another goroutine writes:
	journalPath atomic.Pointer[string]
	editor      editorState

	ws       *workspace.Workspace // nil while it loads
	progress workspace.Progress
	notices  int          // how many have been shown
	early    []tea.KeyMsg // typed while it loaded

	list     listScreen
	compare  compareScreen
	analysis analysisScreen
	suspects suspectList
	screen   screens // the one in front
	overlay  overlay // what has the keyboard, if not the screen
	message  draw.Span

	waiting  *wait // or nil
	matches  matchCache
	proposal proposal
	position positionKeeper
	saving   *saving // or nil
	exports  int     // under way

	reloader reloader
	// incoming is a workspace that was read again, until it is shown or dropped.
	incoming atomic.Pointer[workspace.Workspace]
	// generation counts the reloads. What was begun for an earlier workspace is thrown away.
	generation int

	// commands collects the background work that one Update starts.
	commands []tea.Cmd
	// writing counts the exports under way, which quitting waits for.
	writing parallel.Group
}

// An overlay takes the keyboard from the screen: a picker, a prompt, the help.
type overlay interface {
	key(a *app, k tea.KeyMsg)
	draw(a *app, body draw.Canvas)
	hints() []draw.Hint
}

// A result is what background work returns: a change to apply to the app.
type result func(*app)

func (a *app) apply(r result) {
	if r != nil {
		r(a)
	}
}

func newApp(ctx context.Context, opts Options, theme *draw.Theme, actions []action) *app {
	a := &app{ctx: ctx, theme: theme, actions: actions, name: workspace.Name(opts.Paths), screen: onList}
	open := opts.workspace()
	a.opening.Store(new("Reading " + a.name + "…"))
	// What reports its progress, such as training and parsing, makes much garbage.
	collect := sync.OnceFunc(collectGarbage)
	open.Report = func(progress string) {
		collect()
		a.opening.Store(&progress)
	}
	open.Learning = func(l workspace.Learning) { open.Report(capitalise(l.String())) }
	a.open = sync.OnceValues(func() (*workspace.Workspace, error) { return workspace.Open(ctx, open) })
	return a
}

func (a *app) close() error {
	a.writing.Wait()
	ws := a.ws
	if ws == nil {
		ws, _ = a.open() // a failure is already in a.failure, or was a cancellation
	}
	if ws == nil {
		return nil
	}
	err := errors.Join(a.savePosition(), ws.Close())
	if next := a.incoming.Swap(nil); next != nil {
		err = errors.Join(err, next.Close())
	}
	return err
}

// spawn runs work in the background, and then what it returns, if anything, in Update.
func (a *app) spawn(work func() result) {
	generation := a.generation
	a.commands = append(a.commands, func() tea.Msg {
		defer parallel.Guard()
		return work().during(generation)
	})
}

// during returns a result that does nothing once the workspace has been reloaded.
func (r result) during(generation int) result {
	return func(a *app) {
		if a.generation == generation {
			a.apply(r)
		}
	}
}

// after runs f in Update, a little later.
func (a *app) after(d time.Duration, f result) {
	f = f.during(a.generation)
	a.commands = append(a.commands, tea.Tick(d, func(time.Time) tea.Msg { return f }))
}

// A task is background work that a newer one of its kind replaces.
type task struct{ cancel context.CancelFunc }

// start cancels the work under way, whose result is then thrown away.
func (t *task) start(a *app, work func(context.Context) result) {
	t.stop()
	ctx, cancel := context.WithCancel(a.ctx)
	t.cancel = cancel
	a.spawn(func() result {
		apply := work(ctx)
		return func(a *app) {
			if ctx.Err() == nil {
				t.stop()
				apply(a)
			}
		}
	})
}

func (t *task) stop() {
	if t.running() {
		t.cancel()
		t.cancel = nil
	}
}

func (t *task) running() bool { return t.cancel != nil }

func (a *app) Init() tea.Cmd {
	a.spawn(func() result {
		ws, err := a.open()
		return func(a *app) { a.opened(ws, err) }
	})
	a.whileOpening()
	return a.started()
}

// whileOpening redraws the progress.
func (a *app) whileOpening() {
	if a.ws == nil {
		a.after(200*time.Millisecond, (*app).whileOpening)
	}
}

// started hands Bubble Tea the work that has been asked for.
func (a *app) started() tea.Cmd {
	commands := a.commands
	a.commands = nil
	return tea.Batch(commands...)
}

func (a *app) opened(ws *workspace.Workspace, err error) {
	if err != nil {
		a.failure = err
		a.quit()
		return
	}
	collectGarbage()
	a.open = nil // which would keep the workspace in memory after a reload
	if ws.IsSample() {
		a.say("A sample of invented, model-labelled sentences. Open your own: ftbtui PATH")
	}
	a.show(ws, ws.LeftAt())
	if left := ws.Unapplied(); left != "" {
		a.warn("Not applied: " + left + ". {conflicts} shows why.")
	}
	for _, k := range a.early {
		a.key(k)
	}
}

// show starts to work on a workspace, at a position.
func (a *app) show(ws *workspace.Workspace, at workspace.Position) {
	a.ws = ws
	a.journalPath.Store(new(ws.JournalPath()))
	ws.Start(a.ctx)
	vocabulary := query.NewVocabulary(ws.Entries())
	a.list.init(ws.Entries(), vocabulary)
	a.spawn(func() result {
		vocabulary.Words()
		return nil
	})
	a.restorePosition(at)
	a.workspaceChanged(ws.Progress())
	a.watchFiles()
}

// workspaceChanged shows what the background work has done, and waits for more.
func (a *app) workspaceChanged(p workspace.Progress) {
	a.progress = p
	a.showNotices()
	a.list.parsesArrived(a)
	a.compare.sync(a)
	a.analysis.parsesArrived(a)
	ws, ctx := a.ws, a.ctx
	a.spawn(func() result {
		// Parses arrive faster than anyone reads, and each costs a pass over the corpus.
		time.Sleep(max(40*time.Millisecond, time.Duration(ws.Len())*2*time.Microsecond))
		select {
		case <-ws.Changed():
			p := ws.Progress()
			return func(a *app) { a.workspaceChanged(p) }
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
	case result:
		a.apply(msg)
	}
	if a.ws != nil {
		a.matches.update(a)
		a.preferVisible()
		a.notePosition()
	}
	return a, a.started()
}

func (a *app) key(k tea.KeyMsg) {
	switch {
	case a.ctx.Err() != nil:
		// The workbench is ending, and the rows that this key was typed for may never have come.
	case k.Type == tea.KeyCtrlC, a.ws == nil && k.String() == "q" && a.early == nil:
		a.quit()
	case a.ws == nil:
		a.early = append(a.early, k)
	case k.Alt:
		// Esc and a key typed right after it arrive as one. Alt only edits text.
		if a.waiting == nil && a.saving == nil && a.overlay != nil &&
			takesText(a.overlay) && slices.Contains(wordKeys, k.String()) {
			a.overlay.key(a, k)
			return
		}
		a.key(tea.KeyMsg{Type: tea.KeyEsc})
		a.key(tea.KeyMsg{Type: k.Type, Runes: k.Runes})
	case a.saving != nil:
		a.saving.keys = append(a.saving.keys, k)
	case a.waiting != nil:
		a.waiting.key(a, k)
	case a.overlay != nil && (k.Paste || len(k.Runes) <= 1 || takesText(a.overlay)):
		a.message = draw.Span{}
		a.overlay.key(a, k)
	case k.Paste:
		a.warn("To paste a sentence, press {new-sentence} first; to paste a filter, {filter}.")
	case len(k.Runes) > 1:
		// So do letters typed faster than they are read.
		a.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: k.Runes[:1]})
		a.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: k.Runes[1:]})
	default:
		a.message = draw.Span{}
		a.dispatch(k.String())
	}
}

var wordKeys = []string{"alt+b", "alt+f", "alt+d", "alt+left", "alt+right", "alt+backspace", "alt+delete"}

func takesText(o overlay) bool {
	switch o := o.(type) {
	case *picker:
		return !o.numbered
	case *page, *whyPage, *batchPreview, *browser, *suspectList:
		return false
	}
	return true
}

func (a *app) mouse(m tea.MouseMsg) {
	if a.waiting != nil || a.saving != nil {
		return
	}
	at := image.Pt(m.X, m.Y)
	if dragging := m.Action == tea.MouseActionMotion && m.Button == tea.MouseButtonLeft; dragging && a.overlay == nil && a.screen == onCompare {
		a.compare.click(at, true)
	}
	if a.ws == nil || m.Action != tea.MouseActionPress {
		return
	}
	wheel := map[tea.MouseButton]tea.KeyType{tea.MouseButtonWheelUp: tea.KeyUp, tea.MouseButtonWheelDown: tea.KeyDown}
	p, picking := a.overlay.(*picker)
	_, filtering := a.overlay.(*filterBar)
	switch arrow, turned := wheel[m.Button]; {
	case turned:
		a.key(tea.KeyMsg{Type: arrow})
	case m.Button != tea.MouseButtonLeft:
	case picking:
		p.click(a, at)
	case a.overlay != nil && !filtering:
	case a.screen == onList:
		a.list.click(a, at)
	case a.screen == onAnalysis:
		a.analysis.click(a, at)
	default:
		a.compare.click(at, m.Shift)
	}
}

func (a *app) quit() { a.commands = append(a.commands, tea.Quit) }

// preferVisible has what is on screen parsed first.
func (a *app) preferVisible() {
	focus, others := a.list.visible(a)
	if a.screen == onCompare {
		focus = a.compare.index
	}
	a.ws.Prefer(focus, others)
}

func (a *app) say(message string) { a.message = draw.Span{Text: a.withKeys(message), Style: draw.Good} }
func (a *app) warn(message string) {
	a.message = draw.Span{Text: a.withKeys(message), Style: draw.Warn}
}
func (a *app) fail(err error) { a.message = draw.Span{Text: err.Error(), Style: draw.Bad} }
