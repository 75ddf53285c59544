package compare

import (
	"image"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// topDownView draws the trees as in a textbook: the root at the top, and the words in a line.
var topDownView = view{
	name:          "top-down",
	hasDrafts:     true,
	hasTreeCursor: true,
	draw:          drawTopDown,
	explain:       (*Screen).explainCursor,
	arrow:         func(s *Screen, direction image.Point) { s.moveInTree(direction.X, direction.Y) },
	moveRows:      (*Screen).moveAlongWords,
}

func drawTopDown(s *Screen, area, rule tty.Canvas) {
	const margin = 3 // rows kept visible around the cursor
	drawing := s.trees.TopDown(area.H)
	if s.trees.Cursor != nil {
		at := drawing.Place(s.trees.Cursor)
		s.offset.X = tty.Follow(s.offset.X, at.Min.X, at.Max.X, area.W/4, area.W, drawing.Size.X)
		s.offset.Y = tty.Follow(s.offset.Y, at.Min.Y, at.Max.Y, margin, area.H, drawing.Size.Y)
	}
	s.targets = drawing.Draw(area, s.offset)
	s.drawHiddenTrees(rule, drawing.Hidden())
}
