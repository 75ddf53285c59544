package app

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// key gives a key to whatever has the keyboard, or holds it until that is ready.
func (a *app) key(k tea.KeyMsg) {
	quitsWhileOpening := a.ws == nil && a.earlyKeys == nil && k.String() == "q"
	switch {
	case a.ctx.Err() != nil:
		// The workbench is ending, and the rows that this key was typed for may never have come.
	case k.Type == tea.KeyCtrlC || quitsWhileOpening:
		a.quit()
	case a.ws == nil:
		a.earlyKeys = append(a.earlyKeys, k)
	case k.Alt:
		a.altKey(k)
	case a.saving != nil:
		a.saving.heldKeys = append(a.saving.heldKeys, k)
	case a.waiting != nil:
		a.keyWhileWaiting(k)
	case a.overlay != nil && (k.Paste || len(k.Runes) <= 1 || a.overlay.TakesText()):
		a.clearMessage()
		a.overlay.Key(k)
	case k.Paste:
		a.Warn("To paste a sentence, press {new-sentence} first; to paste a filter, {filter}.")
	case len(k.Runes) > 1:
		// Letters typed faster than they are read arrive as one key. The first may open
		// a field, which should then get the rest together.
		a.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: k.Runes[:1]})
		a.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: k.Runes[1:]})
	default:
		a.clearMessage()
		a.dispatch(k)
	}
}

// replay handles keys that were held.
func (a *app) replay(keys []tea.KeyMsg) {
	for _, k := range keys {
		a.key(k)
	}
}

// wordKeys move and delete by words in a text field. They are the only use of Alt.
var wordKeys = []string{"alt+b", "alt+f", "alt+d", "alt+left", "alt+right", "alt+backspace", "alt+delete"}

// altKey handles a key with Alt. A terminal sends the same bytes for Esc quickly followed by
// that key, which is the likelier meaning outside a text field.
func (a *app) altKey(k tea.KeyMsg) {
	isTyping := !a.holdsKeys() && a.overlay != nil && a.overlay.TakesText()
	if isTyping && slices.Contains(wordKeys, k.String()) {
		a.overlay.Key(k)
		return
	}
	a.key(tea.KeyMsg{Type: tea.KeyEsc})
	a.key(tea.KeyMsg{Type: k.Type, Runes: k.Runes})
}

// holdsKeys reports whether input has to wait for background work.
func (a *app) holdsKeys() bool { return a.waiting != nil || a.saving != nil }

func (a *app) mouse(m tea.MouseMsg) {
	if a.ws == nil || a.holdsKeys() {
		return
	}
	at := image.Pt(m.X, m.Y)
	isDrag := m.Action == tea.MouseActionMotion && m.Button == tea.MouseButtonLeft
	switch {
	case isDrag && a.overlay == nil && a.front == screen.Compare:
		a.compare.Click(at, true)
	case m.Action != tea.MouseActionPress:
	case m.Button == tea.MouseButtonWheelUp:
		a.key(tea.KeyMsg{Type: tea.KeyUp})
	case m.Button == tea.MouseButtonWheelDown:
		a.key(tea.KeyMsg{Type: tea.KeyDown})
	case m.Button == tea.MouseButtonLeft:
		a.click(at, m.Shift)
	}
}

func (a *app) click(at image.Point, extend bool) {
	if a.overlay == nil {
		a.frontScreen().Click(at, extend)
	} else if overlay, ok := a.overlay.(widget.Clickable); ok {
		overlay.Click(at)
	}
}
