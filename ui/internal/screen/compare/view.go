package compare

import (
	"image"
	"slices"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// views lists the ways to show a sentence, in the order in which the view key goes through
// them. To add one, write a file like view_topdown.go and name its value here. No other code
// tests which view is on.
var views = []*view{&rowsView, &topDownView, &sourceView}

// A view is a way to show a sentence.
type view struct {
	// name is shown in the help and stored in the workspace's position file. It must never change.
	name string

	// hasFolds is set if it shows folded phrases as one row.
	hasFolds bool
	// hasDrafts is set if it can show words that are being typed, and new sentences.
	hasDrafts bool
	// hasTreeCursor is set if it shows the node under the cursor. The commands on nodes need that.
	hasTreeCursor bool

	// draw draws the sentence in area, and may add notes to the rule under it. A view with
	// a tree cursor is not asked to draw a sentence that has no word.
	draw func(s *Screen, area, rule tty.Canvas)
	// explain returns the text for the lines under the rule, in a window of that width.
	explain func(s *Screen, width int) tty.Line
	// arrow handles an arrow key. direction is one step on the screen.
	arrow func(s *Screen, direction image.Point)
	// moveRows handles the keys that go forwards or backwards by many rows.
	moveRows func(s *Screen, by int)
	// scrollToLine, which may be nil, brings a line of the sentence's file into view. It is called
	// when the view is turned on and when a finding is chosen.
	scrollToLine func(s *Screen, line int)
}

func viewNames() []string {
	names := make([]string, len(views))
	for i, v := range views {
		names[i] = v.name
	}
	return names
}

// RestoreView turns on the view of a stored name, or the first view if none has that name.
func (s *Screen) RestoreView(name string) { s.view = views[max(0, slices.Index(viewNames(), name))] }

func viewAfter(v *view) *view { return views[(slices.Index(views, v)+1)%len(views)] }

// nextView turns on the next view that can show what is on screen.
func (s *Screen) nextView() {
	s.view = viewAfter(s.view)
	for s.draft != nil && !s.view.hasDrafts {
		s.view = viewAfter(s.view)
	}
	s.offset = image.Point{}
	cursor := s.trees.Cursor
	if cursor == nil {
		return
	}
	s.trees.Cursor = s.folds().Visible(cursor)
	if s.view.scrollToLine != nil && s.entry != nil && hasTree(s.gold()) {
		s.view.scrollToLine(s, s.entry.LineOf(s.gold().Nearest(cursor).Tree))
	}
}

// useViewWithDrafts leaves a view that cannot show words as they are typed.
func (s *Screen) useViewWithDrafts() {
	for !s.view.hasDrafts {
		s.nextView()
	}
}
