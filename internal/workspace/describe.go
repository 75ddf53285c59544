package workspace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// DescribeCorrection says what a correction did, and whether it is applied.
func DescribeCorrection(c Correction) string {
	switch {
	case !c.IsApplied:
		return "not applied: " + c.What
	case c.IsGone:
		return "no longer in the corpus: " + c.What
	}
	return c.What
}

// Describe writes what stands at a place a node a line, with all that an edit can
// change, so that two versions can be compared line by line.
func Describe(states []State) (lines []string) {
	if len(states) == 0 {
		return []string{"(the journal does not have its text)"}
	}
	var walk func(t *corpus.Tree, indent string)
	walk = func(t *corpus.Tree, indent string) {
		label := strings.TrimSuffix(t.Label+"-"+t.Function, "-")
		lines = append(lines, indent+strings.Join(strings.Fields(strings.Join([]string{label, t.Word, features(t)}, " ")), " "))
		for _, c := range slices.Concat(t.Children, t.Parts) {
			walk(c, indent+" ")
		}
	}
	for _, s := range states {
		if s.Mark != "" {
			lines = append(lines, "mark: "+string(s.Mark))
		}
		if s.Note != "" {
			lines = append(lines, "note: "+s.Note)
		}
		for _, p := range s.Problems {
			lines = append(lines, string(p.Kind)+": "+p.Message)
		}
		words := s.Words()
		for _, p := range s.Pins {
			if p.Start >= 0 && p.Start < p.End && p.End <= len(words) {
				lines = append(lines, fmt.Sprintf("pin: %s %s %s", p.Kind, p.Label, text.Quote(strings.Join(words[p.Start:p.End], " "))))
			}
		}
		walk(s.Tree, "")
	}
	return lines
}

func features(t *corpus.Tree) string {
	if t.Lemma+t.Subcat+t.Morph == "" {
		return ""
	}
	return "(" + strings.Join(strings.Fields(t.Lemma+" "+t.Subcat+" "+t.Morph), " ") + ")"
}
