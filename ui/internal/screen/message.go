package screen

import (
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A Message is a line that tells the user what has just happened.
type Message struct {
	Text string
	Kind MessageKind
}

// A MessageKind is what a message means. Its colour follows from that.
type MessageKind int

// The kinds of message.
const (
	Notice MessageKind = iota
	Success
	Warning
	Failure
	// Saving shows the progress of a large edit.
	Saving
	// Waiting says that keys are held for work that can be cancelled.
	Waiting
)

var messageStyles = [...]tty.Style{
	Notice:  tty.Faint,
	Success: tty.Good,
	Warning: tty.Warn,
	Failure: tty.Bad,
	Saving:  tty.Accent,
	Waiting: tty.Accent,
}

// Style returns the style in which the message is drawn.
func (m Message) Style() tty.Style { return messageStyles[m.Kind] }

// Draw covers the last lines of body with the message, if there is one. It takes at least
// minLines lines, so that no half of an explanation is left above it.
func (m Message) Draw(body tty.Canvas, minLines int) {
	const maxLines = 3
	if m.Text == "" {
		return
	}
	lines := tty.Wrap(m.Text, body.W-2, maxLines)
	area := body.Sub(0, body.H-max(len(lines), minLines), body.W, body.H)
	area.Fill("", tty.Plain)
	for y, line := range lines {
		area.Put(1, y, line, m.Style())
	}
}

// Failed returns the message that shows an error in its own words.
func Failed(err error) Message { return Message{Text: err.Error(), Kind: Failure} }

// Refused returns the message that shows, as a full sentence, why an edit was not made.
func Refused(err error) Message {
	return Message{Text: widget.Capitalise(err.Error()) + ".", Kind: Failure}
}
