package parser_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser"
)

func TestParsesObeyTheirConstraints(t *testing.T) {
	// Random phrases are often impossible ones, but a decoder must satisfy most constraints without
	// a fallback. The plain grammar fails most often, since it cannot make up a rule.
	mostFallbacks := map[parser.Kind]float64{parser.Bigram: 0.25, parser.SisterHead: 0.25, parser.PCFG: 0.75}
	for kind, share := range mostFallbacks {
		t.Run(string(kind), func(t *testing.T) {
			checkConstraints(t, train(t, kind, sampleSentences(t)[heldOutSentences:]), share)
		})
	}
	t.Run("neural", func(t *testing.T) { checkConstraints(t, sampleNetwork(t), 0) })
}

// drawConstraint forbids a phrase of a parse, or requires a random one.
func drawConstraint(t *rapid.T, parse *corpus.Tree) parser.Constraint {
	words := len(parse.Words())
	start := rapid.IntRange(0, words-1).Draw(t, "start")
	label := rapid.SampledFrom([]string{"NP", "PP", "Sint"}).Draw(t, "label")
	end := rapid.IntRange(start+1, words).Draw(t, "end")
	node := rapid.SampledFrom(slices.Collect(parse.All())[1:]).Draw(t, "node")
	if node.IsWord() {
		return parser.Constraint{Start: start, End: end, Label: label}
	}
	s := span.Of(parse)[node]
	return parser.Constraint{Start: s.Start, End: s.End, Label: node.Label, Forbidden: true}
}

func satisfies(tree *corpus.Tree, c parser.Constraint) bool {
	hasPhrase := span.Find(tree, span.Span{Start: c.Start, End: c.End}, c.Label) != nil
	return hasPhrase != c.Forbidden
}

func TestConflicts(t *testing.T) {
	np := parser.Constraint{Start: 1, End: 3, Label: "NP"}
	for other, want := range map[parser.Constraint]bool{
		{Start: 2, End: 4, Label: "PP"}:                  true,
		{Start: 1, End: 3, Label: "NP", Forbidden: true}: true,
		{Start: 1, End: 4, Label: "PP"}:                  false,
		{Start: 1, End: 3, Label: "PP", Forbidden: true}: false,
		{Start: 2, End: 4, Label: "NP", Forbidden: true}: false,
	} {
		if np.Conflicts(other) != want || other.Conflicts(np) != want {
			t.Errorf("%+v: want %t", other, want)
		}
	}
}

func checkConstraints(outer *testing.T, m *parser.Model, shareOfFallbacks float64) {
	sentences := sampleSentences(outer)
	runs, fallbacks := 0, 0
	rapid.Check(outer, func(t *rapid.T) {
		words := transform.Forms(rapid.SampledFrom(sentences[:heldOutSentences]).Draw(t, "sentence").Tree)
		free := parse(outer, m, words...).Tree
		var constraints []parser.Constraint
		for range rapid.IntRange(1, 4).Draw(t, "constraints") {
			c := drawConstraint(t, free)
			if !slices.ContainsFunc(constraints, c.Conflicts) {
				constraints = append(constraints, c)
			}
		}
		r, err := m.Parse(outer.Context(), tokens(words...), constraints...)
		if err != nil || !slices.Equal(transform.Forms(r.Tree), words) {
			t.Fatalf("got %v, %v", r.Tree, err)
		}
		for _, c := range constraints {
			if !satisfies(r.Tree, c) {
				t.Fatalf("%s breaks %+v", r.Tree, c)
			}
		}
		runs++
		if r.Fallback != "" {
			fallbacks++
		}
	})
	outer.Logf("%d fallbacks in %d", fallbacks, runs)
	if float64(fallbacks) > shareOfFallbacks*float64(runs) {
		outer.Error("too many fallbacks")
	}
}

func TestConstraintsThatTheModelCannotMeet(t *testing.T) {
	m := train(t, parser.Model2, open(t, "testdata/tiny.mrg"))
	long := tokens(slices.Repeat([]string{"Le", "chat", "dort", "."}, 65)...)
	for _, c := range []parser.Constraint{{Start: 1, End: 3, Label: "NEW"}, {Start: 2, End: 250, Label: "NP"}} {
		r, err := m.Parse(t.Context(), long[:max(4, c.End+2)], c)
		if err != nil || !satisfies(r.Tree, c) || r.Fallback == "" {
			t.Errorf("%+v: %q, %v", c, r.Fallback, err)
		}
	}
	for want, constraints := range map[string][]parser.Constraint{
		"contradicts":         {{Start: 0, End: 2, Label: "NP"}, {Start: 1, End: 3, Label: "VN"}},
		"not a labelled span": {{Start: 3, End: 5, Label: "NP"}},
		"cannot be forbidden": {{End: 4, Label: "SENT", Forbidden: true}},
	} {
		_, err := m.Parse(t.Context(), long[:4], constraints...)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
