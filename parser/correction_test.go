package parser_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

// A corrector corrects a parse as a user would, from the left.
type corrector struct {
	gold        *corpus.Tree
	tokens      []parser.Token
	constraints []parser.Constraint
}

// fixFirst corrects the leftmost wrong tag or missing bracket, the largest first,
// and notes it as a constraint. An extra bracket is removed only when nothing is
// missing: it is often a right one with a wrong edge. It reports false if nothing
// is left to correct.
func (c *corrector) fixFirst(tree *corpus.Tree) bool {
	d := score.Compare(c.gold, tree, profile.Fine())
	spans := span.Of(tree)
	maps.Copy(spans, span.Of(c.gold))
	first := span.Span{Start: len(c.tokens)}
	fix := func() {}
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
			offer(w, func() {
				w.Label = tag
				c.tokens[i].Tag = tag
			})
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
		isRepeat := last >= 0 && slices.Index(c.constraints, c.constraints[last]) != last
		reparse = reparse && n < 10*len(c.tokens) && !isRepeat
		if reparse {
			r, err := m.Parse(t.Context(), c.tokens, c.constraints...)
			testenv.Must(t, err)
			tree = r.Tree
		}
	}
	return n
}

func TestSimulatedCorrectionOfSequoia(t *testing.T) {
	training, dev := openSplit(t, "sequoia")
	m := train(t, parser.Bigram, training)
	var without, with int
	for _, s := range dev {
		without += corrections(t, m, s.Tree, false)
		with += corrections(t, m, s.Tree, true)
	}
	n := float64(len(dev))
	t.Logf("corrections a sentence: %.2f without reparsing, %.2f with", float64(without)/n, float64(with)/n)
	if with >= without {
		t.Error("reparsing saves nothing")
	}
}
