package edit

import (
	"errors"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/text"
)

// A Hunk says that old[A:B] became now[C:D].
type Hunk struct{ A, B, C, D int }

// Diff returns the stretches in which two lists of words differ.
func Diff(old, now []string) []Hunk {
	start := 0
	for start < min(len(old), len(now)) && old[start] == now[start] {
		start++
	}
	for len(old) > start && len(now) > start && old[len(old)-1] == now[len(now)-1] {
		old, now = old[:len(old)-1], now[:len(now)-1]
	}
	// common[i][j] is the length of the longest common subsequence of the tails.
	common := make([][]int32, len(old)-start+1)
	for i := range slices.Backward(common) {
		common[i] = make([]int32, len(now)-start+1)
		for j := len(now) - start - 1; j >= 0 && start+i < len(old); j-- {
			if common[i][j] = max(common[i+1][j], common[i][j+1]); old[start+i] == now[start+j] {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	var hunks []Hunk
	for i, j := start, start; i < len(old) || j < len(now); i, j = i+1, j+1 {
		h := Hunk{A: i, C: j}
		for (i < len(old) || j < len(now)) && (i == len(old) || j == len(now) || old[i] != now[j]) {
			if j == len(now) || i < len(old) && common[i-start+1][j-start] >= common[i-start][j-start+1] {
				i++
			} else {
				j++
			}
		}
		if h.B, h.D = i, j; h.A < h.B || h.C < h.D {
			hunks = append(hunks, h)
		}
	}
	return hunks
}

// SetWords gives a tree other words, and keeps all of it that it can. A word that
// takes another's place takes its tag too. One that is added gets its likeliest
// tag, under the neighbouring phrase where that tag is most usual.
func (e Editor) SetWords(root *corpus.Tree, forms []string) error {
	words := root.Words()
	if len(forms) == 0 || len(words) == 0 || root.IsWord() && len(forms) > 1 {
		return errors.New("a sentence needs a word, and a phrase to hold several")
	}
	old := make([]string, len(words))
	for i, w := range words {
		old[i] = w.Word
	}
	for _, h := range Diff(old, forms) {
		was, now := words[h.A:h.B], forms[h.C:h.D]
		kept := min(len(was), len(now))
		// Of "très grand" for "gand", the second is the one that was respelled.
		skipOld, skipNew := 0, 0
		if kept > 0 && text.Distance(was[len(was)-1].Word, now[len(now)-1], 4) < text.Distance(was[0].Word, now[0], 4) {
			skipOld, skipNew = len(was)-kept, len(now)-kept
		}
		for i, w := range was {
			if i -= skipOld; i >= 0 && i < kept {
				e.respell(w, now[skipNew+i])
			} else {
				Delete(root, w)
			}
		}
		for i, form := range now {
			if i < skipNew || i >= skipNew+kept {
				e.insert(root, h.C+i, form)
			}
		}
	}
	return nil
}

func (e Editor) respell(word *corpus.Tree, form string) {
	if n, usual := e.Usage.Seen(form, word.Label); e.Format == corpus.FTB && word.Word != "" && n > 0 {
		word.Lemma, word.Morph = usual.Lemma, usual.Morph
	} else if e.Format == corpus.FTB && word.Lemma == word.Word {
		word.Lemma = form
	}
	word.Word = form
	var spoken []*corpus.Tree
	for _, p := range word.Parts {
		spoken = append(spoken, p.Words()...)
	}
	parts := strings.Split(form, "_")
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
