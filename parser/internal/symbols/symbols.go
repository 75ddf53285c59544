// Package symbols numbers the labels and words of a counted grammar, and gives
// each word of a sentence the tags that it may have.
package symbols

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/lexicon"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

const (
	// MaxLabels bounds the tags and phrases together, so that they pack into keys.
	MaxLabels = 1000
	// WordBits bounds the words likewise.
	WordBits = 23
	// Unknown numbers every word that is rare, or new.
	Unknown = 0
	// Mark joins a label and its class in a private label, such as "PONCT comma".
	Mark = " "
)

// Options say how finely a grammar sees its corpus.
type Options struct {
	// Splits applies the profile's classes of tags.
	Splits bool
	// Rare is the count below which a word is known only by its spelling.
	Rare int
	// Private lists, for a phrase label, the classes that the grammar adds.
	Private map[string][]string
}

// A Table is safe for concurrent use.
type Table struct {
	Profile  *profile.Profile
	Names    []string // of the labels, tags first
	TagCount int
	Words    []string // in lower case; the first is Unknown

	options         Options
	root            string
	lexicon         *lexicon.Lexicon
	tagID, phraseID map[string]int
	wordID          map[string]uint32
	split           map[[2]string]string // by tag and word
	public          []string
	punctuation     []bool
	rarity          []float64 // 1 / P(tag)
}

func newTable(p *profile.Profile, opts Options) *Table {
	t := &Table{Profile: p, options: opts, split: map[[2]string]string{}}
	if !opts.Splits {
		return t
	}
	for tag, classes := range p.Splits {
		for class, words := range classes {
			for _, w := range words {
				// Where classes overlap, the choice must not depend on the map's order.
				k := [2]string{tag, wordKey(w)}
				t.split[k] = max(t.split[k], tag+Mark+class)
			}
		}
	}
	return t
}

// Collect numbers the labels and the words of the trees, and trains the lexicon.
func Collect(trees []*corpus.Tree, p *profile.Profile, opts Options) (*Table, error) {
	type use struct {
		word, tag string
		initial   bool
	}
	t := newTable(p, opts)
	uses, tags, phrases, words := map[use]int{}, map[string]bool{}, map[string]bool{}, map[string]int{}
	for _, tree := range trees {
		initial := true
		for n := range tree.All() {
			if !n.IsWord() {
				phrases[n.Label] = true
				continue
			}
			uses[use{n.Word, n.Label, initial}]++
			initial = initial && !hasLetter(n.Word)
		}
	}
	for u, n := range uses {
		tags[t.Private(u.tag, u.word)] = true
		words[wordKey(u.word)] += n
	}
	for label, classes := range opts.Private {
		for _, class := range classes {
			if phrases[label] {
				phrases[label+Mark+class] = true
			}
		}
	}
	maps.DeleteFunc(words, func(_ string, n int) bool { return n < opts.Rare })
	words[""] = 0 // which sorts first, as Unknown
	t.Names, t.TagCount = slices.Concat(slices.Sorted(maps.Keys(tags)), slices.Sorted(maps.Keys(phrases))), len(tags)
	t.Words, t.root = slices.Sorted(maps.Keys(words)), CommonestRoot(trees)
	switch {
	case len(phrases) == 0:
		return nil, errors.New("no tree has a phrase to learn from")
	case len(t.Names) > MaxLabels:
		return nil, fmt.Errorf("%d different tags and phrase labels; the limit is %d", len(t.Names), MaxLabels)
	case len(t.Words) > 1<<WordBits:
		return nil, fmt.Errorf("%d different words; the limit is %d", len(t.Words), 1<<WordBits)
	}
	t.index()
	numbered := map[lexicon.Use]int{}
	for u, n := range uses {
		numbered[lexicon.Use{Word: text.Key(u.word), Tag: t.tagID[t.Private(u.tag, u.word)], Initial: u.initial}] += n
	}
	t.setLexicon(lexicon.Train(numbered, t.TagCount))
	return t, nil
}

