package neural

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Explain returns the tags and the phrases of a tree, with the factors that Parse
// ranks trees by. A sentence that is parsed in pieces has none.
func (m *Model) Explain(tree *corpus.Tree) (events []engine.Event) {
	forms := transform.Forms(tree)
	if len(forms) > engine.MaxWords {
		return nil
	}
	var in engine.Input
	for _, word := range forms {
		in.Tokens = append(in.Tokens, engine.Token{Word: word})
	}
	p := m.read(in.Tokens)
	defer m.passes.Put(p)
	b, _ := m.believe(context.Background(), p, in) // which is never done
	choice := func(start, end int, what string, names numbering, label string, probabilities []float32) {
		e := engine.Event{Start: start, End: end, Text: what + " is " + label, Factor: engine.Never}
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
		at := slices.IndexFunc(b.spans, func(s spanBelief) bool { return s.start == start && s.end == end })
		for _, label := range labels {
			probability := 0.0
			if id, known := m.labels.phrases.ids[label]; known && at >= 0 {
				probability = b.spans[at].phrases[id]
			}
			about := fmt.Sprintf("%s %s, %.0f%% likely", label, text.QuoteWords(forms[start:end]), 100*probability)
			events = append(events, engine.Event{Start: start, End: end, Text: about, Factor: math.Exp(gain(probability))})
		}
	})
	return events
}

// Keys returns none: a network keeps no counts.
func (*Model) Keys(*corpus.Tree) []engine.Key { return nil }
