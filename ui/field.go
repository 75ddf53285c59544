package ui

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/draw"
)

// A field is a line of text being typed. Bubbles edits it, and draw shows it,
// since a sentence needs several lines.
type field struct{ textinput.Model }

// longestText is far more than a sentence, and less than a file pasted by mistake.
const longestText = 100_000

func newField(prompt, value, placeholder string) field {
	f := field{textinput.New()}
	f.Prompt, f.Placeholder, f.CharLimit = prompt, placeholder, max(longestText, 2*len(value))
	f.KeyMap.Paste.SetEnabled(false) // the terminal pastes
	f.Cursor.SetMode(cursor.CursorStatic)
	f.SetValue(value)
	f.Focus()
	return f
}

// edit applies a key, and reports whether the text changed.
func (f *field) edit(k tea.KeyMsg) bool {
	before := f.Value()
	if k.Type == tea.KeyRunes && len(k.Runes) > 1 {
		k.Paste = true // or the letters "end" would be taken for that key
	}
	f.Model, _ = f.Update(k)
	return f.Value() != before
}

func (f *field) view() draw.Field {
	return draw.Field{Prompt: f.Prompt, Text: f.Value(), Placeholder: f.Placeholder, Position: f.Position()}
}

// step returns how far a key moves a selection while text is being typed.
func step(k tea.KeyMsg, page int) int {
	return map[string]int{"up": -1, "ctrl+p": -1, "down": 1, "ctrl+n": 1, "pgup": -page, "pgdown": page}[k.String()]
}

// scrollStep is step where no text is being typed, and letters move too.
func scrollStep(k tea.KeyMsg, page int) int {
	return step(k, page) + map[string]int{"j": 1, "k": -1, " ": page, "g": -1 << 24, "G": 1 << 24}[k.String()]
}

func clamp(i, n int) int { return max(0, min(i, n-1)) }
