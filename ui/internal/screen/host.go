package screen

import (
	"context"
	"time"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A Host is the application, as a screen sees it.
type Host interface {
	// Workspace returns the open workspace. A reload replaces it, so do not keep it in a screen.
	Workspace() *workspace.Workspace
	// Progress returns the workspace's progress, as of the last time that it changed.
	Progress() workspace.Progress

	Messages
	Background
	Edits
	Navigation
	widget.Overlays
}

// Messages is the line for messages. The next key clears it.
type Messages interface {
	// Say and Warn show a success and a warning, after applying WithKeys.
	Say(message string)
	Warn(message string)
	// Show shows a message as it is.
	Show(m Message)
	// Message returns the message on screen. Its Text is empty if there is none.
	Message() Message
	// WithKeys replaces each {name} in a text with the key of the action of that name.
	WithKeys(text string) string
}

// Background runs slow work, so that no key has to wait for it. A Result is dropped if
// the workspace has been reloaded since its work began.
type Background interface {
	// Context is done when the workbench ends.
	Context() context.Context
	// Spawn runs work on another goroutine, and then applies its result. See also Task.
	Spawn(work func() Result)
	// After applies a result after a delay. Even a nil one makes the screen redraw.
	After(delay time.Duration, r Result)
	// Await applies the result of work before any later key. If the work ends within
	// LongestPause, that is before Await returns. Otherwise keys are held until it ends.
	// Esc then cancels the work, drops the held keys and applies cancelled, which may be nil.
	Await(work Work, cancelled Result)
	// Waiting reports whether keys are being held for Await.
	Waiting() bool
}

// Edits changes the corpus and keeps every screen up to date with it.
type Edits interface {
	// Save runs an operation on a number of sentences, and then calls done. From
	// ManySentences up it runs in the background, and keys are held until it ends. The
	// progress is then shown after the words in doing.
	Save(doing string, sentences int, run Operation, done Completion)
	// Edited shows the error of an operation or, if there is none, updates the screens and
	// reports the outcome after verb.
	Edited(verb string, o corrections.Outcome, err error)
}

// Navigation says which screen is in front.
type Navigation interface {
	Front() ID
	SetFront(id ID)
}
