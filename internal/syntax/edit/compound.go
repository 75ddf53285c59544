package edit

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// MakeCompound makes one word of several, in the place of the first.
func (e Editor) MakeCompound(root *corpus.Tree, s span.Span, tag string) error {
	words := root.Words()[s.Start:s.End]
	if len(words) < 2 || slices.ContainsFunc(words, func(w *corpus.Tree) bool { return w.Word == "" }) {
		return errors.New("a compound needs two words or more, each with its form")
	}
	all := leaves(root)
	inside := all[slices.Index(all, words[0]) : slices.Index(all, words[len(words)-1])+1]
	compound := &corpus.Tree{}
	for _, leaf := range inside {
		if len(leaf.Parts) > 0 {
			compound.Parts = append(compound.Parts, leaf.Parts...)
		} else {
			part := &corpus.Tree{Label: leaf.Label, Word: leaf.Word, Empty: leaf.Empty}
			compound.Parts = append(compound.Parts, part)
		}
	}
	parent := Parent(root, words[0])
	parent.Children[slices.Index(parent.Children, words[0])] = compound
	for _, leaf := range inside[1:] {
		Delete(root, leaf)
	}
	RefreshCompounds(compound)
	e.Retag(compound, tag)
	traits := e.Format.Traits()
	if traits.FTBScheme {
		compound.Lemma = cmp.Or(compound.Lemma, strings.ReplaceAll(compound.Word, "_", " "))
	}
	// Most formats write a compound as one token.
	if !traits.Compounds && !e.Usage.HasParts() {
		compound.Parts = nil
	}
	return nil
}

// DissolveCompound makes words of a compound's parts.
func (e Editor) DissolveCompound(root, word *corpus.Tree) error {
	parts := transform.Leaves(transform.WithParts(word))
	if len(parts) < 2 {
		return errors.New("this word is no compound; to make one, select its words first")
	}
	for i, p := range parts {
		parts[i] = &corpus.Tree{Word: p.Word, Label: p.Label, Empty: p.Empty}
		if !p.Empty {
			parts[i].Label = "" // so that Retag gives it the usual features
			e.Retag(parts[i], cmp.Or(p.Label, e.likeliestTag(p.Word, word.Label)))
		}
	}
	return replaceWord(root, word, parts)
}

// RefreshCompounds spells each compound from its parts, after they have changed.
func RefreshCompounds(root *corpus.Tree) {
	for n := range transform.AllWithParts(root) {
		if len(n.Parts) == 0 {
			continue
		}
		var forms []string
		for _, leaf := range transform.Leaves(n) {
			if !leaf.Empty && leaf.Word != "" {
				forms = append(forms, leaf.Word)
			}
		}
		n.Word = strings.Join(forms, "_")
	}
}

// likeliestTag returns otherwise if the corpus has no tags to choose from.
func (e Editor) likeliestTag(form, otherwise string) string {
	if tags := e.Usage.Tags(); len(tags) > 0 {
		return e.Usage.Likeliest(tags, form)
	}
	return otherwise
}

func replaceWord(root, word *corpus.Tree, with []*corpus.Tree) error {
	parent := Parent(root, word)
	if parent == nil {
		return errors.New("several words need a phrase to hold them")
	}
	i := slices.Index(parent.Children, word)
	parent.Children = slices.Replace(parent.Children, i, i+1, with...)
	return nil
}

// SplitWord puts several words in the place of one. The one most like it keeps its tag.
func (e Editor) SplitWord(root, word *corpus.Tree, forms []string) error {
	words := e.align([]*corpus.Tree{word}, forms)
	for i, form := range forms {
		if words[i] == nil {
			words[i] = &corpus.Tree{Word: form}
			e.Retag(words[i], e.likeliestTag(form, word.Label))
		}
	}
	kept := slices.Index(words, word)
	if kept < 0 {
		return errors.New("a word needs a form")
	}
	if err := replaceWord(root, word, words); err != nil {
		return err
	}
	e.replaceForm(root, word, forms[kept])
	return nil
}

// MergeWords joins a word and the next, with nothing between them.
func (e Editor) MergeWords(root *corpus.Tree, i int) error {
	words := root.Words()
	if i+1 >= len(words) || words[i].Word == "" {
		return errors.New("merging needs this word and a next one")
	}
	form := words[i].Word + words[i+1].Word
	e.replaceForm(root, words[i+1], "")
	e.replaceForm(root, words[i], form)
	return nil
}
