package neural

import (
	"cmp"
	"context"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Parse returns the best tree with its functions, and gives it no Score.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	p := m.read(in.Tokens)
	defer m.passes.Put(p)
	b := m.believe(p, in)
	root, err := m.choose(ctx, b, in)
	err = cmp.Or(err, ctx.Err())
	if err != nil {
		return engine.Parse{}, err
	}
	if root != nil {
		b.heed(root, m.labels)
	} else {
		root = m.withoutGrammar(b, in.Tokens)
	}

	roles := m.labels.roles(root, m.profile)
	p.scoreRoles(p.sentences[0], roles)
	for i, r := range roles {
		r.node.Function = m.labels.functions.names[likeliest(p.scores.Row(i)[:len(m.labels.functions.names)])]
	}
	return engine.Parse{Tree: root, Beliefs: b.list(m.labels, in.Tokens, unlikely)}, nil
}
