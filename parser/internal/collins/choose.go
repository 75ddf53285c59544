package collins

import (
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Choose returns the likeliest tree made of the phrases and tags that another
// parser proposes, or nil. They take the place of the coarse grammar, and are so
// few that this is several times quicker than Parse.
func (m *Model) Choose(ctx context.Context, tokens []engine.Token, proposed []engine.Belief) (*corpus.Tree, error) {
	tags := make([][]string, len(tokens))
	var phrases []proposal
	for _, b := range proposed {
		if b.IsTag {
			tags[b.Start] = append(tags[b.Start], b.Label)
		} else if id, known := m.Phrase(b.Label); known {
			phrases = append(phrases, proposal{b.Start, b.End, id, float32(b.Probability)})
		}
	}
	d := m.decoder(m.PrepareAmong(tokens, tags))
	defer d.release()
	d.propose(phrases)
	d.mask.fill(m, len(tokens), nil, 0)
	if err := d.run(ctx, search{beam: 1e3, groupBeam: 300, cellSize: 20, unseen: unseen}); err != nil {
		return nil, err
	}
	if root, _ := d.bestRoot(); root != 0 {
		return d.tree(root), nil
	}
	return nil, nil //nolint:nilnil // the proposals need not make a tree that this model allows
}

type proposal struct {
	start, end, label int
	probability       float32
}

// propose gives the mask its verdicts, with the parents that each may have.
func (d *decoder) propose(phrases []proposal) {
	k, words, labels := &d.mask, len(d.sentence.Tokens), len(d.Names)
	k.proposed, k.above = engine.Resize(k.proposed, engine.Span(0, words+1)*d.phrases()), engine.Resize(k.above, words*labels)
	clear(k.proposed)
	clear(k.above)
	slices.SortStableFunc(phrases, func(a, b proposal) int { return (a.end - a.start) - (b.end - b.start) })
	for _, p := range phrases {
		parents := parentsAmong(phrases, p)
		k.proposed[engine.Span(p.start, p.end)*d.phrases()+p.label-d.TagCount] = coarse.Verdict{Posterior: p.probability, Parents: parents}
		for word := p.start; word < p.end; word++ {
			k.above[word*labels+p.label] |= parents
		}
	}
	for word, choices := range d.sentence.Choices {
		parents := parentsAmong(phrases, proposal{word, word + 1, -1, 0})
		for _, c := range choices {
			k.above[word*labels+c.Tag] = parents
		}
	}
}

// parentsAmong goes up from a child through phrases sorted by length, as far as
// the first that is all but certain.
func parentsAmong(phrases []proposal, child proposal) (parents coarse.Set) {
	const certain = 0.99
	longest := engine.MaxWords
	for _, p := range phrases {
		if p.end-p.start > longest {
			break
		}
		if p != child && p.start <= child.start && child.end <= p.end {
			// Of two phrases over one span, either may be the upper.
			if parents = parents.With(p.label); p.probability > certain && (child.label < 0 || p.end-p.start > child.end-child.start) {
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
