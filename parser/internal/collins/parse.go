package collins

import (
	"context"
	"math"
	"sync"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A decoder holds the working memory for parsing one sentence.
type decoder struct {
	*Model
	chart
	mask     mask
	guide    coarse.Chart
	sentence symbols.Sentence
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// decoder takes a decoder from the pool. The caller must release it.
func (m *Model) decoder(sentence symbols.Sentence) *decoder {
	d, _ := decoders.Get().(*decoder)
	d.Model = m
	d.sentence = sentence
	d.mask.limits = sentence.Limits
	d.mask.proposed = d.mask.proposed[:0]
	return d
}

func (d *decoder) release() {
	d.Model = nil
	d.sentence = symbols.Sentence{}
	decoders.Put(d)
}

// Parse returns the likeliest tree that its searches find.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	return m.parse(ctx, m.Prepare(in), searches(in))
}

// parse returns the tree of the first search that finds one, or else a row of fragments.
func (m *Model) parse(ctx context.Context, sentence symbols.Sentence, searches []search) (engine.Parse, error) {
	d := m.decoder(sentence)
	defer d.release()
	// fragments reads the chart even if the coarse grammar fails in every search.
	d.reset(len(sentence.Tokens), 0)
	for _, s := range searches {
		var guide *coarse.Chart
		if s.guide.Threshold > 0 {
			guide = &d.guide
			found := guide.Run(ctx, m.coarse, sentence.Choices, sentence.Limits, s.guide)
			if !found {
				continue
			}
		}
		d.mask.fill(m, len(sentence.Tokens), guide, float32(s.guide.Threshold))
		if err := d.run(ctx, s); err != nil {
			return engine.Parse{}, err
		}
		if root, score := d.bestRoot(); root != 0 {
			return engine.Parse{
				Tree:       d.tree(root),
				Score:      math.Log(score) + sentence.Scale,
				Improvised: s.unseen > searches[0].unseen,
			}, nil
		}
	}
	return engine.Parse{Tree: d.fragments(), Score: math.Inf(-1), Partial: true}, nil
}

// bestRoot returns the item that makes the likeliest tree, or 0, and that tree's score.
func (d *decoder) bestRoot() (root int32, best float64) {
	if len(d.cell(0, len(d.sentence.Tokens))[complete]) == 0 {
		return 0, 0
	}
	// The cell of the whole sentence was filled last, so its items start at d.first.
	roots := d.modifierDistribution(rootState, lexeme{})
	for id := d.first; int(id) < len(d.items); id++ {
		s := d.signatureOf(id)
		if s.stage != complete || !d.satisfiesPins(id) {
			continue
		}
		word := d.candidates[s.head]
		p := d.attachment(&roots, modifier{label: s.parent, lexeme: word.lexeme}, word.base)
		if score := d.items[id].score * float64(p); score > best {
			root, best = id, score
		}
	}
	return root, best
}
