package collins

import (
	"context"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Proposal is a phrase or a tag that another parser finds possible.
type Proposal struct {
	engine.Belief
	// Factor multiplies the score of a tree that has it.
	Factor float64
}

// Choose returns the best tree made of proposals, or nil. They take the place of the
// coarse grammar, and are so few that this is several times quicker than Parse.
func (m *Model) Choose(ctx context.Context, in engine.Input, proposals []Proposal) (*corpus.Tree, error) {
	tags := make([][]string, len(in.Tokens))
	var phrases []phrase
	for _, p := range proposals {
		if p.IsTag {
			tags[p.Start] = append(tags[p.Start], p.Label)
		} else if id, known := m.Phrase(p.Label); known {
			phrases = append(phrases, phrase{p.Start, p.End, id, p.Probability, p.Factor})
		}
	}
	d := m.decoder(m.PrepareAmong(in, tags))
	defer d.release()
	for _, p := range proposals {
		for i, c := range d.sentence.Choices[p.Start] {
			switch weight := &d.sentence.Choices[p.Start][i].Weight; {
			case p.IsTag && m.Public(c.Tag) == p.Label:
				*weight *= p.Factor
			case !p.IsTag:
				*weight /= math.Pow(p.Factor, p.Probability) // alike for all trees, to keep scores in range
			}
		}
	}
	d.propose(phrases)
	d.mask.fill(m, len(in.Tokens), nil, 0)
	if err := d.run(ctx, search{beam: 3e3, groupBeam: 300, cellSize: 20, unseen: unseenAmongProposals}); err != nil {
		return nil, err
	}
	if root, _ := d.bestRoot(); root != 0 {
		return d.tree(root), nil
	}
	return nil, nil //nolint:nilnil // the proposals need not make a tree that this model allows
}

// ExplainChoice is Explain, with the factors that Choose uses.
func (m *Model) ExplainChoice(tree *corpus.Tree) []engine.Event {
	events := m.Explain(tree)
	for i, e := range events {
		if e.Factor == engine.Never {
			events[i].Factor = unseenAmongProposals
		}
	}
	return events
}

// unseenAmongProposals is the chance of a step that training never showed. It is
// high, since the other parser has vouched for the phrases.
const unseenAmongProposals = 1e-4

type phrase struct {
	start, end, label   int
	probability, factor float64
}

// propose gives the mask its verdicts, with the parents that each may have.
func (d *decoder) propose(phrases []phrase) {
	k, words, labels := &d.mask, len(d.sentence.Tokens), len(d.Names)
	size := engine.SpanCount(words) * d.phrases()
	k.proposed, k.factors, k.above = engine.Resize(k.proposed, size), engine.Resize(k.factors, size), engine.Resize(k.above, words*labels)
	clear(k.proposed)
	clear(k.above)
	slices.SortStableFunc(phrases, func(a, b phrase) int { return (a.end - a.start) - (b.end - b.start) })
	for _, p := range phrases {
		parents, at := parentsAmong(phrases, p), engine.SpanIndex(p.start, p.end)*d.phrases()+p.label-d.TagCount
		k.proposed[at], k.factors[at] = coarse.Verdict{Posterior: float32(p.probability), Parents: parents}, p.factor
		for word := p.start; word < p.end; word++ {
			k.above[word*labels+p.label] |= parents
		}
	}
	for word, choices := range d.sentence.Choices {
		parents := parentsAmong(phrases, phrase{start: word, end: word + 1, label: -1})
		for _, c := range choices {
			k.above[word*labels+c.Tag] = parents
		}
	}
}

// parentsAmong goes up from a child through phrases sorted by length, as far as
// the first that is all but certain.
func parentsAmong(phrases []phrase, child phrase) (parents coarse.Set) {
	const certain = 0.99
	longest := engine.MaxWords
	for _, p := range phrases {
		if p.end-p.start > longest {
			break
		}
		if p != child && p.start <= child.start && child.end <= p.end {
			// Of two phrases over one span, either may be the upper.
			parents = parents.With(p.label)
			if p.probability > certain && (child.label < 0 || p.end-p.start > child.end-child.start) {
				longest = p.end - p.start
			}
		}
	}
	return parents
}

// mayBeUnder returns the phrases that a label may stand under, with a word as its head.
func (d *decoder) mayBeUnder(l label, word int) coarse.Set {
	if len(d.mask.proposed) == 0 {
		return coarse.Everything
	}
	return d.mask.above[word*len(d.Names)+int(l)]
}

// factor is that of the proposal that an item of the open cell completes. It may be
// above 1, so a phrase that the item already holds over this span gets 0.
func (d *decoder) factor(id int32, i, j int) float64 {
	own := d.signatures[d.items[id].signature].parent
	at := engine.SpanIndex(i, j)*d.phrases() + int(own) - d.TagCount
	for ; id >= d.first; id = d.items[id].from {
		if s := &d.signatures[d.items[id].signature]; s.stage == complete && s.parent == own {
			return 0
		}
	}
	if d.mask.proposed[at].Posterior == 0 {
		return 0
	}
	return d.mask.factors[at]
}
