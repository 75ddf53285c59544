package compare

import (
	"image"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// sourceView shows the sentence's text as it is in its file, with the corrections.
var sourceView = view{
	name:     "source",
	draw:     drawSource,
	explain:  explainSource,
	arrow:    func(s *Screen, direction image.Point) { s.offset.Y += direction.Y },
	moveRows: func(s *Screen, by int) { s.offset.Y += by },
	scrollToLine: func(s *Screen, line int) {
		const linesAbove = 3
		s.offset.Y = line - s.entry.Line - linesAbove
	},
}

func drawSource(s *Screen, area, rule tty.Canvas) {
	source := tty.Source{Lines: tty.SplitLines(s.entry.Source), First: s.entry.Line, Faulty: faultyLines(s.entry)}
	layout := source.Layout(area.W - 2)
	s.offset.Y = widget.Clamp(s.offset.Y, layout.Len()-area.H+1)
	s.targets = nil
	layout.Draw(area.Sub(1, 0, area.W-2, area.H), s.offset.Y)
	widget.DrawMore(rule, layout.Len()-s.offset.Y-area.H)
}

func explainSource(s *Screen, _ int) tty.Line {
	return tty.Line{
		{Text: s.host.WithKeys("{edit-source}"), Style: tty.Accent},
		{Text: " edits this text.  "},
		{Text: s.entry.File.Path, Style: tty.Faint},
	}
}
