package parser

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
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
	// Beliefs give the probability of each phrase and tag of Tree, and of the others
	// that have a chance, given the constraints. Only a Neural model has them.
	Beliefs []Belief
}

// Parse parses one sentence, and returns the best tree that obeys the constraints.
// It fails only if there is no token, if no tree could obey them, or if ctx is done.
func (m *Model) Parse(ctx context.Context, tokens []Token, constraints ...Constraint) (Result, error) {
	if len(tokens) == 0 {
		return Result{}, errors.New("no token to parse")
	}
	if err := m.validate(constraints, len(tokens)); err != nil {
		return Result{}, err
	}
	r, err := m.decode(ctx, tokens, constraints)
	if err != nil || len(constraints) == 0 {
		return r, err
	}
	if r.Tree.IsWord() || slices.Contains(constraints, Constraint{0, len(tokens), r.Tree.Label, true}) {
		r.Tree = &corpus.Tree{Label: m.engine.Root(), Children: []*corpus.Tree{r.Tree}}
	}
	if enforce(r.Tree, constraints) && r.Fallback == "" {
		r.Fallback = "the model does not know a pinned phrase, which was added to its tree"
	}
	return r, nil
}

func (m *Model) decode(ctx context.Context, tokens []Token, constraints []Constraint) (Result, error) {
	if len(tokens) > engine.MaxWords {
		return m.parseInPieces(ctx, tokens, constraints)
	}
	in := engine.Input{Beam: m.header.beam(), Tokens: make([]engine.Token, len(tokens))}
	for _, c := range constraints {
		in.Constraints = append(in.Constraints, engine.Constraint(c))
	}
	for i, t := range tokens {
		in.Tokens[i] = engine.Token(t)
	}
	seen, starts := in, []int(nil)
	if m.header.Expanded {
		seen, starts = expand(in)
	}
	p, err := m.engine.Parse(ctx, seen)
	if err == nil && starts != nil {
		p.Tree = contract(p.Tree, in.Tokens, starts)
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

func (m *Model) parseInPieces(ctx context.Context, tokens []Token, constraints []Constraint) (Result, error) {
	root := &corpus.Tree{Label: m.engine.Root()}
	fallback := fmt.Sprintf("%d tokens, over the limit of %d; the sentence was parsed in pieces", len(tokens), engine.MaxWords)
	var beliefs []Belief
	at := 0
	for len(tokens) > 0 {
		n := pieceLength(tokens)
		var own []Constraint
		own, constraints = within(constraints, n)
		piece, err := m.decode(ctx, tokens[:n], own)
		if err != nil {
			return Result{}, err
		}
		if t := piece.Tree; t.Label == root.Label && !t.IsWord() {
			root.Children = append(root.Children, t.Children...)
		} else {
			root.Children = append(root.Children, t)
		}
		beliefs, at, tokens = addPiece(beliefs, piece.Beliefs, at, n, root.Label), at+n, tokens[n:]
	}
	if beliefs != nil {
		beliefs = append(beliefs, Belief{End: at, Label: root.Label, Probability: 1})
	}
	return Result{root, fallback, beliefs}, nil
}

// pieceLength cuts after the strongest punctuation that leaves a fair piece.
func pieceLength(tokens []Token) int {
	if len(tokens) <= engine.MaxWords {
		return len(tokens)
	}
	strength := map[string]int{".": 3, "?": 3, "!": 3, ";": 2, ":": 2, ",": 1}
	best := engine.MaxWords * 2 / 3
	for n := best; n > engine.MaxWords/4; n-- {
		if strength[tokens[n-1].Word] > strength[tokens[best-1].Word] {
			best = n
		}
	}
	return best
}
