package collins

import (
	"context"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Proposal is a phrase or a tag that another parser finds possible.
type Proposal struct {
	engine.Belief
	// Factor multiplies the score of a tree that has it.
	Factor float64
}

// Choose returns the best tree that is made only of proposals, or nil. The proposals replace the
// coarse grammar, and are so few that this is several times quicker than Parse.
func (m *Model) Choose(ctx context.Context, in engine.Input, proposals []Proposal) (*corpus.Tree, error) {
	tags := make([][]string, len(in.Tokens))
	var phrases []proposedPhrase
	for _, p := range proposals {
		if p.IsTag {
			tags[p.Start] = append(tags[p.Start], p.Label)
		} else if id, known := m.Phrase(p.Label); known {
			phrases = append(phrases, proposedPhrase{p.Span, id, p.Probability, p.Factor})
		}
	}
	d := m.decoder(m.PrepareAmong(in, tags))
	defer d.release()
	d.weighWords(proposals)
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

// weighWords multiplies the weight of each proposed tag by its factor. It also divides out the
// expected factor of each phrase at the phrase's first word. That changes all trees alike, and
// keeps their scores within the range of a float.
func (d *decoder) weighWords(proposals []Proposal) {
	for _, p := range proposals {
		choices := d.sentence.Choices[p.Start]
		for i := range choices {
			switch {
			case !p.IsTag:
				choices[i].Weight /= math.Pow(p.Factor, p.Probability)
			case d.Public(choices[i].Tag) == p.Label:
				choices[i].Weight *= p.Factor
			}
		}
	}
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
// high, since the other parser already finds the phrases likely.
const unseenAmongProposals = 1e-4

// A proposedPhrase is a proposal with its label numbered.
type proposedPhrase struct {
	span.Span
	label               int // or noPhrase
	probability, factor float64
}

// noPhrase is the label of a proposedPhrase that stands for a word.
const noPhrase = -1

func (p *proposedPhrase) length() int { return p.End - p.Start }

// propose puts the phrases in the mask, each with the parents that it may have.
func (d *decoder) propose(phrases []proposedPhrase) {
	k := &d.mask
	words := len(d.sentence.Tokens)
	labels := len(d.Names)
	size := engine.SpanCount(words) * d.phrases()
	k.proposed = engine.Resize(k.proposed, size)
	k.factors = engine.Resize(k.factors, size)
	k.parents = engine.Resize(k.parents, words*labels)
	clear(k.proposed)
	clear(k.parents)
	slices.SortStableFunc(phrases, func(a, b proposedPhrase) int { return a.length() - b.length() })
	for _, p := range phrases {
		parents := parentsAmong(phrases, p)
		at := d.proposalIndex(p.Start, p.End, p.label)
		k.proposed[at] = coarse.Marginal{Posterior: float32(p.probability), Parents: parents}
		k.factors[at] = p.factor
		for word := p.Start; word < p.End; word++ {
			k.parents[word*labels+p.label] |= parents
		}
	}
	for word, choices := range d.sentence.Choices {
		parents := parentsAmong(phrases, proposedPhrase{Span: span.Span{Start: word, End: word + 1}, label: noPhrase})
		for _, c := range choices {
			k.parents[word*labels+c.Tag] = parents
		}
	}
}

// proposalIndex returns the place of a labelled span in mask.proposed and mask.factors.
func (d *decoder) proposalIndex(i, j, label int) int {
	return engine.SpanIndex(i, j)*d.phrases() + label - d.TagCount
}

// parentsAmong returns the labels of the phrases that could be a child's parent. These are the
// phrases that hold the child, up to the shortest that is almost certain. phrases must be sorted
// by length.
func parentsAmong(phrases []proposedPhrase, child proposedPhrase) (parents coarse.Set) {
	const almostCertain = 0.99
	longest := engine.MaxWords
	for i := range phrases {
		p := &phrases[i]
		if p.length() > longest {
			break
		}
		if !p.Holds(child.Span) || *p == child {
			continue
		}
		parents = parents.With(p.label)
		// A phrase with the child's own span could also be below the child.
		isAbove := child.label == noPhrase || p.length() > child.length()
		if isAbove && p.probability > almostCertain {
			longest = p.length()
		}
	}
	return parents
}

// allowedParents returns the phrases that may be the parent of a label headed by a word.
func (d *decoder) allowedParents(l label, word int) coarse.Set {
	if len(d.mask.proposed) == 0 {
		return coarse.Everything
	}
	return d.mask.parents[word*len(d.Names)+int(l)]
}

// proposalFactor returns the factor of the proposal that an item of the open cell completes, or 0
// if there is none. It also returns 0 if the item already has that phrase over this span: a factor
// may be above 1, so that repeating the phrase would raise the score without end.
func (d *decoder) proposalFactor(id int32, i, j int) float64 {
	own := d.signatureOf(id).parent
	for ; id >= d.first; id = d.items[id].from {
		if s := d.signatureOf(id); s.stage == complete && s.parent == own {
			return 0
		}
	}
	at := d.proposalIndex(i, j, int(own))
	if d.mask.proposed[at].Posterior == 0 {
		return 0
	}
	return d.mask.factors[at]
}
