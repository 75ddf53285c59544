package views

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// Compare and the workbench turn one kind of verdict into the other by a plain conversion.
func TestVerdictsHaveTheNumbersOfPackageScore(t *testing.T) {
	for theirs, ours := range map[score.Verdict]Verdict{
		score.Agrees:     Agrees,
		score.Mistagged:  Mistagged,
		score.Relabelled: Relabelled,
		score.Missing:    Missing,
		score.Extra:      Extra,
		score.Crossing:   Crossing,
	} {
		if Verdict(theirs) != ours {
			t.Errorf("verdict %d is %d in package score", ours, theirs)
		}
	}
}

// A label that stays over its own words meets no other label, and no branch.
func TestSVGLabelsStayOverTheirWords(t *testing.T) {
	var scene Scene
	for _, brackets := range []string{
		"(SENT (WWWWWWWWWWWW (A i) (B WWWWWWWW)) (MMMMMMMM (MMMMMMMMMMMM l)) (C .))",
		"(WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW (A i) (MMMMMMMMMMMMMMMMMMMM (B WWWWWWWW) (A l) (C .)))",
	} {
		tree, err := corpus.ParseTree(brackets)
		testenv.Must(t, err)
		scene.Columns = append(scene.Columns, Column{Tree: tree})
	}
	l := newSVGLayout(newSentence(scene))
	for _, col := range l.columns {
		for _, n := range col.nodes {
			half := textWidth(l.label(n)) / 2
			if l.x[n]-half < l.edges[n.words.Start] || l.x[n]+half > l.edges[n.words.End] {
				t.Errorf("%s sticks out", l.label(n))
			}
		}
	}
}
