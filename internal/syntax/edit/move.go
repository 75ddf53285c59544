package edit

import (
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// A Move is a way to attach a node elsewhere: Raise it Up times, then Lower it Down times.
type Move struct {
	Up, Down int
	// Step is the side on which the node is lowered: -1 for the left, +1 for the right.
	Step int
}

// Apply makes the move. If it fails, the tree may be left part of the way.
func (e Editor) Apply(root, node *corpus.Tree, m Move) error {
	for range m.Up {
		if err := Raise(root, node); err != nil {
			return err
		}
	}
	for range m.Down {
		if err := e.Lower(root, node, m.Step); err != nil {
			return err
		}
	}
	return nil
}

// Raise makes a node a sister of its parent. So that the words keep their order, the sisters
// after it are raised too, unless it holds the parent's first word. If it holds all the
// parent's words, the parent is dissolved.
func Raise(root, node *corpus.Tree) error {
	path := pathTo(root, node)
	if len(path) < 3 {
		return errors.New("this is as high as it can go")
	}
	parent, grandparent := path[len(path)-2], path[len(path)-3]
	parentAt := slices.Index(grandparent.Children, parent)
	i := slices.Index(parent.Children, node)
	before, after := parent.Children[:i], parent.Children[i+1:]
	switch {
	case slices.ContainsFunc(before, hasWord):
		grandparent.Children = slices.Insert(grandparent.Children, parentAt+1, parent.Children[i:]...)
		parent.Children = slices.Clip(before)
	case slices.ContainsFunc(after, hasWord):
		grandparent.Children = slices.Insert(grandparent.Children, parentAt, parent.Children[:i+1]...)
		parent.Children = after
	default:
		Dissolve(root, parent)
	}
	return nil
}

// Lower puts a node into the sister phrase before it (step -1) or after it (+1). Any
// punctuation and empty elements between the two move with it.
func (e Editor) Lower(root, node *corpus.Tree, step int) error {
	parent := Parent(root, node)
	if parent == nil {
		return errRoot
	}
	i := slices.Index(parent.Children, node)
	for j := i + step; j >= 0 && j < len(parent.Children); j += step {
		host := parent.Children[j]
		if !hasWord(host) || host.IsWord() && e.Profile.IsPunctuation(host.Label) {
			continue
		}
		if host.IsWord() {
			break
		}
		if step < 0 {
			host.Children = slices.Concat(host.Children, parent.Children[j+1:i+1])
			parent.Children = slices.Delete(parent.Children, j+1, i+1)
		} else {
			host.Children = slices.Concat(parent.Children[i:j], host.Children)
			parent.Children = slices.Delete(parent.Children, i, j)
		}
		return nil
	}
	return errors.New("there is no phrase beside it to attach it to")
}
