package screentest

import (
	"context"
	"time"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Workspace implements screen.Host.
func (h *Host) Workspace() *workspace.Workspace { return h.ws }

// Progress implements screen.Host.
func (h *Host) Progress() workspace.Progress { return h.ws.Progress() }

// Front implements screen.Host.
func (h *Host) Front() screen.ID { return h.front }

// SetFront implements screen.Host.
func (h *Host) SetFront(id screen.ID) { h.front = id }

// Overlay implements screen.Host.
func (h *Host) Overlay() widget.Overlay { return h.overlay }

// SetOverlay implements screen.Host.
func (h *Host) SetOverlay(o widget.Overlay) { h.overlay = o }

// Message implements screen.Host.
func (h *Host) Message() screen.Message { return h.message }

// Show implements screen.Host.
func (h *Host) Show(m screen.Message) { h.message = m }

// Say implements screen.Host.
func (h *Host) Say(message string) { h.Show(screen.Message{Text: message, Kind: screen.Success}) }

// Warn implements screen.Host.
func (h *Host) Warn(message string) { h.Show(screen.Message{Text: message, Kind: screen.Warning}) }

// WithKeys leaves the names of actions in the text.
func (*Host) WithKeys(message string) string { return message }

// Context implements screen.Host.
func (h *Host) Context() context.Context { return h.t.Context() }

// Spawn keeps the work for Finish.
func (h *Host) Spawn(work func() screen.Result) { h.pending = append(h.pending, work) }

// After does nothing: no time passes in these tests.
func (*Host) After(time.Duration, screen.Result) {}

// Await runs the work at once.
func (h *Host) Await(work screen.Work, _ screen.Result) { work(h.Context()).Apply() }

// Waiting is always false.
func (*Host) Waiting() bool { return false }

// Save runs the operation at once.
func (*Host) Save(_ string, _ int, run screen.Operation, done screen.Completion) { done(run()) }

// Edited calls OnEdit, and shows the outcome.
func (h *Host) Edited(verb string, o corrections.Outcome, err error) {
	if err != nil {
		h.Show(screen.Refused(err))
		return
	}
	if h.OnEdit != nil {
		h.OnEdit(o.Index)
	}
	h.Say(verb + ": " + o.What + ".")
}
