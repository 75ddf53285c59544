package lexicon

import "github.com/ftbtui/ftbtui/parser/internal/wire"

// Encode writes the lexicon.
func (l *Lexicon) Encode(w *wire.Writer) {
	w.Strings(l.words)
	for _, counts := range l.counts {
		w.Int(len(counts))
		for _, c := range counts {
			w.Int(c.tag)
			w.Int(c.count)
		}
	}
	w.Strings(l.guesser.names)
	w.Floats(l.guesser.weights)
}

// Decode reads what Encode wrote.
func Decode(r *wire.Reader, tags int) *Lexicon {
	l := &Lexicon{tags: tags, words: r.Strings()}
	l.counts = make([][]tagCount, len(l.words))
	for i := range l.counts {
		l.counts[i] = make([]tagCount, r.Len())
		for j := range l.counts[i] {
			l.counts[i][j] = tagCount{tag: r.Below(tags), count: r.Int()}
		}
	}
	names := r.Strings()
	weights := r.Floats()
	r.Require(len(weights) == len(names)*tags)
	l.guesser = newGuesser(names, weights, tags)
	return l
}
