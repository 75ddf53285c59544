// Package screen is the contract between the application and its screens.
//
// Each screen is a package below this one. It sees the application as a [Host], and
// offers it a list of [Action]s. Screens import neither each other nor the application:
// a screen declares a small interface for what it needs of another, and the application
// connects the two.
//
// All methods are called on Bubble Tea's one goroutine. Only the work given to
// [Background] runs elsewhere, and it must not touch a screen's state.
package screen

import (
	"image"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// An ID names a screen that can be in front. IDs combine with | into sets.
type ID uint8

// The screens that can be in front. The others, such as the suspects, are overlays.
const (
	Sentences ID = 1 << iota
	Compare
	Analysis

	// WithSentence is the set of screens that have a current sentence.
	WithSentence = Sentences | Compare
	// All is the set of all screens.
	All = WithSentence | Analysis
)

// A Screen fills the window when it is in front.
type Screen interface {
	Current
	Draw(f Frame)
	// Click handles the left button. extend is set if the click should extend a selection.
	Click(at image.Point, extend bool)
}

// Current says what the user is looking at.
type Current interface {
	// Sentence returns the sentence of the corpus that is open or selected, or nil.
	Sentence() *entry.Entry
	// Finding returns the finding of that sentence that is shown, if there is one.
	Finding() (Finding, bool)
}

// ExplanationLines is the room at the bottom of Compare and Analysis that explains what
// is under the cursor.
const ExplanationLines = 2

// A Frame is where a screen draws, with the parts that the application supplies.
type Frame struct {
	Title, Body tty.Canvas
	// Name is that of the corpus.
	Name string
	// Activity is the progress and the warnings, for the right of the title bar.
	Activity tty.Line
	// Finding describes the current finding and its repair. It may be empty.
	Finding []tty.Line
}

// DrawFinding draws the current finding at the top of c, and returns the rest of c.
func (f Frame) DrawFinding(c tty.Canvas, margin int) tty.Canvas {
	for y, line := range f.Finding {
		c.Sub(margin, y, c.W-2*margin, 1).PutLine(0, 0, line)
	}
	return c.Sub(0, len(f.Finding), c.W, c.H)
}
