// Package neural is a span parser.
//
// A BiLSTM reads the words (pass.go, lstm.go). From the states at its two ends, each span gets
// a score for each chain of unary labels (spans.go). A conditional random field over trees turns
// the scores into probabilities (chart.go; Stern et al. 2017; Zhang, Zhou and Li 2020). Tags and
// functions are predicted from the same states (beliefs.go, roles.go). Last, a Collins model puts
// the likely spans together as a tree (grammar.go).
//
// Training (train.go) draws batches (examples.go), computes their gradients (loss.go), and
// updates the weights (update.go).
package neural

import (
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Model is a trained parser. It is safe for concurrent use.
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

// runNetwork runs the network on one sentence. The caller must put the pass back in m.passes.
func (m *Model) runNetwork(tokens []engine.Token) *pass {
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
	features = append(features, []int32{endFeature})
	p.forward([]*sentence{{features: features}})
	return p
}
