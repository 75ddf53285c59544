package app

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"

	"github.com/ftbtui/ftbtui/internal/base/interrupt"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
)

// A session runs the app on the terminal, and gives the terminal back however the
// app ends: by a key, a signal or a panic.
type session struct {
	app      *app
	program  *tea.Program
	released atomic.Bool // the terminal is as it was found

	mu       sync.Mutex
	panics   []parallel.Panic
	panicked chan struct{} // closed at the first panic
}

// runSession returns when the app has ended. cancel must cancel the app's context.
func runSession(a *app, cancel context.CancelFunc) error {
	s := &session{app: a, panicked: make(chan struct{})}
	// Bubble Tea's signal handler hangs if the same signal also cancels the context.
	s.program = tea.NewProgram(s, tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithMouseCellMotion())
	// Unlike Quit, tea.WithContext and Kill close the input while it is still being read.
	context.AfterFunc(a.ctx, s.program.Quit)
	removeHandler := parallel.OnPanic(s.crash)
	defer removeHandler()
	parallel.Go(func() { cancelOnHangup(a.ctx, cancel) })

	ended := make(chan error, 1)
	parallel.Go(func() {
		err := s.show()
		cancel()
		ended <- errors.Join(err, a.close())
	})
	select {
	case err := <-ended:
		if !s.crashed() {
			return err
		}
	case <-s.panicked:
		s.abandon(ended)
	}
	return s.crashReport()
}

// show runs Bubble Tea until it ends. Being cancelled is not an error.
func (s *session) show() error {
	defer interrupt.Shield()()
	_, err := s.program.Run()
	s.released.Store(true)
	switch {
	case s.app.failure != nil:
		return s.app.failure
	case s.app.ctx.Err() != nil:
		return nil
	}
	return err
}

// cancelOnHangup notices a closed terminal even if no SIGHUP comes. Bubble Tea
// would wait for its keys forever, with the workspace locked.
func cancelOnHangup(ctx context.Context, cancel context.CancelFunc) {
	for term.IsTerminal(os.Stdout.Fd()) {
		select {
		case <-ctx.Done():
			return
		case <-time.After(time.Second):
		}
	}
	cancel()
}

func (s *session) Init() tea.Cmd { return s.app.Init() }

func (s *session) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	s.guard(func() { _, cmd = s.app.Update(msg) })
	return s, cmd
}

func (s *session) View() (view string) {
	s.guard(func() { view = s.app.View() })
	return view
}

// guard calls f, unless a panic has left the app in an unknown state.
func (s *session) guard(f func()) {
	defer func() {
		if value := recover(); value != nil {
			s.crash(parallel.Panic{Value: fmt.Sprint(value), Stack: string(debug.Stack())})
		}
	}()
	if !s.crashed() {
		f()
	}
}

// crash notes a panic of any goroutine, and asks Bubble Tea to stop.
func (s *session) crash(p parallel.Panic) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.panics) == 0 {
		close(s.panicked)
	}
	// One panic can cause another that is reported sooner, so each different one is kept.
	if !slices.ContainsFunc(s.panics, func(seen parallel.Panic) bool { return seen.Value == p.Value }) {
		s.panics = append(s.panics, p)
	}
	parallel.Go(s.program.Quit) // it blocks until Update has returned
}

func (s *session) crashed() bool {
	select {
	case <-s.panicked:
		return true
	default:
		return false
	}
}

// abandon restores the terminal after a panic. It waits only a second for the app to end,
// since the app may itself be waiting for the goroutine that panicked. It waits for as long
// as the user's editor runs, though.
func (s *session) abandon(ended <-chan error) {
	for {
		editing := s.app.editor.running.Load()
		select {
		case <-ended: //nolint:errcheck // the panic is the error to report
			return
		case <-time.After(time.Second):
		}
		if !editing && !s.app.editor.running.Load() {
			break
		}
	}
	if !s.released.Load() {
		_ = s.program.ReleaseTerminal() // the panic is the error to report
	}
}

func (s *session) crashReport() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	var lines []string
	for _, p := range s.panics {
		lines = append(lines, strings.ReplaceAll(p.String(), "\t", "    "))
	}
	lines = append(lines,
		"This is a bug. Please report it, with the text above.",
		"Your corrections are safe: each is on disk before it is shown.")
	if path := s.app.journalPath.Load(); path != nil {
		lines = append(lines, "They are in "+*path)
	}
	if path := s.app.editor.file.Load(); path != nil {
		lines = append(lines, "The text from your editor is not among them. It is in "+*path)
	}
	return errors.New(strings.Join(lines, "\n"))
}
