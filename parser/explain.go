package parser

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// An Event is one of the steps by which a model scores a tree.
type Event struct {
	// Start and End are the words that it is about.
	Start, End int
	// Text describes it to a reader. The wording may change.
	Text string
	// Factor is what it multiplies the tree's score by: a probability or, where a
	// word is generated, the ratio of two; for a phrase of a Neural model, the ratio
	// of its odds to those that it needs. It is 1e-30 if the model rules it out.
	Factor float64
	// Counts are what training showed of it, from its longest context to its
	// shortest, in the kinds that count.
	Counts []Count

	keys []engine.Key
}

// A Count says that an outcome was Seen so many times, Of those of its context.
type Count struct{ Seen, Of int }

// Explain returns the events of the model's best account of a tree, or nil for a
// tree without words. The products of their factors rank the trees of a sentence
// as the model does.
func (m *Model) Explain(tree *corpus.Tree) (events []Event) {
	tree = learnable(tree, m.profile)
	if tree == nil {
		return nil
	}
	seen := m.header.view(tree, m.profile)
	word := wordOfPart(tree, seen)
	for _, e := range m.engine.Explain(seen) {
		event := Event{Start: word[e.Start], End: word[e.End-1] + 1, Text: e.Text, Factor: e.Factor}
		for _, l := range e.Levels {
			event.Counts, event.keys = append(event.Counts, Count{l.Seen, l.Of}), append(event.keys, l.Key)
		}
		events = append(events, event)
	}
	return events
}

// wordOfPart maps the words that the engine sees to those of the tree.
func wordOfPart(tree, seen *corpus.Tree) (word []int) {
	words, parts := tree.Words(), seen.Words()
	for i, w := range words {
		for length := 0; length <= len(w.Word) && len(word) < len(parts); {
			length += len(parts[len(word)].Word) + 1
			word = append(word, i)
		}
	}
	for len(word) < len(parts) {
		word = append(word, len(words)-1)
	}
	return word
}

// Shows reports whether training on a tree would count one of the model's events,
// in the longest context in which it has seen that event at all.
func (m *Model) Shows(tree *corpus.Tree, e Event) bool {
	level := slices.IndexFunc(e.Counts, func(c Count) bool { return c.Seen > 0 })
	tree = learnable(tree, m.profile)
	if tree == nil || level < 0 || level >= len(e.keys) {
		return false
	}
	return slices.Contains(m.engine.Keys(m.header.view(tree, m.profile)), e.keys[level])
}
