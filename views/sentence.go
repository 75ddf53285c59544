package views

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A sentence is a Scene made ready to draw: each node has its words, its mark and its label.
// Every layout and every format starts from it.
type sentence struct {
	words     []string
	columns   []*column
	functions bool
	preferred *column // nil if there are no columns
	cursor    *node   // may be nil
	selection span.Span
}

type column struct {
	Column
	index  int
	root   *node   // nil if there is no tree to draw
	nodes  []*node // each before its children
	leaves []*node // one for each word, if there is a tree
}

// A node is a word, or a phrase that has words.
type node struct {
	tree     *corpus.Tree
	column   *column
	children []*node
	words    span.Span
	level    int // 0 for a word; for a phrase, 1 more than its highest child's
	mark     Mark
	label    Span // as it is drawn in text, with its signs
	stem     int  // the x at which it meets its parent; only the top-down layout sets it
}

func newSentence(scene Scene) *sentence {
	s := &sentence{words: scene.Words, functions: scene.Functions, selection: span.Span(scene.Selection)}
	if len(scene.Columns) == 0 {
		return s
	}
	if first := scene.Columns[0].Tree; s.words == nil && first != nil {
		s.words = transform.Forms(first)
	}
	for i, given := range scene.Columns {
		s.columns = append(s.columns, s.newColumn(given, i))
	}
	s.preferred = s.columns[min(max(scene.Preferred, 1), len(s.columns)-1)]
	s.cursor = s.find(scene.Cursor)
	return s
}

func (s *sentence) newColumn(given Column, index int) *column {
	col := &column{Column: given, index: index}
	if given.Tree == nil {
		return col
	}
	count := 0
	for range given.Tree.All() {
		count++
	}
	col.leaves = make([]*node, 0, len(s.words))
	col.nodes = make([]*node, 0, count)
	// Every frame builds its nodes afresh, so they are allocated together.
	col.root = s.addNode(col, given.Tree, make([]node, count))
	if len(col.leaves) != len(s.words) {
		return &column{Column: given, index: index}
	}
	return col
}

// addNode adds a tree and its descendants to a column. It returns nil if the tree has no words.
// The node that is col.nodes[i] is stored in memory[i].
func (s *sentence) addNode(col *column, tree *corpus.Tree, memory []node) *node {
	position := len(col.nodes)
	n := &memory[position]
	*n = node{tree: tree, column: col, mark: col.Marks[tree]}
	n.children = make([]*node, 0, len(tree.Children))
	n.words.Start = len(col.leaves)
	col.nodes = append(col.nodes, n)
	if tree.IsWord() {
		col.leaves = append(col.leaves, n)
	}
	for _, subtree := range tree.Children {
		if child := s.addNode(col, subtree, memory); child != nil {
			n.children = append(n.children, child)
			n.level = max(n.level, child.level+1)
		}
	}
	n.words.End = len(col.leaves)
	if n.words.End == n.words.Start {
		col.nodes = col.nodes[:position]
		return nil
	}
	n.label = s.textLabel(n)
	return n
}

// find returns the node that the caller means, or nil if there is none such to draw.
func (s *sentence) find(wanted Node) *node {
	if wanted.Column < 0 || wanted.Column >= len(s.columns) {
		return nil
	}
	for _, n := range s.columns[wanted.Column].nodes {
		if n.tree == wanted.Tree {
			return n
		}
	}
	return nil
}

// textLabel returns a phrase's label or a word's tag, with the signs of its mark.
func (s *sentence) textLabel(n *node) Span {
	label := Span{n.category(), StylePhrase}
	if n.isWord() {
		label.Style = StyleTag
	}
	mark := n.mark
	mark.Verdict = n.shownVerdict()
	return mark.apply(label, s.function(n))
}

// unmarkedLabel returns a phrase's label or a word's tag, without signs.
func (s *sentence) unmarkedLabel(n *node) string {
	return Mark{}.apply(Span{Text: n.category()}, s.function(n)).Text
}

// function returns the function to write after the label of n, or "".
func (s *sentence) function(n *node) string {
	if !s.functions {
		return ""
	}
	return n.tree.Function
}

// highlight returns the highlight to add to the label of n, or 0.
func (s *sentence) highlight(n *node) Style {
	switch {
	case n == s.cursor:
		return StyleCursor
	case n.mark.Lit:
		return StyleLit
	}
	return 0
}

// isUnderCursor reports whether the cursor's node holds some words. A root does not count,
// since it holds them all.
func (s *sentence) isUnderCursor(words span.Span) bool {
	return s.cursor != nil && s.cursor != s.cursor.column.root && s.cursor.words.Holds(words)
}

// heading returns the name of a column and what follows it.
func (s *sentence) heading(col *column) Line {
	name := Span{col.Name, StyleStrong}
	if s.cursor != nil && s.cursor.column == col {
		name.Style = StyleAccent
	}
	return slices.Concat(Line{name}, col.Heading)
}

func (n *node) isWord() bool { return len(n.children) == 0 }

func (n *node) lastChild() *node { return n.children[len(n.children)-1] }

// category returns the bare label or tag of n, or "?" if it has none.
func (n *node) category() string { return cmp.Or(n.tree.Label, "?") }

// public returns the caller's name for n.
func (n *node) public() Node { return Node{Column: n.column.index, Tree: n.tree} }

// shownVerdict returns the verdict to draw on n. The reference's tags get none.
func (n *node) shownVerdict() Verdict {
	if n.isWord() && n.column.index == 0 {
		return Agrees
	}
	return n.mark.Verdict
}

// worstVerdict returns the worst verdict among some nodes and their descendants.
func worstVerdict(nodes []*node) Verdict {
	worst := Agrees
	for _, n := range nodes {
		worst = max(worst, n.mark.Verdict, worstVerdict(n.children))
	}
	return worst
}
