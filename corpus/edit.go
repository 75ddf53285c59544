package corpus

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
)

// WithSource returns the sentence that s becomes if its source is replaced. The
// text must be one sentence in the format of the file, and may be damaged.
func (s *Sentence) WithSource(source string) (*Sentence, error) {
	f := s.File
	notInEncoding := func(r rune) bool { return !f.encoding.Holds(r) }
	source = strings.Trim(source, " \t\r\n")
	if f.Format.Traits().XML && strings.ContainsFunc(source, notInEncoding) {
		source = markup.FitEncoding(source, f.encoding)
	}
	pieces := slices.Collect(f.syntax.Split(source))
	whole := format.Piece{Start: 0, End: len(source)}
	if len(pieces) != 1 || pieces[0] != whole {
		return nil, fmt.Errorf("%s: the text must be one sentence and nothing else", s.ID)
	}
	if i := strings.IndexFunc(source, notInEncoding); i >= 0 {
		r := []rune(source[i:])[0]
		return nil, fmt.Errorf("%s is in %s, which has no %q; convert the file to UTF-8", f.Name, f.Encoding, r)
	}
	next := &Sentence{ID: s.ID, File: f, Line: s.Line, Source: source, start: s.start, end: s.end}
	if err := readOne(next); err != nil {
		return nil, err
	}
	return next, nil
}

// WithTree returns the sentence that s becomes if its tree is replaced. The
// nodes of tree that were cloned from s.Tree keep their layout and whatever
// else the source says of them. Broken markup is written as it was understood.
// It is an error if the file's format cannot hold the tree.
func (s *Sentence) WithTree(tree *Tree) (*Sentence, error) {
	if tree == nil {
		return nil, errors.New("no tree")
	}
	source, err := s.File.syntax.Rewrite(s.source(), toNode(tree))
	if err != nil {
		return nil, err
	}
	next, err := s.WithSource(source)
	if err != nil {
		return nil, err
	}
	if lost := firstDifference(tree, next.Tree); lost != "" {
		return nil, fmt.Errorf("%s cannot hold this %s", s.File.Name, lost)
	}
	return next, nil
}

// WithIDSuffix returns the sentence that s becomes if newSuffix is added to the ids
// that its source gives to itself and to its nodes. An id that ends with oldSuffix loses
// that first. This keeps ids unique in the file when a sentence is split in two.
// The field ID does not change, nor does the source in a format without ids.
func (s *Sentence) WithIDSuffix(oldSuffix, newSuffix string) (*Sentence, error) {
	return s.WithSource(s.File.syntax.ReplaceIDSuffix(s.Source, oldSuffix, newSuffix))
}

// Joined returns one sentence with the root of s over its own children and those
// of next, which must be of the same file.
func (s *Sentence) Joined(next *Sentence) (*Sentence, error) {
	if s.File != next.File || len(s.Tree.Children) == 0 || len(next.Tree.Children) == 0 {
		return nil, errors.New("only two sentences of one file, each with a root phrase, can be joined")
	}
	joiner, ok := s.File.syntax.(format.Joiner)
	if !ok {
		return s.WithTree(joinTrees(s.Tree, next.Tree))
	}
	source, err := joiner.Join(s.source(), next.source())
	if err != nil {
		return nil, err
	}
	return s.WithSource(source)
}

// joinTrees returns a copy of first, to whose root the children of second are added as new nodes.
func joinTrees(first, second *Tree) *Tree {
	added := second.Clone()
	for n := range added.All() {
		n.key = format.NoKey
	}
	joined := first.Clone()
	joined.Children = append(joined.Children, added.Children...)
	return joined
}

// firstDifference names, for a message, the first part of want that got does not have.
// It returns "" if the trees are equal.
func firstDifference(want, got *Tree) string {
	switch {
	case len(want.Children) != len(got.Children) || want.Empty != got.Empty:
		return "tree"
	case len(want.Parts) != len(got.Parts):
		return "compound"
	case want.Label != got.Label:
		return "label: " + want.Label
	case want.Function != got.Function:
		return "function: " + want.Function
	case want.Word != got.Word:
		return "word: " + want.Word
	case want.Lemma != got.Lemma:
		return "lemma"
	case want.Subcat != got.Subcat || want.Morph != got.Morph:
		return "morphology"
	}
	gotNested := slices.Concat(got.Children, got.Parts)
	for i, wantNested := range slices.Concat(want.Children, want.Parts) {
		if difference := firstDifference(wantNested, gotNested[i]); difference != "" {
			return difference
		}
	}
	return ""
}
