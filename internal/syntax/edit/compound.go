package edit

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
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
			compound.Parts = append(compound.Parts, &corpus.Tree{Label: leaf.Label, Word: leaf.Word, Empty: leaf.Empty})
		}
	}
	parent := Parent(root, words[0])
	parent.Children[slices.Index(parent.Children, words[0])] = compound
	for _, leaf := range inside[1:] {
		Delete(root, leaf)
	}
	RefreshCompounds(compound)
	e.Retag(compound, tag)
	if e.Format == corpus.FTB {
		compound.Lemma = cmp.Or(compound.Lemma, strings.ReplaceAll(compound.Word, "_", " "))
	}
	// Most formats write a compound as one token.
	if e.Format != corpus.FTB && !e.Usage.HasParts() {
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
		parts[i] = (&corpus.Tree{Word: p.Word, Label: p.Label, Empty: p.Empty})
		if !p.Empty {
			parts[i].Label = ""
			e.Retag(parts[i], cmp.Or(p.Label, e.likeliest(p.Word, word.Label)))
		}
	}
	return replaceWord(root, word, parts)
}

func (e Editor) likeliest(form, otherwise string) string {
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
			e.Retag(words[i], e.likeliest(form, word.Label))
		}
	}
	kept := slices.Index(words, word)
	if kept < 0 {
		return errors.New("a word needs a form")
	}
	if err := replaceWord(root, word, words); err != nil {
		return err
	}
	e.replace(root, word, forms[kept])
	return nil
}

// MergeWords joins a word and the next, with nothing between them.
func (e Editor) MergeWords(root *corpus.Tree, i int) error {
	words := root.Words()
	if i+1 >= len(words) || words[i].Word == "" {
		return errors.New("merging needs this word and a next one")
	}
	form := words[i].Word + words[i+1].Word
	e.replace(root, words[i+1], "")
	e.replace(root, words[i], form)
	return nil
}

// SetFeatures gives a word a lemma, a subcategory and an inflection that its tag can have.
func (e Editor) SetFeatures(word *corpus.Tree, f usage.Features) error {
	if e.Format == corpus.FTB && ftb.IsCat(word.Label) {
		if f.Subcat != word.Subcat && !ftb.ValidSubcat(word.Label, f.Subcat) {
			return errors.New("the subcat of a " + word.Label + " is " + cmp.Or(strings.Join(ftb.Subcats(word.Label), ", "), "empty"))
		}
		if f.Morph != word.Morph && !ftb.ValidMorph(word.Label, f.Morph) {
			return errors.New("a " + word.Label + " cannot have mph=" + f.Morph + "; a verb has such as P3s, Kfp or W, a nominal such as fs or 3mp")
		}
	}
	word.Lemma, word.Subcat, word.Morph = f.Lemma, f.Subcat, f.Morph
	return nil
}
