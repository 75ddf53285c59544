package edit

import (
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

var errRoot = errors.New("the root holds the whole sentence, and cannot move")

// CanWrap returns the error that Wrap would, without changing the tree.
func CanWrap(root *corpus.Tree, words span.Span) error {
	for n, s := range span.Of(root) {
		if s.Crosses(words) {
			return errors.New("these words are not a run of sisters: the phrase would cross a " + n.Label)
		}
	}
	if root.IsWord() {
		return errRoot
	}
	return nil
}

// Wrap puts a new phrase over a run of sisters, and returns it.
func (e Editor) Wrap(root *corpus.Tree, words span.Span, label string) (*corpus.Tree, error) {
	if err := CanWrap(root, words); err != nil {
		return nil, err
	}
	return e.impose(root, words, label), nil
}

// impose puts a new phrase over some words, as span.Impose does, and returns it. A noun
// phrase also takes in the empty determiner of a contraction just before it.
func (e Editor) impose(root *corpus.Tree, words span.Span, label string) *corpus.Tree {
	phrase := &corpus.Tree{Label: label}
	span.Impose(root, phrase, words)
	if label != e.Profile.Contractions.NounPhrase {
		return phrase
	}
	parent := Parent(root, phrase)
	at := slices.Index(parent.Children, phrase)
	from := at
	for from > 0 && e.Profile.IsEmptyDeterminer(parent.Children[from-1]) {
		from--
	}
	phrase.Children = slices.Insert(phrase.Children, 0, parent.Children[from:at]...)
	parent.Children = slices.Delete(parent.Children, from, at)
	return phrase
}

// Remove replaces a phrase with its children, or deletes a word.
func (e Editor) Remove(root, node *corpus.Tree) error {
	switch {
	case node == root:
		return errors.New("the root cannot be removed")
	case !node.IsWord():
		Dissolve(root, node)
	case len(root.Words()) == 1:
		return errors.New("a sentence needs a word")
	default:
		e.replace(root, node, "")
	}
	return nil
}

func hasWord(t *corpus.Tree) bool { return t.IsWord() || slices.ContainsFunc(t.Children, hasWord) }

// Raise makes a node a sister of its parent. So that the words keep their order,
// it takes along the sisters between it and the parent's edge: those after it,
// unless it comes first.
func Raise(root, node *corpus.Tree) error {
	path := pathTo(root, node)
	if len(path) < 3 {
		return errors.New("this is as high as it can go")
	}
	parent, above := path[len(path)-2], path[len(path)-3]
	i, at := slices.Index(parent.Children, node), slices.Index(above.Children, parent)
	before, after := parent.Children[:i], parent.Children[i+1:]
	switch {
	case slices.ContainsFunc(before, hasWord):
		above.Children, parent.Children = slices.Insert(above.Children, at+1, parent.Children[i:]...), slices.Clip(before)
	case slices.ContainsFunc(after, hasWord):
		above.Children, parent.Children = slices.Insert(above.Children, at, parent.Children[:i+1]...), after
	default:
		Dissolve(root, parent)
	}
	return nil
}

// Lower puts a node into the nearest phrase before it (step -1) or after it (+1)
// among its sisters, with the punctuation between them.
func (e Editor) Lower(root, node *corpus.Tree, step int) error {
	path := pathTo(root, node)
	if len(path) < 2 {
		return errRoot
	}
	parent := path[len(path)-2]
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

// A Move is a way to attach a node elsewhere: up some levels, then down some on one side.
type Move struct{ Up, Down, Step int }

// Apply makes the move. If it fails, the tree may be left part of the way.
func (e Editor) Apply(root, node *corpus.Tree, m Move) (err error) {
	for i := 0; i < m.Up && err == nil; i++ {
		err = Raise(root, node)
	}
	for i := 0; i < m.Down && err == nil; i++ {
		err = e.Lower(root, node, m.Step)
	}
	return err
}

// Parent returns the node above another, or nil.
func Parent(root, node *corpus.Tree) *corpus.Tree {
	if path := pathTo(root, node); len(path) > 1 {
		return path[len(path)-2]
	}
	return nil
}

// leaves lists the words and the empty elements.
func leaves(t *corpus.Tree) []*corpus.Tree {
	return slices.DeleteFunc(slices.Collect(t.All()), func(n *corpus.Tree) bool { return len(n.Children) > 0 })
}

// Resize moves the edges of a phrase to a span that overlaps its own. What it
// takes in or lets go moves in whole subtrees, as far as it can. The phrases above
// it grow with it, and one that is left without a word goes.
func Resize(root, phrase *corpus.Tree, to span.Span) error {
	switch from := span.Of(root)[phrase]; {
	case phrase == root:
		return errRoot
	case phrase.IsWord():
		return errors.New("a word has no edge to move: go out to its phrase")
	case to.Start < 0 || to.End > len(root.Words()):
		return errors.New("the phrase is already at the edge of the sentence")
	case to.Start >= to.End || !to.Overlaps(from):
		return errors.New("a phrase needs a word")
	}
	words, all, own := root.Words(), leaves(root), leaves(phrase)
	from := span.Of(root)[phrase]
	first, last := slices.Index(all, own[0]), slices.Index(all, own[len(own)-1])
	start, end := slices.Index(all, words[to.Start]), slices.Index(all, words[to.End-1])
	// Empty elements on the way move too, and so keep their place.
	switch {
	case to.End > from.End:
		phrase.Children = append(phrase.Children, detach(root, all[last+1:end+1])...)
	case to.End < from.End:
		insertBeside(root, phrase, 1, detach(phrase, all[end+1:last+1]))
	}
	switch {
	case to.Start < from.Start:
		phrase.Children = slices.Insert(phrase.Children, 0, detach(root, all[start:first])...)
	case to.Start > from.Start:
		insertBeside(root, phrase, 0, detach(phrase, all[first:start]))
	}
	return nil
}

// detach takes from under t the largest subtrees that hold only the given leaves.
func detach(t *corpus.Tree, moving []*corpus.Tree) (taken []*corpus.Tree) {
	var kept []*corpus.Tree
	for _, c := range t.Children {
		if slices.ContainsFunc(leaves(c), func(l *corpus.Tree) bool { return !slices.Contains(moving, l) }) {
			taken, kept = append(taken, detach(c, moving)...), append(kept, c)
		} else {
			taken = append(taken, c)
		}
	}
	t.Children = kept
	return taken
}

func insertBeside(root, node *corpus.Tree, offset int, sisters []*corpus.Tree) {
	parent := Parent(root, node)
	parent.Children = slices.Insert(parent.Children, slices.Index(parent.Children, node)+offset, sisters...)
}

// Split cuts a tree before a word, and returns the second half. A phrase across
// the cut is in both.
func Split(root *corpus.Tree, word int) (*corpus.Tree, error) {
	words := root.Words()
	if word <= 0 || word >= len(words) {
		return nil, errors.New("each sentence needs a word: go to the first word of the second")
	}
	second, cut := root.Clone(), slices.Index(leaves(root), words[word])
	for _, leaf := range leaves(root)[cut:] {
		Delete(root, leaf)
	}
	for _, leaf := range leaves(second)[:cut] {
		Delete(second, leaf)
	}
	return second, nil
}
