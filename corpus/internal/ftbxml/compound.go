package ftbxml

import (
	"cmp"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A compoundPiece is one piece of a compound that other words interrupt, such as
// "à cause" in "à cause surtout de". Its attributes link it to the other pieces.
type compoundPiece struct {
	word           *format.Node
	id, next, prev string
}

// linkCompoundPieces gives a piece that has no tag or no lemma those of the piece
// that it is linked to. The pieces remain separate words.
func (r *reader) linkCompoundPieces() {
	if len(r.pieces) == 0 {
		return
	}
	byID := map[string]*format.Node{}
	for _, piece := range r.pieces {
		byID[piece.id] = piece.word
	}
	for _, piece := range r.pieces {
		for _, id := range [...]string{piece.next, piece.prev} {
			if id == "" {
				continue
			}
			if linked := byID[id]; linked != nil {
				fillTagAndLemma(piece.word, linked)
				fillTagAndLemma(linked, piece.word)
				continue
			}
			message := text.Quote(piece.word.Word) + " is linked to " + id + ", which is not in the sentence"
			r.Report(format.SplitCompound, piece.word, message)
		}
	}
}

func fillTagAndLemma(word, from *format.Node) {
	word.Label = cmp.Or(word.Label, from.Label)
	word.Lemma = cmp.Or(word.Lemma, from.Lemma)
}
