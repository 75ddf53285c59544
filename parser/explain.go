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
	// Factor is what the event multiplies the tree's score by. It is a probability or,
	// where a word is generated, the ratio of two. For a phrase of a Neural model it is
	// the phrase's odds, divided by the odds at which a phrase neither helps nor harms.
	// It is 1e-30 if the model rules the event out.
	Factor float64
	// Counts say how often training showed the event, from its longest context to its
	// shortest. An event that is not estimated by counting has none.
	Counts []Count

	keys []engine.Key // one for each of Counts
}

// A Count says that training showed an outcome Seen times, Of those that it showed the context.
type Count struct{ Seen, Of int }

// Explain returns the events of the model's likeliest derivation of a tree, or nil for a
// tree without words. The products of their factors rank the trees of a sentence
// as the model does.
func (m *Model) Explain(tree *corpus.Tree) (events []Event) {
	tree = learnable(tree, m.profile)
	if tree == nil {
		return nil
	}
	engineTree := m.header.forEngine(tree, m.profile)
	wordOf := wordsOfParts(tree, engineTree)
	for _, e := range m.engine.Explain(engineTree) {
		event := Event{Start: wordOf[e.Start], End: wordOf[e.End-1] + 1, Text: e.Text, Factor: e.Factor}
		for _, level := range e.Levels {
			event.Counts = append(event.Counts, Count{Seen: level.Seen, Of: level.Of})
			event.keys = append(event.keys, level.Key)
		}
		events = append(events, event)
	}
	return events
}

// wordsOfParts returns, for each word of the engine's tree, the position of the word of the
// original tree that it is a part of. The two differ only where compounds were expanded.
func wordsOfParts(original, engineTree *corpus.Tree) (wordOf []int) {
	words, parts := original.Words(), engineTree.Words()
	for i, w := range words {
		// Take parts until they spell the word, with one separator after each.
		for length := 0; length <= len(w.Word) && len(wordOf) < len(parts); {
			length += len(parts[len(wordOf)].Word) + 1
			wordOf = append(wordOf, i)
		}
	}
	for len(wordOf) < len(parts) {
		wordOf = append(wordOf, len(words)-1)
	}
	return wordOf
}

// Shows reports whether a tree is one of the examples behind an event: whether training on
// the tree would count the event, in the longest context in which the model has seen it.
func (m *Model) Shows(tree *corpus.Tree, e Event) bool {
	level := slices.IndexFunc(e.Counts, func(c Count) bool { return c.Seen > 0 })
	tree = learnable(tree, m.profile)
	if tree == nil || level < 0 || level >= len(e.keys) {
		return false
	}
	return slices.Contains(m.engine.Keys(m.header.forEngine(tree, m.profile)), e.keys[level])
}
