package widget

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// Capitalise begins a message with a capital, unless its first word is the name of a file.
func Capitalise(message string) string {
	firstWord, _, _ := strings.Cut(message, " ")
	isPath := strings.ContainsAny(strings.TrimSuffix(firstWord, "."), `./\`)
	if message == "" || message[0] >= utf8.RuneSelf || isPath {
		return message
	}
	return strings.ToUpper(message[:1]) + message[1:]
}

// DrawRule draws a horizontal line on the first row of c.
func DrawRule(c tty.Canvas) { c.Row(0).Fill("─", tty.Branch) }

// DrawMore writes on a rule how many lines are hidden below the window, if any are.
func DrawMore(rule tty.Canvas, hidden int) {
	if hidden > 0 {
		rule.Put(0, 0, fmt.Sprintf(" ↓ %d more ", hidden), tty.Faint)
	}
}

// Cell returns a line of text in one style, such as a cell of a table.
func Cell(content string, style tty.Style) tty.Line {
	return tty.Line{{Text: content, Style: style}}
}
