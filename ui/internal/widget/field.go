package widget

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// LongestText is the limit on a field's length. It is far more than a sentence, and
// less than a file pasted by mistake.
const LongestText = 100_000

// A Field is a line of text being typed. Bubbles does the editing, but package tty
// shows it, because a long sentence has to wrap over several lines.
type Field struct{ input textinput.Model }

// NewField returns a field with the cursor at the end of value.
func NewField(prompt, value, placeholder string) Field {
	input := textinput.New()
	input.Prompt = prompt
	input.Placeholder = placeholder
	input.CharLimit = max(LongestText, 2*len(value))
	input.KeyMap.Paste.SetEnabled(false) // the terminal pastes
	input.Cursor.SetMode(cursor.CursorStatic)
	input.SetValue(value)
	input.Focus()
	return Field{input}
}

// Value returns the text.
func (f *Field) Value() string { return f.input.Value() }

// Position returns the number of runes before the cursor.
func (f *Field) Position() int { return f.input.Position() }

// SetPosition puts the cursor after that many runes, or at the end if there are fewer.
func (f *Field) SetPosition(position int) { f.input.SetCursor(position) }

// Edit applies a key, and reports whether the text changed.
func (f *Field) Edit(k tea.KeyMsg) bool {
	before := f.Value()
	if k.Type == tea.KeyRunes && len(k.Runes) > 1 {
		k.Paste = true // otherwise the letters "end" would be taken for the End key
	}
	f.input, _ = f.input.Update(k)
	return f.Value() != before
}

// View returns the field in the form that package tty shows.
func (f *Field) View() tty.Field {
	return tty.Field{
		Prompt:      f.input.Prompt,
		Text:        f.Value(),
		Placeholder: f.input.Placeholder,
		Position:    f.Position(),
	}
}
