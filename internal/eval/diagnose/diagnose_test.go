package diagnose

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
	"github.com/ftbtui/ftbtui/parser"
)

func TestEachCauseIsOneError(t *testing.T) {
	for _, c := range []struct{ gold, test, want string }{
		{
			`(SENT (VN (V met)) (NP (DET cent) (NC salariés) (PP (P+D du) (NP (NC site))))
				(PP (P en) (NP (NC congé))) (PONCT .))`,
			`(SENT (VN (V met)) (NP (DET cent) (NC salariés) (PP (P+D du) (NP (NC site)
				(PP (P en) (NP (NC congé))) (PONCT .)))))`,
			"PP attachment. « en congé » is under NP « site »; gold has it under SENT.",
		},
		{
			"(SENT (NP (NC vins) (PP (P de) (NP (NC Loire) (COORD (CC et) (NP (NC Rhône)))))))",
			"(SENT (NP (NC vins) (PP (P de) (NP (NC Loire))) (COORD (CC et) (NP (NC Rhône)))))",
			"Coordination. « et Rhône » is under NP « vins de Loire »; gold has it under NP « Loire ».",
		},
		{
			"(SENT (VN (V voit)) (NP (NPP Luc)) (VPinf (VN (VINF partir))))",
			"(SENT (VN (V voit)) (NP (NPP Luc) (VPinf (VN (VINF partir)))))",
			"VPinf or VPpart attachment. « partir » is under NP « Luc »; gold has it under SENT.",
		},
		{
			"(SENT (VN (V est) (ADV donc) (VPP parti)) (ADV hier))",
			"(SENT (VN (V est) (ADV donc) (VPP parti) (ADV hier)))",
			"Verbal nucleus. « hier » is under VN « est donc parti »; gold has it under SENT.",
		},
		{
			"(SENT (ADV Seul) (NP (DET le) (NC roi)) (VN (V dort)))",
			"(SENT (NP (ADV Seul) (DET le) (NC roi)) (VN (V dort)))",
			"Modifier attachment. « Seul » is under NP « le roi »; gold has it under SENT.",
		},
		{
			"(SENT (NP (NC maire) (NP (NPP Luc) (NPP Roy))) (V dort))",
			"(SENT (NP (NC maire) (NPP Luc) (NPP Roy)) (V dort))",
			"NP structure. « Luc Roy » is no phrase of its own; gold makes it NP.",
		},
		{
			"(SENT (V dit) (Ssub (CS que) (V oui)))",
			"(SENT (V dit) (Srel (CS que) (V oui)))",
			"Label. « que oui » is labelled Srel; gold has Ssub.",
		},
		{
			"(SENT (V dort) (ADV bien))",
			"(SENT (V dort) (AdP (ADV bien)))",
			"Unary. « bien » is made AdP; gold has no such phrase.",
		},
		{
			"(SENT (NP (NC maire) (NC adjoint)) (V dort))",
			"(SENT (NP (NC maire) (AP (ADJ adjoint))) (V dort))",
			"Tag. « adjoint » is tagged ADJ; gold has NC.",
		},
		{
			"(SENT (PCmp (P à) (NC cause)) (V dort))",
			"(SENT (P à) (NC cause) (V dort))",
			"Compound. « à cause » is no phrase of its own; gold makes it PCmp.",
		},
		{
			"(S (VP (VB eat) (PP (IN from) (NP (NP (NNS bowls)) (PP (IN of) (NP (NN rice)))))))",
			"(S (VP (VB eat) (PP (IN from) (NP (NNS bowls))) (PP (IN of) (NP (NN rice)))))",
			"PP attachment. « of rice » is under VP « eat from bowls »; gold has it under NP « bowls ».",
		},
		{
			"(S (VP (VB eat) (PP (IN from) (NP (NNS bowls))) (PP (IN at) (NP (NN noon)))))",
			"(S (VP (VB eat) (PP (IN from) (NP (NP (NNS bowls)) (PP (IN at) (NP (NN noon)))))))",
			"PP attachment. « at noon » is under NP « bowls »; gold has it under VP « eat from bowls ».",
		},
	} {
		gold, err := corpus.ParseTree(c.gold)
		testenv.Must(t, err)
		test, err := corpus.ParseTree(c.test)
		testenv.Must(t, err)
		d := checkRepairs(t, gold, test, profile.Detect([]*corpus.Sentence{{Tree: gold}}))
		var got []string
		for _, e := range d.Errors {
			got = append(got, d.Explain(e, "gold"))
		}
		if got := strings.Join(got, "\n"); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

// checkRepairs applies the repairs to the parse. Each must leave a tree, and the last the gold one.
func checkRepairs(t *testing.T, gold, test *corpus.Tree, p *profile.Profile) *Diagnosis {
	t.Helper()
	diff := score.Compare(gold, test, p)
	d := New(diff, p)
	bag := func(brackets []score.Bracket, words []*corpus.Tree) map[span.Bracket]int {
		all := map[span.Bracket]int{}
		for _, b := range brackets {
			all[span.Bracket{Span: b.Span, Label: b.Node.Label}]++
		}
		for k, i := range d.scored {
			all[tagAt(k, words[i].Label)]++
		}
		return all
	}
	current := bag(diff.Test, diff.TestWords)
	for _, r := range d.steps {
		for _, b := range r.Old {
			current[b]--
			if current[b] == 0 {
				delete(current, b)
			}
		}
		for _, b := range r.New {
			current[b]++
		}
		for a, n := range current {
			if n < 0 || slices.ContainsFunc(r.New, func(b span.Bracket) bool { return a.Crosses(b.Span) }) {
				t.Fatalf("%+v breaks %s", r, test)
			}
		}
	}
	repairs := 0
	for _, e := range d.Errors {
		repairs += len(e.Repairs)
		if !strings.HasSuffix(d.Explain(e, "gold"), ".") || len(e.Gold)+len(e.Test) == 0 {
			t.Errorf("%+v is not explained", e)
		}
	}
	if diff.TestWords != nil && (!maps.Equal(current, bag(diff.Gold, diff.GoldWords)) || repairs != len(d.steps)) {
		t.Errorf("the repairs of %s do not give %s", test, gold)
	}
	return d
}

func TestRepairsGiveTheGoldTreeOfTheSample(t *testing.T) {
	c, err := sample.Corpus()
	testenv.Must(t, err)
	// A model of so few trees makes errors of every kind.
	m, err := parser.Train(t.Context(), c.Sentences()[:15], parser.TrainOptions{})
	testenv.Must(t, err)
	for _, s := range c.Sentences() {
		gold := transform.Surface(s.Tree)
		var tokens []parser.Token
		for _, w := range transform.Forms(gold) {
			tokens = append(tokens, parser.Token{Word: w})
		}
		r, err := m.Parse(t.Context(), tokens)
		testenv.Must(t, err)
		checkRepairs(t, gold, r.Tree, profile.Coarse())
	}
}

func TestRepairsGiveTheGoldTreeForEveryPeer(t *testing.T) {
	open := func(path string) []*corpus.Sentence {
		c, err := corpus.Open(t.Context(), path)
		testenv.Must(t, err)
		return c.Sentences()
	}
	gold := open(testenv.Data(t, "peers/gold.dev.mrg"))
	paths, _ := filepath.Glob(filepath.Join(testenv.Data(t, "peers"), "*.dev.mrg"))
	for _, path := range paths {
		var errors, wrong int
		classes := map[string]int{}
		for i, s := range open(path) {
			d := checkRepairs(t, gold[i].Tree, s.Tree, profile.Fine())
			c := d.diff.Counts
			errors += len(d.Errors)
			wrong += (c.Gold - c.Matched) + (c.Test - c.Matched) + (c.Words - c.Tagged)
			for _, e := range d.Errors {
				classes[e.Class]++
			}
		}
		t.Log(filepath.Base(path), errors, "errors for", wrong, "wrong brackets and tags:", classes)
		if 2*errors > wrong {
			t.Error("the lists are not short")
		}
	}
}
