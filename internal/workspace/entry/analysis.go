package entry

import "github.com/ftbtui/ftbtui/internal/eval/analysis"

// ForAnalysis returns the entries that are not discarded, as package analysis takes them.
func ForAnalysis(entries []*Entry) (sentences []*analysis.Sentence) {
	for _, e := range entries {
		if e.Status == Discarded {
			continue
		}
		sentences = append(sentences, &analysis.Sentence{
			Index:       e.Index,
			Gold:        e.Tree,
			Length:      e.Length,
			Parses:      e.Parses,
			IsCorrected: e.IsCorrected(),
			IsPinned:    len(e.Pins) > 0,
		})
	}
	return sentences
}
