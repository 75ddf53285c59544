package symbols

import (
	"cmp"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

const (
	// maxChoices is the most tags that a word keeps.
	maxChoices = 6
	// minShareOfBest is the least probability of a tag that is kept, as a share of the best tag's.
	minShareOfBest = 0.003
)

// A Sentence is an input as a decoder needs it.
type Sentence struct {
	Tokens []engine.Token
	// Choices holds the tags that each word may have, likeliest first. A weight is
	// P(tag | word) / P(tag), which by Bayes's rule is proportional to P(word | tag).
	Choices [][]engine.Choice
	// Scale is the log of what the weights were divided by, to keep products near 1.
	Scale  float64
	Limits engine.Limits
}

// Prepare finds the tags that each word of an input may have, and what its pins demand.
func (t *Table) Prepare(in engine.Input) Sentence {
	s := Sentence{Tokens: in.Tokens, Choices: make([][]engine.Choice, len(in.Tokens))}
	initial := true // no word with a letter has come yet
	for i, token := range in.Tokens {
		tags := t.punctuationTags(token)
		if len(tags) == 0 {
			tags = t.allowedTags(token)
		}
		choices, best := t.likeliestTags(token.Word, initial, tags)
		s.Choices[i] = choices
		s.Scale += math.Log(best)
		initial = initial && !hasLetter(token.Word)
	}
	s.Limits = t.limits(in.Pins, s.Choices)
	return s
}

// limits applies pins to a sentence. A word counts as punctuation if its likeliest tag does.
func (t *Table) limits(pins []pin.Pin, choices [][]engine.Choice) engine.Limits {
	isPunctuation := make([]bool, len(choices))
	for i := range choices {
		isPunctuation[i] = t.punctuation[choices[i][0].Tag]
	}
	return engine.NewLimits(pins, isPunctuation, t.Phrase)
}

// PrepareAmong is like Prepare, but takes the tags of word i from among[i], unless that is empty.
// It leaves Scale at 0.
func (t *Table) PrepareAmong(in engine.Input, among [][]string) Sentence {
	s := Sentence{Tokens: in.Tokens, Choices: make([][]engine.Choice, len(in.Tokens))}
	initial := true
	for i, token := range in.Tokens {
		var tags []int
		for _, tag := range among[i] {
			tags = append(tags, t.allowedTags(engine.Token{Word: token.Word, Tag: tag})...)
		}
		if len(tags) == 0 {
			tags = t.allowedTags(token)
		}
		slices.Sort(tags)
		if len(tags) == 1 {
			s.Choices[i] = []engine.Choice{{Tag: tags[0], Weight: t.inversePrior[tags[0]]}}
		} else {
			s.Choices[i], _ = t.likeliestTags(token.Word, initial, slices.Compact(tags))
		}
		initial = initial && !hasLetter(token.Word)
	}
	s.Limits = t.limits(in.Pins, s.Choices)
	return s
}

// likeliestTags keeps the likeliest of some tags for a word. It also returns the probability of
// the best, by which it has divided the weights.
func (t *Table) likeliestTags(word string, initial bool, tags []int) (choices []engine.Choice, best float64) {
	p := t.tagsGiven(word, initial)
	best = p[slices.MaxFunc(tags, func(a, b int) int { return cmp.Compare(p[a], p[b]) })]
	tags = slices.DeleteFunc(tags, func(tag int) bool { return p[tag] < best*minShareOfBest })
	slices.SortStableFunc(tags, func(a, b int) int { return cmp.Compare(p[b], p[a]) })
	for _, tag := range tags[:min(len(tags), maxChoices)] {
		choices = append(choices, engine.Choice{Tag: tag, Weight: p[tag] / best * t.inversePrior[tag]})
	}
	return choices, best
}

// tagsGiven returns P(tag | word) for each tag. None is 0, so that a user can fix any tag.
func (t *Table) tagsGiven(word string, initial bool) []float64 {
	p := t.lexicon.Tags(text.Key(word), initial, t.options.Rare)
	for i := range p {
		p[i] += engine.Never
	}
	return p
}

// Leaf returns word i as a tree. A tag fixed in its token takes the place of the given one.
func (t *Table) Leaf(s Sentence, i, tag int) *corpus.Tree {
	return &corpus.Tree{Label: cmp.Or(s.Tokens[i].Tag, t.public[tag]), Word: s.Tokens[i].Word}
}

// allowedTags returns the tags that a token may have.
func (t *Table) allowedTags(token engine.Token) []int {
	if id, ok := t.tagID[t.Private(token.Tag, token.Word)]; ok && t.Profile.IsTag(token.Tag) {
		return []int{id}
	}
	return t.matchingTags(token.Tag)
}

// matchingTags returns the grammar's tags that stand for a tag of the corpus. Failing an exact
// match, a coarse tag stands for its fine ones, and a fine tag for its coarse one. An empty tag,
// or one that matches nothing, allows every tag.
func (t *Table) matchingTags(tag string) []int {
	tags := make([]int, 0, t.TagCount)
	collect := func(matches func(own string) bool) {
		for id, own := range t.public[:t.TagCount] {
			if matches(own) {
				tags = append(tags, id)
			}
		}
	}
	if tag != "" && t.Profile.IsTag(tag) {
		collect(func(own string) bool { return own == tag })
	}
	if tag != "" && len(tags) == 0 {
		collect(func(own string) bool { return own == tag || ftb.Coarse(own) == tag || own == ftb.Coarse(tag) })
	}
	if len(tags) == 0 {
		collect(func(string) bool { return true })
	}
	return tags
}

// punctuationTags returns the tags of a punctuation mark, or nil if the token is not one, has a
// fixed tag, or had another kind of tag in training. The lexicon cannot guess these from the
// spelling, since two marks have no letters in common.
func (t *Table) punctuationTags(token engine.Token) (tags []int) {
	word := text.Key(token.Word)
	if token.Tag != "" || !text.IsPunctuation(word) {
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
		// A class of the profile that lists this mark decides.
		hasClass := t.Names[tag] != t.public[tag]
		if hasClass && t.Names[tag] == t.Private(t.public[tag], word) {
			return []int{tag}
		}
		tags = append(tags, tag)
	}
	return tags
}
