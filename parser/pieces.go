package parser

import (
	"context"
	"fmt"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// searchInPieces parses a sentence that is too long for an engine. It cuts the sentence into
// pieces, parses each, and puts their trees under one root.
func (m *Model) searchInPieces(ctx context.Context, tokens []Token, pins []pin.Pin) (Result, error) {
	root := &corpus.Tree{Label: m.engine.Root()}
	var beliefs []Belief
	for start := 0; start < len(tokens); {
		piece := span.Span{Start: start, End: start + pieceLength(tokens[start:])}
		r, err := m.search(ctx, tokens[piece.Start:piece.End], pinsWithin(pins, piece))
		if err != nil {
			return Result{}, err
		}
		if r.Tree.Label == root.Label && !r.Tree.IsWord() {
			root.Children = append(root.Children, r.Tree.Children...)
		} else {
			root.Children = append(root.Children, r.Tree)
		}
		beliefs = appendPieceBeliefs(beliefs, r.Beliefs, piece, root.Label)
		start = piece.End
	}
	if beliefs != nil {
		beliefs = append(beliefs, Belief{End: len(tokens), Label: root.Label, Probability: 1})
	}
	const tooLong = "%d tokens, over the limit of %d; the sentence was parsed in pieces"
	return Result{Tree: root, Fallback: fmt.Sprintf(tooLong, len(tokens), engine.MaxWords), Beliefs: beliefs}, nil
}

// cutStrength ranks the punctuation marks after which a long sentence may be cut.
var cutStrength = map[string]int{".": 3, "?": 3, "!": 3, ";": 2, ":": 2, ",": 1}

// pieceLength returns the length of the first piece. The piece ends at the strongest punctuation
// that gives it between a quarter and two thirds of the most words that an engine takes.
func pieceLength(tokens []Token) int {
	if len(tokens) <= engine.MaxWords {
		return len(tokens)
	}
	best := engine.MaxWords * 2 / 3
	for n := best; n > engine.MaxWords/4; n-- {
		if cutStrength[tokens[n-1].Word] > cutStrength[tokens[best-1].Word] {
			best = n
		}
	}
	return best
}

// pinsWithin returns the pins that lie within a piece, with positions counted from its start.
// It leaves out a label that is forbidden over the whole piece, which may be the piece's root.
func pinsWithin(pins []pin.Pin, piece span.Span) (within []pin.Pin) {
	for _, p := range pins {
		mayForbidRoot := p.Kind == pin.Forbidden && p.Span() == piece
		if piece.Holds(p.Span()) && !mayForbidRoot {
			p.Start -= piece.Start
			p.End -= piece.Start
			within = append(within, p)
		}
	}
	return within
}

// appendPieceBeliefs appends the beliefs about a piece, with positions counted from the start of
// the sentence. It leaves out the belief in the piece's own root.
func appendPieceBeliefs(beliefs, ofPiece []Belief, piece span.Span, root string) []Belief {
	for _, b := range ofPiece {
		b.Start += piece.Start
		b.End += piece.Start
		isRoot := !b.IsTag && b.Start == piece.Start && b.End == piece.End && b.Label == root
		if !isRoot {
			beliefs = append(beliefs, b)
		}
	}
	return beliefs
}
