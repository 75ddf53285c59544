// Package widget holds the parts that the screens are built from: a text field, a
// scrolling list, and three overlays (picker, prompt and page). It knows nothing of
// corpora or of the application.
package widget

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// An Overlay is drawn over the screen, and takes the keyboard from it.
type Overlay interface {
	Key(k tea.KeyMsg)
	Draw(body tty.Canvas)
	// Hints lists the keys to show in the footer.
	Hints() []tty.Hint
	// TakesText reports whether letters are typed text, rather than commands.
	TakesText() bool
}

// Clickable is implemented by the overlays that respond to the mouse.
type Clickable interface {
	Click(at image.Point)
}

// Overlays is where an overlay is shown. There is at most one at a time.
type Overlays interface {
	// Overlay returns the overlay that is open, or nil.
	Overlay() Overlay
	// SetOverlay replaces the open overlay. Nil gives the keyboard back to the screen.
	SetOverlay(o Overlay)
}
