package collins

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/ftb"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
)

// A Token is a word to parse, with the tag it must have, if any.
type Token struct{ Word, Tag string }

// A word keeps its likeliest tags, down to a share of the best one's probability.
const maxChoices, leastShare = 6, 0.003

// choices returns the tags that each token may have. Their weight is
// P(tag | word) / P(tag): by Bayes's rule, P(word | tag) over a constant.
func (m *Model) choices(tokens []Token) [][]coarse.Choice {
	all := make([][]coarse.Choice, len(tokens))
	initial := true
	for i, token := range tokens {
		p := m.lexicon.Tags(text.Key(token.Word), initial)
		initial = initial && !hasLetter(token.Word)
		tags := m.tagsOf(token)
		if marks := m.punctuationTags(token); len(marks) > 0 {
			tags = marks
		}
		slices.SortStableFunc(tags, func(a, b int) int { return cmp.Compare(p[b], p[a]) })
		sum := 0.0
		for _, t := range tags {
			sum += p[t] + tiny
		}
		for _, t := range tags[:min(len(tags), maxChoices)] {
			if p[t] >= p[tags[0]]*leastShare {
				all[i] = append(all[i], coarse.Choice{Tag: t, Weight: (p[t] + tiny) / sum * float64((m.wordTotal+1)/(m.tagTotal[t]+1))})
			}
		}
	}
	return all
}

// tiny keeps a fixed tag possible, however unlikely it is for its word.
const tiny = 1e-30

// tagsOf returns the model's tags that fit a token's own. A coarse tag stands
// for its fine ones and the reverse; a tag that the model lacks says nothing.
func (m *Model) tagsOf(token Token) []int {
	if id, ok := m.tagID[m.private(token.Tag, token.Word)]; ok && m.profile.IsTag(token.Tag) {
		return []int{int(id)}
	}
	var fitting, all []int
	for t := range m.tags {
		all = append(all, t)
		if tag := m.public(label(t)); ftb.Coarse(tag) == token.Tag || tag == ftb.Coarse(token.Tag) || tag == token.Tag {
			fitting = append(fitting, t)
		}
	}
	if len(fitting) == 0 {
		return all
	}
	return fitting
}

// punctuationTags returns the tags of a mark that training never showed as
// anything else. Its spelling would say nothing: « is no more like " than like a.
func (m *Model) punctuationTags(token Token) (tags []int) {
	isMark := func(r rune) bool { return unicode.IsPunct(r) && !strings.ContainsRune("%‰&#§@_", r) }
	word := text.Key(token.Word)
	if token.Tag != "" || word == "" || strings.TrimFunc(word, isMark) != "" {
		return nil
	}
	seen := m.lexicon.Seen(word)
	if slices.ContainsFunc(seen, func(t int) bool { return m.class[t] != punctuation }) {
		return nil
	}
	if len(seen) > 0 {
		return seen
	}
	for t := range m.tags {
		if m.class[t] != punctuation {
			continue
		}
		if tag := m.public(label(t)); m.names[t] != tag && m.names[t] == m.private(tag, word) {
			return []int{t}
		}
		tags = append(tags, t)
	}
	return tags
}

// Tags lists the tags that the model knows.
func (m *Model) Tags() (tags []string) {
	for t := range m.tags {
		tags = append(tags, m.public(label(t)))
	}
	slices.Sort(tags)
	return slices.Compact(tags)
}

// A candidate is a word of the sentence with one of its tags.
type candidate struct {
	lexeme
	position int
	base     float32 // P(word | tag) in the training corpus; 0 for an unknown word
}

func (m *Model) candidate(word string, position int, choice coarse.Choice) candidate {
	lex := lexeme{m.wordID[wordKey(word)], label(choice.Tag)}
	if m.lexemes[lex] == 0 {
		lex.word = unknown
	}
	return candidate{lex, position, m.lexemes[lex] / max(1, m.tagTotal[lex.tag])}
}
