package app

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// Context, Spawn and After implement screen.Background.

func (a *app) Context() context.Context { return a.ctx }

func (a *app) Spawn(work func() screen.Result) {
	generation := a.generation
	a.commands = append(a.commands, func() tea.Msg {
		defer parallel.Guard()
		return a.onlyIn(generation, work())
	})
}

func (a *app) After(delay time.Duration, r screen.Result) {
	r = a.onlyIn(a.generation, r)
	a.commands = append(a.commands, tea.Tick(delay, func(time.Time) tea.Msg { return r }))
}

// onlyIn returns r, changed to do nothing once the workspace of that generation has been replaced.
func (a *app) onlyIn(generation int, r screen.Result) screen.Result {
	return func() {
		if a.generation == generation {
			r.Apply()
		}
	}
}

// spawnToFinish is Spawn for work that quitting must wait for.
func (a *app) spawnToFinish(work func() screen.Result) {
	done := make(chan screen.Result, 1)
	a.writing.Go(func() { done <- work() })
	a.Spawn(func() screen.Result { return <-done })
}

// writeExport implements export.Write.
func (a *app) writeExport(work screen.Work) {
	ctx := context.WithoutCancel(a.ctx)
	a.exports++
	a.spawnToFinish(func() screen.Result {
		result := work(ctx)
		return func() {
			a.exports--
			result.Apply()
		}
	})
}

// takeCommands returns the work that has been asked for, for Bubble Tea to run.
func (a *app) takeCommands() tea.Cmd {
	commands := a.commands
	a.commands = nil
	return tea.Batch(commands...)
}
