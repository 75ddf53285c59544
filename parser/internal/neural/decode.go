package neural

import (
	"cmp"
	"context"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Parse returns the best tree with its functions, and gives it no Score.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	p := m.runNetwork(in.Tokens)
	defer m.passes.Put(p)
	b := m.computeBeliefs(p, in)
	root, err := m.choose(ctx, b, in)
	err = cmp.Or(err, ctx.Err())
	if err != nil {
		return engine.Parse{}, err
	}
	if root != nil {
		b.raiseChosen(root, m.labels)
	} else {
		root = m.withoutGrammar(b, in.Tokens)
	}
	m.addFunctions(p, root)
	return engine.Parse{Tree: root, Beliefs: b.list(m.labels, in.Tokens, minProbability)}, nil
}

// addFunctions gives each node of a sentence's tree its likeliest function.
func (m *Model) addFunctions(p *pass, root *corpus.Tree) {
	functions := m.labels.functions.names
	roles := m.labels.roles(root, m.profile)
	p.scoreRoles(p.sentences[0], roles)
	for i, r := range roles {
		r.node.Function = functions[likeliest(p.scores.Row(i)[:len(functions)])]
	}
}
