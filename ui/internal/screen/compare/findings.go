package compare

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// Finding returns the finding on the node under the cursor, or else the one that was last chosen.
func (s *Screen) Finding() (screen.Finding, bool) {
	if s.entry == nil || len(s.entry.Findings) == 0 {
		return screen.Finding{}, false
	}
	findings := s.entry.Findings
	isUnderCursor := func(f check.Finding) bool {
		return s.trees.Cursor != nil && s.nodeOfFinding(f) == s.trees.Cursor
	}
	shown := min(s.finding, len(findings)-1)
	if !s.isOnFinding && !isUnderCursor(findings[shown]) {
		if i := slices.IndexFunc(findings, isUnderCursor); i >= 0 {
			shown = i
		}
	}
	return screen.Finding{Entry: s.entry, Index: shown}, true
}

// nodeOfFinding returns the node of the gold column on which a finding is shown, or nil. Empty
// nodes and the parts of compounds are not drawn, so their findings go to the node that holds them.
func (s *Screen) nodeOfFinding(f check.Finding) *compare.Node {
	if f.Node == nil {
		return nil
	}
	for _, n := range s.gold().Nodes {
		isEmptyChild := f.Node.Empty && slices.Contains(n.Tree.Children, f.Node)
		isPart := len(n.Tree.Parts) > 0 && slices.Contains(slices.Collect(transform.AllWithParts(n.Tree)), f.Node)
		if n.Tree == f.Node || isEmptyChild || isPart {
			return n
		}
	}
	return nil
}

// pointAtFinding chooses a finding of the sentence, and puts the cursor on its node.
func (s *Screen) pointAtFinding(i int) {
	if i >= len(s.entry.Findings) {
		return
	}
	f := s.entry.Findings[i]
	if n := s.nodeOfFinding(f); n != nil {
		s.reveal(n)
	}
	s.finding = i
	s.isOnFinding = true
	if s.view.scrollToLine != nil {
		s.view.scrollToLine(s, f.Line)
	}
}

// PointAtFirstFinding goes to the finding that the filter asks for, or else to the sentence's
// worst. It does nothing unless a sentence of the corpus is on screen.
func (s *Screen) PointAtFirstFinding() {
	if s.isInFront() && s.entry != nil {
		s.pointAtFinding(s.list.Query().FirstFinding(s.entry))
	}
}

func (s *Screen) nextFinding() {
	shown, _ := s.Finding()
	s.pointAtFinding((shown.Index + 1) % len(shown.Entry.Findings))
}

// faultyLines returns the line of each error of a sentence. Warnings do not count.
func faultyLines(e *entry.Entry) (lines []int) {
	for _, f := range e.Findings {
		if f.Kind.IsError() {
			lines = append(lines, f.Line)
		}
	}
	return lines
}
