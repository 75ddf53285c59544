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
	switch {
	case p.Partial:
		return Result{p.Tree, "no complete parse, even with the widest search; the tree is a row of fragments"}, err
	case p.Improvised:
		return Result{p.Tree, "no complete parse, even with a wider search; the tree takes a step that training never showed"}, err
	}
	return Result{Tree: p.Tree}, err
}

func (m *Model) parseInPieces(ctx context.Context, tokens []Token, constraints []Constraint) (Result, error) {
	root := &corpus.Tree{Label: m.engine.Root()}
	fallback := fmt.Sprintf("%d tokens, over the limit of %d; the sentence was parsed in pieces", len(tokens), engine.MaxWords)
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
		tokens = tokens[n:]
	}
	return Result{root, fallback}, nil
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
