package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/edit"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/transform"
)

func (w *Workspace) editor(s *corpus.Sentence) edit.Editor {
	return edit.Editor{Usage: w.Usage(), Format: s.File.Format}
}

// saveTree makes tree the gold tree of a sentence.
func (w *Workspace) saveTree(e *Entry, tree *corpus.Tree, fixed []int, what string) (Outcome, error) {
	s, err := e.WithTree(tree)
	if err != nil {
		return Outcome{}, fmt.Errorf("not saved: %w", err)
	}
	if s.Source == e.Source && slices.Equal(fixed, e.Fixed) {
		return Outcome{}, errors.New("nothing has changed")
	}
	if hasBrokenMarkup(e.Sentence) && !hasBrokenMarkup(s) {
		what += ", and mend the markup as shown"
	}
	return Outcome{what, e.Index}, w.commit(what, revision{e.Index, s, fixed})
}

func hasBrokenMarkup(s *corpus.Sentence) bool {
	return slices.ContainsFunc(s.Problems, func(p corpus.Problem) bool { return p.Kind == corpus.Malformed })
}

// Retag gives a word of the i-th sentence a tag, and fixes it for the parsers.
func (w *Workspace) Retag(i, word int, tag string) (Outcome, error) {
	e := w.Entry(i)
	tree := e.Tree.Clone()
	node := tree.Words()[word]
	what := fmt.Sprintf("retag %s %s → %s", text.Quote(node.Word), cmp.Or(node.Label, "untagged"), tag)
	if node.Label == tag {
		what = fmt.Sprintf("fix %s as %s for the models", text.Quote(node.Word), tag)
	} else {
		w.editor(e.Sentence).Retag(node, tag)
	}
	fixed := append(slices.Clone(e.Fixed), word)
	slices.Sort(fixed)
	return w.saveTree(e, tree, slices.Compact(fixed), what)
}

// Release lets the parsers choose a word's tag again.
func (w *Workspace) Release(i, word int) (Outcome, error) {
	e := w.Entry(i)
	what := "let the models tag " + text.Quote(e.Words()[word])
	fixed := slices.DeleteFunc(slices.Clone(e.Fixed), func(n int) bool { return n == word })
	return Outcome{what, i}, w.commit(what, revision{i, e.Sentence, fixed})
}

// RankTags lists the tags for one of the words, likeliest first: those in
// proposed, then the others by the corpus's usage.
func (w *Workspace) RankTags(words []*corpus.Tree, word int, proposed []string) []string {
	u := w.Usage()
	tags := slices.Sorted(maps.Keys(w.Profile.Tags))
	// A corpus in a scheme of its own is offered its own tags.
	own := slices.DeleteFunc(u.Tags(), w.Profile.IsTag)
	if 2*len(own) > len(u.Tags()) {
		tags = u.Tags()
	}
	return edit.Editor{Usage: u}.RankTags(tags, words, word, proposed)
}

// Preview returns a sentence as it would be with another source text, unparsed.
func (w *Workspace) Preview(e *Entry, source string) (*Entry, error) {
	s, err := e.WithSource(source)
	if err != nil {
		return nil, err
	}
	return w.newEntry(e.Index, s, keptFixed(e, s.Tree)), nil
}

// keptFixed lists the fixed tags of e that are on the same word, with the same tag, in tree.
func keptFixed(e *Entry, tree *corpus.Tree) (fixed []int) {
	was, now := e.Tree.Words(), tree.Words()
	kept := survivors(transform.Forms(e.Tree), transform.Forms(tree))
	for _, i := range e.Fixed {
		if j, ok := kept[i]; ok && was[i].Label == now[j].Label {
			fixed = append(fixed, j)
		}
	}
	return fixed
}

// SaveSource makes a result of Preview a correction.
func (w *Workspace) SaveSource(e *Entry) (Outcome, error) {
	const what = "edit the source"
	return Outcome{what, e.Index}, w.commit(what, revision{e.Index, e.Sentence, e.Fixed})
}
