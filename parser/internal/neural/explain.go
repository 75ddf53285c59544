package neural

import (
	"fmt"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Explain returns the network's factors for the tags and the phrases of a tree, and
// then the grammar's events. A sentence that is parsed in pieces has none.
func (m *Model) Explain(tree *corpus.Tree) (events []engine.Event) {
	forms := transform.Forms(tree)
	if len(forms) > engine.MaxWords {
		return nil
	}
	var in engine.Input
	for _, word := range forms {
		in.Tokens = append(in.Tokens, engine.Token{Word: word})
	}
	p := m.runNetwork(in.Tokens)
	defer m.passes.Put(p)
	b := m.computeBeliefs(p, in)
	choice := func(start, end int, what string, names numbering, label string, probabilities []float32) {
		about := "network: " + what + " is " + label
		e := engine.Event{Span: span.Span{Start: start, End: end}, Text: about, Factor: engine.Never}
		if id, known := names.ids[label]; known {
			e.Factor = float64(probabilities[id])
		}
		events = append(events, e)
	}
	for i, w := range tree.Words() {
		choice(i, i+1, w.Word, m.labels.tags, w.Label, b.tags[i])
	}
	choice(0, len(forms), "the root", m.labels.phrases, tree.Label, b.roots)
	eachChain(tree, func(start, end int, labels []string) {
		phrases := b.over(start, end)
		for _, label := range labels {
			probability := 0.0
			if id, known := m.labels.phrases.ids[label]; known && phrases != nil {
				probability = phrases[id]
			}
			about := fmt.Sprintf("network: %s %s", label, text.QuoteWords(forms[start:end]))
			words := span.Span{Start: start, End: end}
			events = append(events, engine.Event{Span: words, Text: about, Factor: phraseFactor(probability)})
		}
	})
	return append(events, m.grammar.ExplainChoice(tree)...)
}

// Keys lists the events that the grammar would count in a tree.
func (m *Model) Keys(tree *corpus.Tree) []engine.Key { return m.grammar.Keys(tree) }
