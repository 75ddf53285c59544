package compare

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// folds returns the folds that the current view shows.
func (s *Screen) folds() compare.Folds {
	if !s.view.hasFolds {
		return nil
	}
	return s.trees.Folds
}

// moveTo puts the cursor on a node, or on the fold that hides it.
func (s *Screen) moveTo(n *compare.Node) {
	s.trees.Cursor = s.folds().Visible(n)
	s.climbedFrom = nil
	s.isOnFinding = false
	if n.Column.Index > 0 {
		s.trees.Model = n.Column.Index
	}
}

func (s *Screen) moveToWord(col *compare.Column, word int) {
	s.moveTo(col.Words[widget.Clamp(word, len(s.trees.Words))])
}

// unfold opens the fold that holds a node, and reports whether there was one.
func (s *Screen) unfold(n *compare.Node) bool {
	fold, isFolded := s.trees.Folds.At(n.Start)
	if !isFolded || !fold.Holds(n.Span()) {
		return false
	}
	s.trees.Folds = s.trees.Folds.Without(fold)
	return true
}

// reveal puts the cursor on a node, unfolding it if need be.
func (s *Screen) reveal(n *compare.Node) {
	s.unfold(n)
	s.moveTo(n)
}

// Reveal puts the cursor on a node of the open sentence's gold tree.
func (s *Screen) Reveal(node *corpus.Tree) {
	if n := s.goldNodeOf(node); n != nil {
		s.reveal(n)
	}
}

// RevealLike puts the cursor on the gold node that has the words and the label of a node from
// before a reload, so that a key meant for a phrase does not act on its first word.
func (s *Screen) RevealLike(old *compare.Node) {
	if old == nil || s.trees.Cursor == nil {
		return
	}
	if like := s.goldNodesLike(old.Tree, old.Span()); len(like) > 0 {
		s.reveal(like[0])
	}
}

// goldNodesLike returns the gold nodes over some words that have the label of node, outermost first.
func (s *Screen) goldNodesLike(node *corpus.Tree, words compare.Span) (like []*compare.Node) {
	for _, n := range s.gold().Nodes {
		if n.Span() == words && n.IsWord() == node.IsWord() && n.Tree.Label == node.Label {
			like = append(like, n)
		}
	}
	return like
}

// goldNodeOf returns the node of the gold column that shows a node of the gold tree, or nil.
func (s *Screen) goldNodeOf(node *corpus.Tree) *compare.Node {
	for _, n := range s.gold().Nodes {
		if n.Tree == node {
			return n
		}
	}
	return nil
}

// goldNode returns the gold node under the cursor. If the cursor is in a parse, that is the gold
// node over the same words, or nil if there is none.
func (s *Screen) goldNode() *compare.Node {
	cursor := s.trees.Cursor
	if cursor.Column.Index == 0 {
		return cursor
	}
	n := s.gold().Nearest(cursor)
	if n == nil || n.Span() != cursor.Span() || n.IsWord() != cursor.IsWord() {
		return nil
	}
	return n
}

// onSameRow returns the node of a column that is most like n, or n's first word if no phrase starts there.
func onSameRow(col *compare.Column, n *compare.Node) *compare.Node {
	if nearest := col.Nearest(n); nearest.Start >= n.Start {
		return nearest
	}
	return col.Words[widget.Clamp(n.Start, len(col.Words))]
}

// moveInTree takes one step: along the words, or else in depth, where -1 is out to the parent.
func (s *Screen) moveInTree(along, depth int) {
	n := s.trees.Cursor
	last := len(s.climbedFrom) - 1
	switch {
	case along != 0:
		s.moveAlongWords(along)
	case n == nil:
	case depth < 0 && n.Parent != nil:
		s.trees.Cursor = n.Parent
		s.climbedFrom = append(s.climbedFrom, n)
	case depth > 0 && last >= 0:
		s.trees.Cursor = s.climbedFrom[last]
		s.climbedFrom = s.climbedFrom[:last]
	case depth > 0 && !n.IsWord():
		s.reveal(n.Children[0])
	}
}

// moveAlongWords moves by a number of words, where a fold counts as one. From a word the cursor
// goes to a word, and from a phrase to the largest node that starts at the new word.
func (s *Screen) moveAlongWords(by int) {
	from, folds := s.trees.Cursor, s.folds()
	if from == nil {
		return
	}
	row, isFromFold := folds.At(from.Start)
	for ; by > 0 && row.End < len(s.trees.Words); by-- {
		row, _ = folds.At(row.End)
	}
	for ; by < 0 && row.Start > 0; by++ {
		row, _ = folds.At(row.Start - 1)
	}
	n := from.Column.Words[row.Start]
	if !from.IsWord() && !isFromFold {
		for n.Parent != nil && n.Parent.Start == n.Start {
			n = n.Parent
		}
	}
	s.moveTo(n)
}

// A treeSwitch remembers a run of moves from tree to tree, so that going round all the trees
// comes back to the very node where it began.
type treeSwitch struct{ start, latest *compare.Node }

// nextTree moves to the same row of the next tree if by is 1, or of the previous one if by is -1.
func (s *Screen) nextTree(by int) {
	if s.treeSwitch.latest != s.trees.Cursor {
		s.treeSwitch.start = s.trees.Cursor
	}
	columns := s.trees.Columns
	after := func(col *compare.Column) *compare.Column { return columns[(col.Index+by+len(columns))%len(columns)] }
	col := after(s.trees.Cursor.Column)
	for !hasTree(col) {
		col = after(col)
	}
	if start := s.treeSwitch.start; start.Column == col {
		s.moveTo(start)
	} else {
		s.moveTo(onSameRow(col, start))
	}
	s.treeSwitch.latest = s.trees.Cursor
}

// nextDifference moves to the next difference or the previous one, and wraps around the sentence.
func (s *Screen) nextDifference(by int) {
	all := s.trees.Differences()
	lacksTree := func(col *compare.Column) bool { return !hasTree(col) }
	switch {
	case len(all) > 0:
		// If the cursor is not on a difference, i is already the one after it.
		i, isOnOne := slices.BinarySearchFunc(all, s.trees.Cursor, compare.ScreenOrder)
		if isOnOne || by < 0 {
			i += by
		}
		s.reveal(all[(i+len(all))%len(all)])
	case slices.ContainsFunc(s.trees.Columns, lacksTree):
		s.host.Warn("No difference so far: not every model has a parse.")
	default:
		s.host.Say("The trees agree.")
	}
}

func (s *Screen) toggleFold() {
	n := s.trees.Cursor
	if s.unfold(n) {
		return
	}
	for n.End-n.Start < 2 && n.Parent != nil {
		n = n.Parent
	}
	folds := s.trees.Fold(n)
	if len(folds) == 0 || folds[0] != n.Span() {
		s.host.Warn("A bracket of another tree crosses this phrase, so only its parts can fold.")
	}
	for _, fold := range folds {
		s.trees.Folds = append(s.trees.Folds.Without(fold), fold)
	}
	s.moveTo(n)
}

func (s *Screen) toggleFoldAgreeing() {
	s.foldsAgreeing = !s.foldsAgreeing
	s.trees.Folds = nil
	if s.foldsAgreeing {
		s.trees.Folds = s.trees.FoldAgreeing()
		s.host.Say("Phrases on which all trees agree are folded, in every sentence. {fold-agreeing} unfolds them.")
	}
	s.moveTo(s.trees.Cursor)
}
