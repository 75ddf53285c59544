package parsing

import (
	"context"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A Draft is a sentence being typed.
type Draft interface {
	Input() entry.Input
	// Gold is its tree, or nil if the sentence is not in the corpus.
	Gold() *corpus.Tree
	Fold() int
}

// draftSlot returns the column's slot for a draft, or nil if that needs long training. Any
// model will do for a new sentence, whose fold changes with each key.
func (c *column) draftSlot(d Draft) *slot {
	candidates := []*slot{c.slot(d.Fold())}
	if d.Gold() == nil {
		candidates = append(candidates, *c.slots.Load()...)
	}
	for _, s := range candidates {
		if !s.needsLongTraining() {
			return s
		}
	}
	return nil
}

// DraftColumns counts the columns that ParseDraft would fill. It grows as slow models arrive.
func (p *Parsers) DraftColumns(d Draft) (n int) {
	for _, c := range p.columns {
		if c.draftSlot(d) != nil {
			n++
		}
	}
	return n
}

// ParseDraft parses a draft with all the columns at once, except those that need long
// training. Its only error is that of ctx.
func (p *Parsers) ParseDraft(ctx context.Context, d Draft) ([]*parsed.Parse, error) {
	parses := make([]*parsed.Parse, len(p.columns))
	in := d.Input()
	if len(in.Tokens) == 0 {
		return parses, nil
	}
	var group parallel.Group
	for i, c := range p.columns {
		if s := c.draftSlot(d); s != nil {
			group.Go(func() { parses[i] = p.parse(ctx, s, in).Scored(d.Gold(), in.Tokens, p.corpus.Profile) })
		}
	}
	group.Wait()
	return parses, ctx.Err()
}
