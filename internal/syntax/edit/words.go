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
// takes the place of the old one that it is most like. A new word that replaces none gets
// its likeliest tag, and goes under the neighbouring phrase where that tag is most usual.
func (e Editor) SetWords(root *corpus.Tree, forms []string) error {
	words := root.Words()
	if len(forms) == 0 || len(words) == 0 || root.IsWord() && len(forms) > 1 {
		return errors.New("a sentence needs a word, and a phrase to hold several")
	}
	for _, hunk := range text.Diff(transform.Forms(root), forms) {
		oldWords := words[hunk.OldStart:hunk.OldEnd]
		newForms := forms[hunk.NewStart:hunk.NewEnd]
		replaced := e.align(oldWords, newForms)
		for _, w := range oldWords {
			form := ""
			if j := slices.Index(replaced, w); j >= 0 {
				form = newForms[j]
			}
			e.replaceForm(root, w, form)
		}
		for j, form := range newForms {
			if replaced[j] == nil {
				e.insert(root, hunk.NewStart+j, form)
			}
		}
	}
	return nil
}

// align returns, for each new word, the old one whose place it takes, or nil. It
// pairs as many as it can, in order. Among such pairings, it prefers words that are spelt
// alike, and new words that are likely to have the old tag.
func (e Editor) align(oldWords []*corpus.Tree, newForms []string) []*corpus.Tree {
	const (
		pairBonus = 10 // outweighs any difference of likeness
		far       = 4  // the edit distance at which spellings count as unrelated
	)
	tags := e.Usage.Tags()
	// best[i][j] is the score of the best pairing of oldWords[:i] with newForms[:j].
	best := make([][]float64, len(oldWords)+1)
	for i := range best {
		best[i] = make([]float64, len(newForms)+1)
	}
	for j, form := range newForms {
		p := e.Usage.Lexical(tags, form)
		for i, w := range oldWords {
			likeness := pairBonus + p[w.Label] + 1 - float64(text.Distance(w.Word, form, far-1))/far
			best[i+1][j+1] = max(best[i][j+1], best[i+1][j], best[i][j]+likeness)
		}
	}
	replaced := make([]*corpus.Tree, len(newForms))
	for i, j := len(oldWords), len(newForms); i > 0 && j > 0; {
		switch best[i][j] {
		case best[i-1][j]:
			i--
		case best[i][j-1]:
			j--
		default:
			i--
			j--
			replaced[j] = oldWords[i]
		}
	}
	return replaced
}

// replaceForm gives a word another form or, if that is empty, deletes it. It also removes or
// adds the empty determiner, if the word stops or starts being a contraction.
func (e Editor) replaceForm(root, word *corpus.Tree, form string) {
	wasContraction, isContraction := ftb.HoldsArticle(word.Word), ftb.HoldsArticle(form)
	next := nextLeaf(root, word)
	hasEmptyDeterminer := next != nil && e.Profile.IsEmptyDeterminer(next)
	if wasContraction && !isContraction && hasEmptyDeterminer {
		Delete(root, next)
	}
	if form == "" {
		Delete(root, word)
		return
	}
	e.respell(word, form)
	becomesContraction := isContraction && !wasContraction && word.Label == e.Profile.Contractions.Preposition
	if becomesContraction && e.Format.Traits().FTBScheme && next != nil && !hasEmptyDeterminer {
		determiner := &corpus.Tree{
			Label:  e.Profile.Contractions.Determiner,
			Lemma:  ftb.ArticleLemma,
			Subcat: ftb.ArticleSubcat,
			Empty:  true,
		}
		insertBeside(root, next, 0, []*corpus.Tree{determiner})
	}
}

// nextLeaf returns the word or empty element after a word, or nil.
func nextLeaf(root, word *corpus.Tree) *corpus.Tree {
	all := leaves(root)
	if i := slices.Index(all, word) + 1; i < len(all) {
		return all[i]
	}
	return nil
}

// respell gives a word another form, and the features that go with it. The word keeps its tag,
// unless the corpus knows the new form well and hardly ever tags it so.
func (e Editor) respell(word *corpus.Tree, form string) {
	oldForm := word.Word
	word.Word = form
	respellParts(word)
	tags := e.Usage.Tags()
	if oldForm == "" || len(tags) == 0 {
		return // a word that lacked its form already has the right tag and lemma
	}
	likeliest := e.Usage.Likeliest(tags, form)
	withLikeliest, _ := e.Usage.Seen(form, likeliest)
	withOwnTag, _ := e.Usage.Seen(form, word.Label)
	if word.Label != "" && withLikeliest >= 3 && 50*withOwnTag < withLikeliest {
		e.Retag(word, likeliest)
	}
	if !e.Format.Traits().Features {
		return
	}
	seen, usual := e.Usage.Seen(form, word.Label)
	switch {
	case seen > 0:
		setFeatures(word, usual)
	case word.Lemma != "" && (word.Lemma == oldForm || text.Distance(oldForm, form, 2) > 2):
		// The old lemma was only the old form, or this is another word and not a corrected
		// typo. The new form is the best guess of its lemma.
		word.Lemma = strings.ReplaceAll(form, "_", " ")
	}
}

// respellParts keeps a compound's parts if the new form has as many.
func respellParts(word *corpus.Tree) {
	var partWords []*corpus.Tree
	for _, p := range word.Parts {
		partWords = append(partWords, p.Words()...)
	}
	parts := strings.Split(word.Word, "_")
	if len(parts) != len(partWords) || slices.Contains(parts, "") {
		word.Parts = nil
		return
	}
	for i, p := range partWords {
		p.Word = parts[i]
		p.Parts = nil
	}
}

// insert adds a word with this form at a position, with its likeliest tag.
func (e Editor) insert(root *corpus.Tree, at int, form string) {
	words := root.Words()
	var pathBefore, pathAfter []*corpus.Tree
	var tagBefore, tagAfter string
	if at > 0 {
		pathBefore = pathTo(root, words[at-1])
		tagBefore = words[at-1].Label
	}
	if at < len(words) {
		pathAfter = pathTo(root, words[at])
		tagAfter = words[at].Label
	}
	word := &corpus.Tree{Word: form}
	if tags := e.Usage.Rank(e.Usage.Tags(), tagBefore, form, tagAfter); len(tags) > 0 {
		e.Retag(word, tags[0])
	}
	parent, index := e.placeFor(word.Label, pathBefore, pathAfter)
	parent.Children = slices.Insert(parent.Children, index, word)
}

// placeFor chooses where a new word goes, given the paths from the root to its two neighbours.
// The word can end any phrase that ends before it, start any that starts after it, or stand in
// the lowest phrase that holds both neighbours. It goes where its tag is most usual.
func (e Editor) placeFor(tag string, pathBefore, pathAfter []*corpus.Tree) (parent *corpus.Tree, index int) {
	shared := 1
	for shared < min(len(pathBefore), len(pathAfter)) && pathBefore[shared] == pathAfter[shared] {
		shared++
	}
	bestCount := -1
	consider := func(path []*corpus.Tree, offset int) {
		for i := shared - 1; i < len(path)-1; i++ {
			if count := e.Usage.Under(path[i].Label, tag); count > bestCount {
				bestCount = count
				parent = path[i]
				index = slices.Index(parent.Children, path[i+1]) + offset
			}
		}
	}
	consider(pathAfter, 0)
	consider(pathBefore, 1)
	return parent, index
}
