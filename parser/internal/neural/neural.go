// Package neural is a span parser. A BiLSTM reads the words; each span gets a
// score for each chain of unary labels, from the states at its two ends; and a
// conditional random field over trees turns the scores into probabilities (Stern
// et al. 2017; Zhang, Zhou and Li 2020). Tags and functions come from the same states,
// and a Collins model puts the likely spans together as a tree.
package neural

import (
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Model is safe for concurrent use.
type Model struct {
	profile    *profile.Profile
	labels     *labels
	vocabulary vocabulary
	network    *network
	grammar    *collins.Model
	passes     sync.Pool
}

// Tags lists the tags of the training corpus, in order.
func (m *Model) Tags() []string { return slices.Clone(m.labels.tags.names) }

// Root is the commonest label of a root phrase.
func (m *Model) Root() string { return m.labels.phrases.names[m.labels.root] }

// read runs the network on one sentence. The pass goes back to the pool after use.
func (m *Model) read(tokens []engine.Token) *pass {
	p, ok := m.passes.Get().(*pass)
	if !ok {
		p = &pass{net: m.network}
	}
	features := [][]int32{{startFeature}}
	for _, t := range tokens {
		own := m.vocabulary.lookup(t.Word)
		if tag, known := m.labels.tags.ids[t.Tag]; known {
			own = append(own, tagFeature(tag))
		}
		features = append(features, own)
	}
	p.forward([]*sentence{{features: append(features, []int32{endFeature})}})
	return p
}
