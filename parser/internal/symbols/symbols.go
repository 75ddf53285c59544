// Package symbols numbers the labels and words of a counted grammar, and gives
// each word of a sentence the tags that it may have.
package symbols

import (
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
	// WordBits is how many bits the number of a word may take.
	WordBits = 23
	// Unknown numbers every word that is rare, or new.
	Unknown = 0
	// Mark joins a label and its class in a private label, such as "PONCT comma".
	Mark = " "
)

// Options say which distinctions a grammar makes among labels and words.
type Options struct {
	// Splits applies the profile's classes of tags.
	Splits bool
	// Rare is the count below which a word is known only by its spelling.
	Rare int
	// Private lists, for a phrase label, the classes that the grammar adds.
	Private map[string][]string
}

// A Table numbers the labels and the words of a grammar. It is safe for concurrent use.
//
// A label is public if the corpus writes it so, and private if it has a class too: see Mark.
type Table struct {
	Profile  *profile.Profile
	Names    []string // by label, with their classes. The tags come first.
	TagCount int
	Words    []string // in lower case; the first is Unknown

	options         Options
	root            string
	lexicon         *lexicon.Lexicon
	tagID, phraseID map[string]int
	wordID          map[string]uint32
	split           map[taggedWord]string // the private tags that the profile gives to words
	public          []string              // by label
	punctuation     []bool                // by label
	inversePrior    []float64             // by tag: 1 / P(tag)
}

type taggedWord struct{ tag, word string }

func newTable(p *profile.Profile, opts Options) *Table {
	t := &Table{Profile: p, options: opts, split: map[taggedWord]string{}}
	if !opts.Splits {
		return t
	}
	for tag, classes := range p.Splits {
		for class, words := range classes {
			for _, w := range words {
				// Where classes overlap, the choice must not depend on the map's order.
				k := taggedWord{tag, wordKey(w)}
				t.split[k] = max(t.split[k], tag+Mark+class)
			}
		}
	}
	return t
}

// index builds the maps and lists that follow from Names and Words.
func (t *Table) index() {
	t.tagID = map[string]int{}
	t.phraseID = map[string]int{}
	t.public = make([]string, len(t.Names))
	t.punctuation = make([]bool, len(t.Names))
	for id, name := range t.Names {
		t.public[id], _, _ = strings.Cut(name, Mark)
		if t.IsTag(id) {
			t.tagID[name] = id
			t.punctuation[id] = t.Profile.IsPunctuation(t.public[id])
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
	t.lexicon = l
	t.inversePrior = l.TagTotals()
	all := 0.0
	for _, n := range t.inversePrior {
		all += n
	}
	for tag, n := range t.inversePrior {
		t.inversePrior[tag] = (all + 1) / (n + 1)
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
	t.root = r.String()
	t.Words = r.Strings()
	r.Require(t.TagCount > 0 && len(t.Names) <= MaxLabels)
	r.Require(len(t.Words) > 0 && len(t.Words) <= 1<<WordBits)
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
		if split, ok := t.split[taggedWord{tag, wordKey(word)}]; ok {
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

// Word numbers a word. A rare or new word is Unknown.
func (t *Table) Word(form string) uint32 { return t.wordID[wordKey(form)] }

func wordKey(word string) string { return strings.ToLower(text.Key(word)) }

func hasLetter(word string) bool { return strings.ContainsFunc(word, unicode.IsLetter) }
