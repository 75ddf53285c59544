package collins

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/internal/text"
)

// A label numbers a tag, a phrase or one of the symbols below. Tags come first.
type label = uint16

// Symbols that are in no tree. Model files hold these numbers.
const (
	top         label = 1023 - iota // the parent of a root
	stop                            // the modifier that ends a side
	start                           // the previous modifier, beside the head
	conjunction                     // the classes of previous modifier in Model 2
	punctuation
	other

	maxLabels = 1000
	labelBits = 10
)

// unknown stands for every word that training never showed with its tag.
const unknown = 0

// splitMark joins a tag and its class in a split tag, such as "PONCT comma".
const splitMark = " "

// symbols numbers the labels and the words of a grammar.
type symbols struct {
	profile *profile.Profile
	names   []string // of the labels
	tags    int      // how many of them are tags
	words   []string // in lower case; the first is unknown

	tagID, phraseID map[string]label
	wordID          map[string]uint32
	split           map[[2]string]string // by tag and word
	isVerb          []bool
	class           []label // conjunction, punctuation or other
}

func newSymbols(p *profile.Profile) symbols {
	s := symbols{profile: p, split: map[[2]string]string{}}
	for tag, classes := range p.Splits {
		for class, words := range classes {
			for _, w := range words {
				// Where classes overlap, the choice must not depend on the map's order.
				k := [2]string{tag, wordKey(w)}
				s.split[k] = max(s.split[k], tag+splitMark+class)
			}
		}
	}
	return s
}

// index builds the look-up tables, once names, tags and words are set.
func (s *symbols) index() {
	s.tagID, s.phraseID = map[string]label{}, map[string]label{}
	s.isVerb, s.class = make([]bool, len(s.names)), make([]label, len(s.names))
	for i, name := range s.names {
		id := label(i)
		if s.class[i] = other; !s.isTag(id) {
			s.phraseID[name] = id
			continue
		}
		s.tagID[name] = id
		tag := s.public(id)
		s.isVerb[i] = slices.Contains(s.profile.Verbs, tag)
		if s.profile.IsPunctuation(tag) {
			s.class[i] = punctuation
		} else if slices.Contains(s.profile.Conjunctions, tag) {
			s.class[i] = conjunction
		}
	}
	s.wordID = make(map[string]uint32, len(s.words))
	for i, w := range s.words {
		s.wordID[w] = uint32(i)
	}
}

func (s *symbols) isTag(l label) bool { return int(l) < s.tags }

func (s *symbols) phrases() int { return len(s.names) - s.tags }

// public returns a label as the corpus writes it.
func (s *symbols) public(l label) string {
	name, _, _ := strings.Cut(s.names[l], splitMark)
	return name
}

// private returns a word's tag as the model knows it.
func (s *symbols) private(tag, word string) string {
	if split, ok := s.split[[2]string{tag, wordKey(word)}]; ok {
		return split
	}
	return tag
}

func wordKey(word string) string { return strings.ToLower(text.Key(word)) }
