package parser

import (
	"context"
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Token is one word of a sentence to parse.
type Token struct {
	// Word is the form. The parts of a compound are joined by underscores.
	Word string
	// Tag, if it is set, is the tag that the word must have in the parse.
	Tag string
}

// A Result is the parse of one sentence.
type Result struct {
	Tree *corpus.Tree
	// Fallback is empty if Tree is the model's best tree. Otherwise it says why
	// Tree was put together some other way.
	Fallback string
	// Beliefs give the probability, given the constraints, of each phrase and tag of Tree
	// and of their likely alternatives. Only the kinds with [Abilities.Probabilities] have them.
	Beliefs []Belief
}

// Parse parses one sentence, and returns the best tree that obeys the constraints.
// It fails only if there is no token, if no tree could obey them, or if ctx is done.
func (m *Model) Parse(ctx context.Context, tokens []Token, constraints ...Constraint) (Result, error) {
	if len(tokens) == 0 {
		return Result{}, errors.New("no token to parse")
	}
	pins, err := m.pinsOf(constraints, len(tokens))
	if err != nil {
		return Result{}, err
	}
	r, err := m.search(ctx, tokens, pins)
	if err != nil || len(pins) == 0 {
		return r, err
	}
	// enforce works below the root, so the root must be a phrase that can stay.
	rootIsForbidden := slices.Contains(pins, pin.New(pin.Forbidden, span.Span{End: len(tokens)}, r.Tree.Label))
	if r.Tree.IsWord() || rootIsForbidden {
		r.Tree = &corpus.Tree{Label: m.engine.Root(), Children: []*corpus.Tree{r.Tree}}
	}
	changed := enforce(r.Tree, pins)
	if changed && r.Fallback == "" {
		r.Fallback = "the model does not know a pinned phrase, which was added to its tree"
	}
	return r, nil
}

// search runs the engine on a sentence of any length. The tree may fail to satisfy some pins.
func (m *Model) search(ctx context.Context, tokens []Token, pins []pin.Pin) (Result, error) {
	if len(tokens) > engine.MaxWords {
		return m.searchInPieces(ctx, tokens, pins)
	}
	words := make([]engine.Token, len(tokens))
	for i, t := range tokens {
		words[i] = engine.Token(t)
	}
	in := engine.Input{Tokens: words, Pins: pins, Beam: m.header.beam()}
	var starts partStarts
	if m.header.Expanded {
		in, starts = expandCompounds(in)
	}
	p, err := m.engine.Parse(ctx, in)
	if err == nil && starts != nil {
		p.Tree = contractCompounds(p.Tree, words, starts)
	}
	r := Result{Tree: p.Tree, Beliefs: beliefsOf(p.Beliefs, starts)}
	switch {
	case p.Partial:
		r.Fallback = "no complete parse, even with the widest search; the tree is a row of fragments"
	case p.Improvised:
		r.Fallback = "no complete parse, even with a wider search; the tree takes a step that training never showed"
	}
	return r, err
}
