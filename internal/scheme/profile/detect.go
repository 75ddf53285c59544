package profile

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// Detect returns the built-in profile that knows most of the labels in the
// sentences.
func Detect(sentences []*corpus.Sentence) *Profile {
	return Best(CountLabels(sentences))
}

// Best returns the built-in profile that knows most of the labels.
func Best(labels map[string]int) *Profile {
	return slices.MaxFunc(builtins(), func(a, b *Profile) int { return a.Known(labels) - b.Known(labels) })
}

// CountLabels counts the labels in a sample of the sentences.
func CountLabels(sentences []*corpus.Sentence) map[string]int {
	const sampleSize = 100
	count := map[string]int{}
	step := max(1, len(sentences)/sampleSize)
	for i := 0; i < len(sentences); i += step {
		for n := range sentences[i].Tree.All() {
			if !n.Empty && len(n.Parts) == 0 { // a compound may have a coarser tag
				count[n.Label]++
			}
		}
	}
	return count
}

// Known sums the counts of the labels that are in the scheme.
func (p *Profile) Known(labels map[string]int) (known int) {
	for label, n := range labels {
		if p.IsTag(label) || p.IsPhrase(label) {
			known += n
		}
	}
	return known
}
