// Package usage counts how a corpus uses its words and labels, to rank what an
// editor offers. It answers at once, long before a parser is trained.
package usage

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Usage holds the counts of one corpus. It is safe for concurrent use.
type Usage struct {
	sentences, tokens int
	hasParts          bool

	tags, phrases map[string]int
	functions     map[labelFunction]int
	words         map[string]map[string]*taggedWord // by wordKey, then by tag
	endings       map[taggedEnding]int              // each distinct word counts once
	bigrams       map[tagBigram]int
	children      map[parentChild]int
	withFunction  map[parentChild]int // as children, but only where the child has a function
}

type (
	labelFunction struct{ label, function string }
	parentChild   struct{ parent, child string }
	tagBigram     struct{ first, second string } // "" is the edge of the sentence
	taggedEnding  struct{ ending, tag string }   // ending is one of endingKeys
)

// Features are a word's lemma, subcategory and inflection.
type Features struct{ Lemma, Subcat, Morph string }

// A taggedWord counts the uses of one word with one tag.
type taggedWord struct {
	count int
	// usual are the features that most uses have, if any do. They are found by Boyer and
	// Moore's majority vote, in which lead is their margin so far.
	usual Features
	lead  int
}

func (w *taggedWord) add(f Features) {
	w.count++
	if w.lead == 0 || f == w.usual {
		w.usual = f
		w.lead++
	} else {
		w.lead--
	}
}

// Count reads the sentences that are not discarded.
func Count(sentences []*corpus.Sentence) *Usage {
	u := &Usage{
		tags:         map[string]int{},
		phrases:      map[string]int{},
		functions:    map[labelFunction]int{},
		words:        map[string]map[string]*taggedWord{},
		endings:      map[taggedEnding]int{},
		bigrams:      map[tagBigram]int{},
		children:     map[parentChild]int{},
		withFunction: map[parentChild]int{},
	}
	for _, s := range sentences {
		if !s.Discarded() {
			u.addTree(s.Tree)
		}
	}
	return u
}

func (u *Usage) addTree(tree *corpus.Tree) {
	u.sentences++
	previousTag := ""
	for n := range tree.All() {
		for _, c := range n.Children {
			u.children[parentChild{n.Label, c.Label}]++
			if c.Function != "" {
				u.withFunction[parentChild{n.Label, c.Label}]++
			}
		}
		if len(n.Children) > 0 {
			u.phrases[n.Label]++
		}
		if n.Function != "" {
			u.functions[labelFunction{n.Label, n.Function}]++
		}
		if n.IsWord() {
			u.addWord(n)
			u.bigrams[tagBigram{previousTag, n.Label}]++
			previousTag = n.Label
		}
	}
	u.bigrams[tagBigram{previousTag, ""}]++
}

func wordKey(word string) string { return strings.ToLower(text.Key(word)) }

func (u *Usage) addWord(w *corpus.Tree) {
	u.tags[w.Label]++
	u.tokens++
	u.hasParts = u.hasParts || len(w.Parts) > 0
	key := wordKey(w.Word)
	if u.words[key] == nil {
		u.words[key] = map[string]*taggedWord{}
	}
	tagged := u.words[key][w.Label]
	if tagged == nil {
		tagged = &taggedWord{}
		u.words[key][w.Label] = tagged
		for _, ending := range endingKeys(w.Word) {
			u.endings[taggedEnding{ending, w.Label}]++
		}
	}
	tagged.add(Features{Lemma: w.Lemma, Subcat: w.Subcat, Morph: w.Morph})
}

// HasParts reports whether the corpus writes the parts of compounds as nodes.
func (u *Usage) HasParts() bool { return u.hasParts }

// Knows reports whether the corpus has a word.
func (u *Usage) Knows(word string) bool { return u.words[wordKey(word)] != nil }

// Seen returns how often a word has a tag, and the features that it usually has with that tag.
// It leaves out a feature that the tag cannot have, so that an edit does not copy an error.
func (u *Usage) Seen(word, tag string) (int, Features) {
	tagged := u.words[wordKey(word)][tag]
	if tagged == nil {
		return 0, Features{}
	}
	f := tagged.usual
	if ftb.IsCat(tag) && !ftb.ValidSubcat(tag, f.Subcat) {
		f.Subcat = ""
	}
	if ftb.IsCat(tag) && !ftb.ValidMorph(tag, f.Morph) {
		f.Morph = ""
	}
	return tagged.count, f
}

// Form returns the commonest form that has a word's tag, lemma and inflection, or "".
func (u *Usage) Form(word *corpus.Tree) string {
	best := ""
	bestCount := 0
	for form, byTag := range u.words {
		tagged := byTag[word.Label]
		if tagged == nil || form == "" || tagged.usual.Lemma != word.Lemma || tagged.usual.Morph != word.Morph {
			continue
		}
		if tagged.count > bestCount || tagged.count == bestCount && form < best {
			best = form
			bestCount = tagged.count
		}
	}
	if best == wordKey(word.Lemma) {
		return word.Lemma // with its capitals
	}
	return best
}
