package suspect

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A punctuationTrimmer makes brackets that differ only in punctuation equal, as scores do.
// For each position in a sentence, it holds how many words before it are not punctuation.
type punctuationTrimmer []int

func newPunctuationTrimmer(gold *corpus.Tree, p *profile.Profile) punctuationTrimmer {
	t := punctuationTrimmer{0}
	for i, w := range gold.Words() {
		t = append(t, t[i])
		if !p.IsPunctuation(w.Label) {
			t[i+1]++
		}
	}
	return t
}

// isPastEnd reports whether a bracket ends after the sentence does.
func (t punctuationTrimmer) isPastEnd(b span.Bracket) bool { return b.End >= len(t) }

// trim counts the edges of a phrase in words that are not punctuation. It leaves a tag as it is.
func (t punctuationTrimmer) trim(b span.Bracket) span.Bracket {
	if !b.IsTag {
		b.Span = span.Span{Start: t[b.Start], End: t[b.End]}
	}
	return b
}
