package compare

import (
	"image"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
)

func (s *Screen) isSelecting() bool { return s.anchor != compare.Span{} }

func (s *Screen) dropSelection() { s.anchor = compare.Span{} }

// selection returns the words from the anchor to the cursor or, without an anchor, the cursor's own.
func (s *Screen) selection() compare.Span {
	words := s.trees.Cursor.Span()
	if s.isSelecting() {
		words.Start = min(words.Start, s.anchor.Start)
		words.End = min(max(words.End, s.anchor.End), len(s.trees.Words))
	}
	return words
}

func (s *Screen) toggleSelection() {
	if s.isSelecting() {
		s.dropSelection()
		return
	}
	s.anchor = s.trees.Cursor.Span()
	s.host.Say("Move to the other end. Then {wrap} wraps, {compound} makes a compound, and {pin} pins.")
}

// Click moves the cursor to a node. With extend, it selects the words from the cursor to there.
func (s *Screen) Click(at image.Point, extend bool) {
	for _, target := range s.targets {
		n := target.Node
		switch {
		case !at.In(target.Area):
		case !extend:
			s.dropSelection()
			s.moveTo(n)
		case s.trees.Cursor != nil && n != s.trees.Cursor:
			if !s.isSelecting() {
				s.anchor = s.trees.Cursor.Span()
			}
			s.moveTo(n.Column.Words[n.Start])
		}
	}
}