// CommonestRoot returns the label that most root phrases have.
func CommonestRoot(trees []*corpus.Tree) (label string) {
	count := map[string]int{}
	for _, t := range trees {
		if !t.IsWord() {
			count[t.Label]++
			if count[t.Label] > count[label] {
				label = t.Label
			}
		}
	}
	return label
}

func (t *Table) index() {
	t.tagID, t.phraseID = map[string]int{}, map[string]int{}
	t.public, t.punctuation = make([]string, len(t.Names)), make([]bool, len(t.Names))
	for id, name := range t.Names {
		t.public[id], _, _ = strings.Cut(name, Mark)
		if t.IsTag(id) {
			t.tagID[name], t.punctuation[id] = id, t.Profile.IsPunctuation(t.public[id])
		} else {
			t.phraseID[name] = id
		}
	}
	t.wordID = make(map[string]uint32, len(t.Words))
	for i, w := range t.Words {
		t.wordID[w] = uint32(i)
	}
}

func (t *Table) setLexicon(l *lexicon.Lexicon) {
	t.lexicon, t.rarity = l, l.TagTotals()
	all := 0.0
	for _, n := range t.rarity {
		all += n
	}
	for tag, n := range t.rarity {
		t.rarity[tag] = (all + 1) / (n + 1)
	}
}

// Encode writes the table.
func (t *Table) Encode(w *wire.Writer) {
	w.Strings(t.Names)
	w.Int(t.TagCount)
	w.String(t.root)
	w.Strings(t.Words)
	t.lexicon.Encode(w)
}

// Decode reads what Encode wrote.
func Decode(r *wire.Reader, p *profile.Profile, opts Options) (*Table, error) {
	t := newTable(p, opts)
	t.Names = r.Strings()
	t.TagCount = r.Below(len(t.Names))
	t.root, t.Words = r.String(), r.Strings()
	r.Require(t.TagCount > 0 && len(t.Names) <= MaxLabels && len(t.Words) > 0 && len(t.Words) <= 1<<WordBits)
	l := lexicon.Decode(r, t.TagCount)
	if err := r.Err(); err != nil {
		return nil, err
	}
	t.index()
	t.setLexicon(l)
	return t, nil
}

// Root returns the commonest label of a root phrase.
func (t *Table) Root() string { return t.root }

// Tags lists the tags as the corpus writes them.
func (t *Table) Tags() []string {
	return slices.Compact(slices.Sorted(slices.Values(t.public[:t.TagCount])))
}

// IsTag reports whether a label is a tag.
func (t *Table) IsTag(label int) bool { return label < t.TagCount }

// IsPunctuation reports whether a label is a tag of punctuation.
func (t *Table) IsPunctuation(label int) bool { return t.punctuation[label] }

// Public returns a label as the corpus writes it.
func (t *Table) Public(label int) string { return t.public[label] }

// Private returns a word's tag as the grammar knows it.
func (t *Table) Private(tag, word string) string {
	if _, has := t.Profile.Splits[tag]; has {
		if split, ok := t.split[[2]string{tag, wordKey(word)}]; ok {
			return split
		}
	}
	return tag
}

// Tag numbers the tag of a word in a tree.
func (t *Table) Tag(word *corpus.Tree) (int, bool) {
	id, ok := t.tagID[t.Private(word.Label, word.Word)]
	return id, ok
}

// Phrase numbers a phrase label.
func (t *Table) Phrase(name string) (int, bool) {
	id, ok := t.phraseID[name]
	return id, ok
}

// Word numbers a word.
func (t *Table) Word(form string) uint32 { return t.wordID[wordKey(form)] }

func wordKey(word string) string { return strings.ToLower(text.Key(word)) }

func hasLetter(word string) bool { return strings.ContainsFunc(word, unicode.IsLetter) }
