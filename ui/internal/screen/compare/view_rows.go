package compare

import (
	"image"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// rowsView has one word on each row, and the trees side by side with their roots at the left.
var rowsView = view{
	name:          "rows",
	hasFolds:      true,
	hasDrafts:     true,
	hasTreeCursor: true,
	draw:          drawRows,
	explain:       (*Screen).explainCursor,
	arrow:         func(s *Screen, direction image.Point) { s.moveInTree(direction.Y, direction.X) },
	moveRows:      (*Screen).moveAlongWords,
}

func drawRows(s *Screen, area, rule tty.Canvas) {
	const margin = 4 // rows kept visible around the cursor
	rows := s.trees.Rows(area.W - 1)
	row := 0
	if s.trees.Cursor != nil {
		row = rows.RowOf(s.trees.Cursor.Start)
	}
	height := area.H - 1 // under the headings
	s.offset.Y = tty.Follow(s.offset.Y, row, row+1, margin, height, rows.Len())
	s.targets = rows.Draw(area, s.offset.Y)
	widget.DrawMore(rule, rows.Len()-s.offset.Y-height)
	s.drawHiddenTrees(rule, rows.Hidden())
}
