package views

import "github.com/ftbtui/ftbtui/corpus"

// A Scene is what to draw: trees over the same words, and the state of a viewer.
// Only Columns is required.
type Scene struct {
	// Words are those of the sentence. If nil, they are taken from the first column's tree.
	Words []string
	// Columns are the trees. The first is the reference, with which the others are compared.
	Columns []Column
	// Functions writes NP-SUJ instead of NP.
	Functions bool

	// Preferred is the index of the column to keep beside the first if not all fit.
	// By default it is the second.
	Preferred int
	// Folds are runs of words that Rows draws on one row each. A fold is ignored if it has
	// fewer than two words, lies outside the sentence, crosses a phrase of any column, or
	// overlaps an earlier fold.
	Folds []Range
	// Cursor is the node that the cursor is on. The zero Node means no cursor.
	Cursor Node
	// Selection is the words to light up.
	Selection Range
}

// A Column is one tree of a scene, with what is said about it.
type Column struct {
	Name string
	// Tree is drawn if it is not nil and has as many words as the scene.
	Tree *corpus.Tree
	// Note says why there is no tree, and is shown in its place.
	Note string
	// Heading follows the name in text, where it should be short: " F1 93".
	// Nothing is put between them.
	Heading Line
	// Caption follows the name in SVG and LaTeX: "F1 92.9, 1 crossing bracket".
	Caption string
	// Marks holds the marks of the nodes of Tree that have any.
	Marks map[*corpus.Tree]Mark
}

// A Node names a word or a phrase of a scene. Two columns may share a tree, so it has both.
type Node struct {
	// Column is an index in the scene's Columns.
	Column int
	// Tree is the word or the phrase, within that column's tree.
	Tree *corpus.Tree
}

// A Range is the words from Start, counted from 0, up to but not including End.
type Range struct {
	Start, End int
}
