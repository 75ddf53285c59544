package edit

import (
	"errors"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// SetWords gives a tree other words, and keeps all of it that it can. A new word
// takes the place of the old one that it is most like. One that is left over gets
// its likeliest tag, under the neighbouring phrase where that tag is most usual.
func (e Editor) SetWords(root *corpus.Tree, forms []string) error {
	words := root.Words()
	if len(forms) == 0 || len(words) == 0 || root.IsWord() && len(forms) > 1 {
		return errors.New("a sentence needs a word, and a phrase to hold several")
	}
	for _, h := range text.Diff(transform.Forms(root), forms) {
		was, now := words[h.A:h.B], forms[h.C:h.D]
		partners := e.align(was, now)
		for _, w := range was {
			form := ""
			if j := slices.Index(partners, w); j >= 0 {
				form = now[j]
			}
			e.replace(root, w, form)
		}
		for j, form := range now {
			if partners[j] == nil {
				e.insert(root, h.C+j, form)
			}
		}
	}
	return nil
}

// align returns, for each new word, the old one whose place it takes, or nil. It
// pairs as many as it can, in order, by spelling and by fitness for the old tag.
func (e Editor) align(was []*corpus.Tree, now []string) []*corpus.Tree {
	tags := e.Usage.Tags()
	best := make([][]float64, len(was)+1)
	for i := range best {
		best[i] = make([]float64, len(now)+1)
	}
	for j, form := range now {
		p := e.Usage.Lexical(tags, form)
		for i, w := range was {
			const far = 4
			likeness := 10 + p[w.Label] + 1 - float64(text.Distance(w.Word, form, far-1))/far
			best[i+1][j+1] = max(best[i][j+1], best[i+1][j], best[i][j]+likeness)
		}
	}
	partners := make([]*corpus.Tree, len(now))
	for i, j := len(was), len(now); i > 0 && j > 0; {
		switch best[i][j] {
		case best[i-1][j]:
			i--
		case best[i][j-1]:
			j--
		default:
			i, j = i-1, j-1
			partners[j] = was[i]
		}
	}
	return partners
}

// replace gives a word another form or, if that is empty, deletes it. The empty
// determiner of a contraction comes and goes with it.
func (e Editor) replace(root, word *corpus.Tree, form string) {
	had, has := ftb.HoldsArticle(word.Word), ftb.HoldsArticle(form)
	var next *corpus.Tree
	all := leaves(root)
	if i := slices.Index(all, word) + 1; i < len(all) {
		next = all[i]
	}
	silent := next != nil && next.Empty && next.Label == "D"
	if had && !has && silent {
		Delete(root, next)
	}
	if form == "" {
		Delete(root, word)
		return
	}
	e.respell(word, form)
	if path := pathTo(root, next); has && !had && !silent && word.Label == "P" && e.Format == corpus.FTB && len(path) > 1 {
		parent := path[len(path)-2]
		parent.Children = slices.Insert(parent.Children, slices.Index(parent.Children, next), &corpus.Tree{Label: "D", Lemma: "le", Subcat: "def", Empty: true})
	}
}

// respell keeps a word's tag, unless the corpus knows the new word well and
// hardly ever tags it so.
func (e Editor) respell(word *corpus.Tree, form string) {
	old, tags := word.Word, e.Usage.Tags()
	word.Word = form
	respellParts(word)
	if old == "" || len(tags) == 0 {
		return // the tag and the lemma were waiting for this word
	}
	likeliest := e.Usage.Likeliest(tags, form)
	often, _ := e.Usage.Seen(form, likeliest)
	if own, _ := e.Usage.Seen(form, word.Label); word.Label != "" && often >= 3 && 50*own < often {
		e.Retag(word, likeliest)
	}
	switch n, usual := e.Usage.Seen(form, word.Label); {
	case e.Format == corpus.Brackets:
	case n > 0:
		word.Lemma, word.Subcat, word.Morph = usual.Lemma, usual.Subcat, usual.Morph
	case word.Lemma != "" && (word.Lemma == old || text.Distance(old, form, 2) > 2):
		// Another word, not a slip in this one. Its form is the best guess of its lemma.
		word.Lemma = strings.ReplaceAll(form, "_", " ")
	}
}

// respellParts keeps a compound's parts if the new form has as many.
func respellParts(word *corpus.Tree) {
	var spoken []*corpus.Tree
	for _, p := range word.Parts {
		spoken = append(spoken, p.Words()...)
	}
	parts := strings.Split(word.Word, "_")
	if len(parts) != len(spoken) || slices.Contains(parts, "") {
		word.Parts = nil
		return
	}
	for i, p := range spoken {
		p.Word, p.Parts = parts[i], nil
	}
}

// insert makes form the word at a position.
func (e Editor) insert(root *corpus.Tree, at int, form string) {
	words := root.Words()
	var before, after []*corpus.Tree
	tagBefore, tagAfter := "", ""
	if at > 0 {
		before, tagBefore = pathTo(root, words[at-1]), words[at-1].Label
	}
	if at < len(words) {
		after, tagAfter = pathTo(root, words[at]), words[at].Label
	}
	word := &corpus.Tree{Word: form}
	if tags := e.Usage.Rank(e.Usage.Tags(), tagBefore, form, tagAfter); len(tags) > 0 {
		e.Retag(word, tags[0])
	}
	// The word can end any phrase that ends before it, start any that starts
	// after it, or stand in the lowest phrase that holds both neighbours.
	shared := 1
	for shared < min(len(before), len(after)) && before[shared] == after[shared] {
		shared++
	}
	var parent *corpus.Tree
	index, best := 0, -1
	for side, path := range [...][]*corpus.Tree{after, before} {
		for i := shared - 1; i < len(path)-1; i++ {
			if n := e.Usage.Under(path[i].Label, word.Label); n > best {
				parent, index, best = path[i], slices.Index(path[i].Children, path[i+1])+side, n
			}
		}
	}
	parent.Children = slices.Insert(parent.Children, index, word)
}
