package parser_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func TestParsesObeyTheirConstraints(t *testing.T) {
	// Random phrases are often impossible ones, but a decoder must find most itself.
	// The plain grammar cannot make up a rule.
	for kind, share := range map[parser.Kind]float64{parser.Bigram: 0.25, parser.SisterHead: 0.25, parser.PCFG: 0.75} {
		t.Run(string(kind), func(t *testing.T) { checkConstraints(t, train(t, kind, sampleSentences(t)[30:]), share) })
	}
	t.Run("neural", func(t *testing.T) { checkConstraints(t, sampleNetwork(t), 0) })
}

func checkConstraints(outer *testing.T, m *parser.Model, shareOfFallbacks float64) {
	sentences := sampleSentences(outer)
	runs, fallbacks := 0, 0
	rapid.Check(outer, func(t *rapid.T) {
		words := transform.Forms(rapid.SampledFrom(sentences[:30]).Draw(t, "sentence").Tree)
		free := parse(outer, m, words...).Tree
		var constraints []parser.Constraint
		for range rapid.IntRange(1, 4).Draw(t, "constraints") {
			c := parser.Constraint{Start: rapid.IntRange(0, len(words)-1).Draw(t, "start"), Label: rapid.SampledFrom([]string{"NP", "PP", "Sint"}).Draw(t, "label")}
			c.End = rapid.IntRange(c.Start+1, len(words)).Draw(t, "end")
			if n := rapid.SampledFrom(slices.Collect(free.All())[1:]).Draw(t, "node"); !n.IsWord() {
				s := span.Of(free)[n]
				c = parser.Constraint{Start: s.Start, End: s.End, Label: n.Label, Forbidden: true}
			}
			if !slices.ContainsFunc(constraints, c.Conflicts) {
				constraints = append(constraints, c)
			}
		}
		r, err := m.Parse(outer.Context(), tokens(words...), constraints...)
		if err != nil || !slices.Equal(transform.Forms(r.Tree), words) {
			t.Fatalf("got %v, %v", r.Tree, err)
		}
		for _, c := range constraints {
			if (span.Find(r.Tree, span.Span{Start: c.Start, End: c.End}, c.Label) == nil) != c.Forbidden {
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
		outer.Error("too many")
	}
}

func TestConstraintsThatTheModelCannotMeet(t *testing.T) {
	m := train(t, parser.Model2, open(t, "testdata/tiny.mrg"))
	long := tokens(slices.Repeat([]string{"Le", "chat", "dort", "."}, 65)...)
	for _, c := range []parser.Constraint{{Start: 1, End: 3, Label: "NEW"}, {Start: 2, End: 250, Label: "NP"}} {
		r, err := m.Parse(t.Context(), long[:max(4, c.End+2)], c)
		if err != nil || span.Find(r.Tree, span.Span{Start: c.Start, End: c.End}, c.Label) == nil || r.Fallback == "" {
			t.Errorf("%+v: %q, %v", c, r.Fallback, err)
		}
	}
	for want, constraints := range map[string][]parser.Constraint{
		"contradicts":         {{Start: 0, End: 2, Label: "NP"}, {Start: 1, End: 3, Label: "VN"}},
		"not a labelled span": {{Start: 3, End: 5, Label: "NP"}},
		"cannot be forbidden": {{End: 4, Label: "SENT", Forbidden: true}},
	} {
		if _, err := m.Parse(t.Context(), long[:4], constraints...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A corrector mends a parse as a user would, from the left.
type corrector struct {
	gold        *corpus.Tree
	tokens      []parser.Token
	constraints []parser.Constraint
}

// fixFirst corrects the leftmost wrong tag or missing bracket, the largest first,
// and notes it as a constraint. An extra bracket is removed only when nothing is
// missing: it is often a right one with a wrong edge. It reports false at the end.
func (c *corrector) fixFirst(tree *corpus.Tree) bool {
	d := score.Compare(c.gold, tree, profile.Fine())
	spans, first, fix := span.Of(tree), span.Span{Start: len(c.tokens)}, func() {}
	maps.Copy(spans, span.Of(c.gold))
	offer := func(n *corpus.Tree, f func()) {
		if s := spans[n]; s.Start < first.Start || s.Start == first.Start && s.End > first.End {
			first, fix = s, f
		}
	}
	for _, b := range d.Gold {
		if s := spans[b.Node]; b.Verdict != score.Agrees {
			offer(b.Node, func() {
				c.constrain(parser.Constraint{Start: s.Start, End: s.End, Label: b.Node.Label})
				if b.Verdict == score.Relabelled && b.Against[0] != tree {
					b.Against[0].Label = b.Node.Label
				} else {
					span.Impose(tree, &corpus.Tree{Label: b.Node.Label}, s)
				}
			})
		}
	}
	for _, b := range d.Test {
		if s := spans[b.Node]; b.Verdict == score.Extra && d.Counts.Matched == d.Counts.Gold {
			offer(b.Node, func() {
				c.constrain(parser.Constraint{Start: s.Start, End: s.End, Label: b.Node.Label, Forbidden: true})
				span.Dissolve(tree, func(n *corpus.Tree) bool { return n == b.Node })
			})
		}
	}
	for i, w := range d.TestWords {
		if tag := d.GoldWords[i].Label; w.Label != tag {
			offer(w, func() { w.Label, c.tokens[i].Tag = tag, tag })
		}
	}
	fix()
	return first.Start < len(c.tokens)
}

func (c *corrector) constrain(k parser.Constraint) {
	c.constraints = append(slices.DeleteFunc(c.constraints, k.Conflicts), k)
}

// corrections counts the fixes that turn a model's parse into the gold tree.
func corrections(t testing.TB, m *parser.Model, gold *corpus.Tree, reparse bool) (n int) {
	c := corrector{gold: gold, tokens: tokens(transform.Forms(gold)...)}
	for tree := parse(t, m, transform.Forms(gold)...).Tree; c.fixFirst(tree); n++ {
		// Where a constraint cannot say what is wrong, as for a doubled phrase, the
		// same fix would come back for ever.
		last := len(c.constraints) - 1
		reparse = reparse && n < 10*len(c.tokens) && (last < 0 || slices.Index(c.constraints, c.constraints[last]) == last)
		if reparse {
			r, err := m.Parse(t.Context(), c.tokens, c.constraints...)
			testenv.Must(t, err)
			tree = r.Tree
		}
	}
	return n
}

func TestSimulatedCorrectionOfSequoia(t *testing.T) {
	m, dev := train(t, parser.Bigram, open(t, testenv.Data(t, "sequoia/train.mrg"))), open(t, testenv.Data(t, "sequoia/dev.mrg"))
	var without, with int
	for _, s := range dev {
		without, with = without+corrections(t, m, s.Tree, false), with+corrections(t, m, s.Tree, true)
	}
	t.Logf("corrections a sentence: %.2f without reparsing, %.2f with", float64(without)/float64(len(dev)), float64(with)/float64(len(dev)))
	if with >= without {
		t.Error("reparsing saves nothing")
	}
}
