package suspect

import (
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Fix is one edit, or a new tag with the edit that follows from it.
type Fix []step

// An op is the kind of edit that a step makes.
type op uint8

const (
	retag op = iota
	relabel
	wrap
	dissolve
	move
)

// A step is one edit of a fix.
type step struct {
	op op
	// node is an index in the order of Tree.All, so it is valid in any copy of the tree.
	node  int
	words span.Span
	label string
	move  edit.Move
	// dropsFunction is set if a moved phrase seldom has a function under its new parent.
	dropsFunction bool
}

// Place returns the node that the fix is about, in the tree that it was found in or a copy.
func (f Fix) Place(root *corpus.Tree) *corpus.Tree { return slices.Collect(root.All())[f[0].node] }

// Apply makes the fix in a clone of the tree that it was found in.
func (f Fix) Apply(editor edit.Editor, root *corpus.Tree) error {
	_, err := f.apply(editor, root)
	return err
}

// apply is Apply, and also returns the node of the first step.
func (f Fix) apply(editor edit.Editor, root *corpus.Tree) (first *corpus.Tree, err error) {
	nodes := slices.Collect(root.All())
	for _, s := range f {
		switch node := nodes[s.node]; s.op {
		case retag:
			editor.Retag(node, s.label)
		case relabel:
			node.Label = s.label
		case wrap:
			_, err = editor.Wrap(root, s.words, s.label)
		case dissolve:
			if !edit.Dissolve(root, node) {
				err = errors.New("the root cannot be removed")
			}
		case move:
			err = editor.Apply(root, node, s.move)
			if s.dropsFunction {
				node.Function = ""
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return nodes[f[0].node], nil
}
