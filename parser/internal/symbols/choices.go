package symbols

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A word keeps its likeliest tags, down to a share of the best one's probability.
const maxChoices, leastShare = 6, 0.003

// A Sentence is an input as a decoder needs it.
type Sentence struct {
	Tokens []engine.Token
	// Choices holds the tags that each word may have, likeliest first. A weight is
	// P(tag | word) / P(tag): by Bayes's rule, P(word | tag) over a constant.
	Choices [][]engine.Choice
	// Scale is the log of what the weights were divided by, to keep products near 1.
	Scale  float64
	Limits engine.Limits
}

// Prepare looks up the words of an input.
func (t *Table) Prepare(in engine.Input) Sentence {
	s := Sentence{Tokens: in.Tokens, Choices: make([][]engine.Choice, len(in.Tokens))}
	marks, initial := make([]bool, len(in.Tokens)), true
	for i, token := range in.Tokens {
		tags := t.punctuationTags(token)
		if len(tags) == 0 {
			tags = t.fitting(token)
		}
		var best float64
		s.Choices[i], best = t.weigh(token.Word, initial, tags)
		initial = initial && !hasLetter(token.Word)
		s.Scale, marks[i] = s.Scale+math.Log(best), t.punctuation[s.Choices[i][0].Tag]
	}
	s.Limits = engine.NewLimits(in.Pins, marks, t.Phrase)
	return s
}

// PrepareAmong is Prepare for words whose tags are known to be among a few. It gives no Scale.
func (t *Table) PrepareAmong(in engine.Input, among [][]string) Sentence {
	s := Sentence{Tokens: in.Tokens, Choices: make([][]engine.Choice, len(in.Tokens))}
	marks, initial := make([]bool, len(in.Tokens)), true
	for i, token := range in.Tokens {
		var tags []int
		for _, tag := range among[i] {
			tags = append(tags, t.fitting(engine.Token{Word: token.Word, Tag: tag})...)
		}
		if len(tags) == 0 {
			tags = t.fitting(token)
		}
		slices.Sort(tags)
		if len(tags) == 1 {
			s.Choices[i] = []engine.Choice{{Tag: tags[0], Weight: t.rarity[tags[0]]}}
		} else {
			s.Choices[i], _ = t.weigh(token.Word, initial, slices.Compact(tags))
		}
		marks[i], initial = t.punctuation[s.Choices[i][0].Tag], initial && !hasLetter(token.Word)
	}
	s.Limits = engine.NewLimits(in.Pins, marks, t.Phrase)
	return s
}

// weigh returns the likeliest of some tags, and the probability of the best.
func (t *Table) weigh(word string, initial bool, tags []int) (choices []engine.Choice, best float64) {
	p := t.tagsGiven(word, initial)
	best = p[slices.MaxFunc(tags, func(a, b int) int { return cmp.Compare(p[a], p[b]) })]
	tags = slices.DeleteFunc(tags, func(tag int) bool { return p[tag] < best*leastShare })
	slices.SortStableFunc(tags, func(a, b int) int { return cmp.Compare(p[b], p[a]) })
	for _, tag := range tags[:min(len(tags), maxChoices)] {
		choices = append(choices, engine.Choice{Tag: tag, Weight: p[tag] / best * t.rarity[tag]})
	}
	return choices, best
}

// tagsGiven returns P(tag | word). None is 0, so that any tag can be fixed.
func (t *Table) tagsGiven(word string, initial bool) []float64 {
	p := t.lexicon.Tags(text.Key(word), initial, t.options.Rare)
	for i := range p {
		p[i] += engine.Never
	}
	return p
}

// Leaf returns the i-th word with a tag, unless its token has one of its own.
func (t *Table) Leaf(s Sentence, i, tag int) *corpus.Tree {
	return &corpus.Tree{Label: cmp.Or(s.Tokens[i].Tag, t.public[tag]), Word: s.Tokens[i].Word}
}

// A Reading is one way to take a tagged word, with the event that it is.
type Reading struct {
	Tag   int
	Event engine.Event
}

// Readings returns, for each word of a tree, the grammar's tags that stand for its own.
func (t *Table) Readings(tree *corpus.Tree) (all [][]Reading) {
	initial := true
	for i, w := range tree.Words() {
		p := t.tagsGiven(w.Word, initial)
		initial = initial && !hasLetter(w.Word)
		var readings []Reading
		for _, tag := range t.related(w.Label) {
			seen, of := t.lexicon.Count(text.Key(w.Word), tag)
			readings = append(readings, Reading{tag, engine.Event{
				Span: span.Span{Start: i, End: i + 1}, Text: fmt.Sprintf("%s is %s", w.Word, t.Show(tag)), Factor: p[tag] * t.rarity[tag],
				Levels: []engine.Level{{Seen: seen, Of: of, Key: lexicalKey(w.Word, tag)}},
			}})
		}
		all = append(all, readings)
	}
	return all
}

// LexicalKeys names the events of a tree's words having their tags.
func (t *Table) LexicalKeys(tree *corpus.Tree) (keys []engine.Key) {
	for _, w := range tree.Words() {
		if tag, ok := t.Tag(w); ok {
			keys = append(keys, lexicalKey(w.Word, tag))
		}
	}
	return keys
}

func lexicalKey(word string, tag int) engine.Key {
	return engine.Key{math.MaxUint64, text.Hash(text.Key(word)), uint64(tag)}
}

// Show writes a label for people, with its class: PONCT[comma].
func (t *Table) Show(label int) string {
	if name, class, ok := strings.Cut(t.Names[label], Mark); ok {
		return name + "[" + class + "]"
	}
	return t.Names[label]
}

// fitting returns the tags that a token may have.
func (t *Table) fitting(token engine.Token) []int {
	if id, ok := t.tagID[t.Private(token.Tag, token.Word)]; ok && t.Profile.IsTag(token.Tag) {
		return []int{id}
	}
	return t.related(token.Tag)
}

// related returns the tags that stand for one of the corpus. A coarse tag stands
// for its fine ones and the reverse; a tag that the grammar lacks says nothing.
func (t *Table) related(tag string) []int {
	tags := make([]int, 0, t.TagCount)
	for _, fits := range [...]func(own string) bool{
		func(own string) bool { return own == tag && t.Profile.IsTag(tag) },
		func(own string) bool { return own == tag || ftb.Coarse(own) == tag || own == ftb.Coarse(tag) },
	} {
		for id := 0; tag != "" && id < t.TagCount; id++ {
			if fits(t.public[id]) {
				tags = append(tags, id)
			}
		}
		if len(tags) > 0 {
			return tags
		}
	}
	for id := range t.TagCount {
		tags = append(tags, id)
	}
	return tags
}

// punctuationTags returns the tags of a mark that training never showed as
// anything else. Its spelling would say nothing: « is no more like " than like a.
func (t *Table) punctuationTags(token engine.Token) (tags []int) {
	word := text.Key(token.Word)
	if token.Tag != "" || !text.IsMark(word) {
		return nil
	}
	seen := t.lexicon.Seen(word)
	if slices.ContainsFunc(seen, func(tag int) bool { return !t.punctuation[tag] }) {
		return nil
	}
	if len(seen) > 0 {
		return seen
	}
	for tag := range t.TagCount {
		if !t.punctuation[tag] {
			continue
		}
		if own := t.public[tag]; t.Names[tag] != own && t.Names[tag] == t.Private(own, word) {
			return []int{tag}
		}
		tags = append(tags, tag)
	}
	return tags
}
