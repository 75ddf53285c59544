package collins

import (
	"math"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

var (
	model2   = Variant{Subcats: true}
	bigram   = Variant{Subcats: true, Memory: Label}
	variants = []Variant{
		{}, model2, bigram, {Memory: Sister}, {Subcats: true, Memory: FlatLabel},
		{Subcats: true, Memory: Label, Clitics: true}, {Subcats: true, BaseNPs: true, Rare: 2},
	}
)

// In these trees, avec depends on mange and sans on the noun.
var attachments = []string{
	"(SENT (NP-SUJ (NPP Luc)) (VN (V mange)) (NP-OBJ (DET une) (NC soupe)) (PP-MOD (P avec) (NP (NC plaisir))))",
	"(SENT (NP-SUJ (NPP Luc)) (VN (V mange)) (NP-OBJ (DET une) (NC soupe) (PP (P sans) (NP (NC sel)))))",
	"(SENT (NP-SUJ (NPP Luc)) (VN (V dort)))",
}

func train(t *testing.T, v Variant, brackets ...string) *Model {
	t.Helper()
	var trees []*corpus.Tree
	for _, b := range brackets {
		tree, err := corpus.ParseTree(b)
		testenv.Must(t, err)
		trees = append(trees, tree)
	}
	v.Smoothing = 5
	m, err := Train(t.Context(), trees, profile.Fine(), v)
	testenv.Must(t, err)
	return m
}

func (m *Model) label(name string) label {
	if id, ok := m.Phrase(name); ok {
		return label(id)
	}
	id, _ := m.Tag(&corpus.Tree{Label: name})
	return label(id)
}

func (m *Model) lexeme(word, tag string) lexeme { return lexeme{m.Word(word), m.label(tag)} }

func near(a, b float32) bool { return math.Abs(float64(a-b)) < 1e-5 }

func input(words ...string) (in engine.Input) {
	for _, w := range words {
		in.Tokens = append(in.Tokens, engine.Token{Word: w})
	}
	return in
}

func TestWordsDecideAnAttachment(t *testing.T) {
	for _, v := range []Variant{{}, model2, bigram} {
		m := train(t, v, attachments...)
		for preposition, want := range map[string]string{
			"avec": "(SENT (NP (NPP Luc)) (VN (V mange)) (NP (DET une) (NC soupe)) (PP (P avec) (NP (NC pain))))",
			"sans": "(SENT (NP (NPP Luc)) (VN (V mange)) (NP (DET une) (NC soupe) (PP (P sans) (NP (NC pain)))))",
		} {
			in := input("Luc", "mange", "une", "soupe", preposition, "pain")
			in.Tokens[5].Tag = "NC"
			if p, err := m.Parse(t.Context(), in); err != nil || p.Tree.String() != want {
				t.Errorf("%+v: got %s, %v", v, p.Tree, err)
			}
		}
	}
}

// Each value is worked out from Arun's equations 4.24 and 4.25 and tables D.1 to D.4.
func TestProbabilitiesOfATinyTreebank(t *testing.T) {
	check := func(what string, got, want float32) {
		t.Helper()
		if !near(got, want) {
			t.Errorf("%s = %v, want %v", what, got, want)
		}
	}
	mix := func(count, diversity, own, shorter float32) float32 {
		lambda := count / (count + 5*diversity)
		return lambda*own + (1-lambda)*shorter
	}
	m := train(t, model2, attachments...)
	sent, np, vn, pp := m.label("SENT"), m.label("NP"), m.label("VN"), m.label("PP")

	// soupe heads 2 NPs and NC heads 4, always as the head child; NC does in 4 of all 7.
	soupe := m.lexeme("soupe", "NC")
	check("P(NC | NP, soupe)", m.headChild(np, m.label("NC"), soupe), mix(2, 1, 1, mix(4, 1, 1, 4.0/7)))

	// dort has no right argument in 1 of 1; verbs and SENTs in 1 of 3.
	for f, p := range m.subcats(sent, vn, m.lexeme("dort", "V"), right) {
		if f == 0 {
			check("P(no argument | dort)", p, mix(1, 1, 1, 1.0/3))
		}
	}

	// After the object of mange come a PP once and STOP twice, and so at every
	// level of back-off.
	mange := m.lexeme("mange", "V")
	afterObject := m.modifierDistribution(state{parent: sent, head: vn, prev: other, side: right}, mange)
	avec := modifier{label: pp, lexeme: m.lexeme("avec", "P")}
	check("P(PP, P | mange)", m.attachment(&afterObject, avec, 0), 1.0/3)
	// That PP's word is avec in 1 of 1 at both levels, and P(avec | P) is 1 in 2.
	check("P(PP, P, avec | mange)", m.attachment(&afterObject, avec, 0.5)*0.5, mix(1, 1, 1, mix(1, 1, 1, 0.5))/3)

	// Right of soupe in an NP, 1 of 2 stop; of an NC, 3 of 4; of any child, 7 of 8.
	m = train(t, Variant{Memory: Sister}, attachments...)
	afterNoun := m.modifierDistribution(m.begin(np, m.label("NC"), 0, right), m.lexeme("soupe", "NC"))
	check("P(STOP | NP, soupe)", m.stopping(&afterNoun), mix(2, 2, 0.5, mix(4, 2, 0.75, mix(4, 2, 0.75, 7.0/8))))
}

func TestEachDistributionSumsToOne(t *testing.T) {
	for _, v := range variants {
		const withClitic = "(SENT (NP-MOD (NC soir)) (VN (CLS il) (V dort)))"
		m := train(t, v, append([]string{withClitic}, attachments...)...)
		events := m.events()
		outcomes := map[uint32]bool{}
		for _, e := range events {
			outcomes[e.outcome] = true
		}
		for _, e := range events {
			// Also for a word that was never seen in the context.
			for _, given := range []lexeme{e.given, {m.Word("luc"), e.given.tag}, m.lexeme("sel", "NC")} {
				s := stateOf(e.context)
				isModifier := e.context&familyMask == modifierFamily
				b := m.distribution(e.context, given, nil)
				if isModifier {
					b = m.modifierDistribution(s, given)
				}
				var sum float32
				for outcome := range outcomes {
					p, _, _ := m.probability(&b, outcome)
					sum += p
					if isModifier && p > 0 {
						checkModifier(t, m, s, &b, modifierOf(outcome, 0), p)
					}
				}
				if !near(sum, 1) {
					t.Errorf("%+v: %+v sums to %v", v, s, sum)
				}
			}
		}
	}
}

// checkModifier checks that a modifier obeys the frame, and that its words share its probability.
func checkModifier(t *testing.T, m *Model, s state, b *backoff, mod modifier, p float32) {
	t.Helper()
	_, required := m.remainingFrame(s.frame, mod.label)
	stopsEarly := mod.label == stop && s.frame != 0
	if stopsEarly || mod.argument && !required {
		t.Errorf("%+v allows %+v", s, mod)
	}
	sum := float32(0)
	for word := range uint32(len(m.Words)) {
		if c := m.candidate(word, 0, int(mod.tag)); c.word == word {
			mod.word = word
			sum += m.attachment(b, mod, c.base) * c.base
		}
	}
	if mod.label != stop && !near(sum, p) {
		t.Errorf("the words of %+v in %+v sum to %v of %v", mod, s, sum, p)
	}
}

func TestWhereThePreviousLabelIsKept(t *testing.T) {
	tests := []struct {
		variant  Variant
		parent   string
		wantKept bool
	}{
		{model2, "SENT", false},
		{model2, "NP", false},
		{Variant{Memory: FlatLabel}, "SENT", true},
		{Variant{Memory: FlatLabel}, "NP", false},
		{bigram, "SENT", true},
		{bigram, "NP", true},
	}
	for _, test := range tests {
		m := train(t, test.variant, attachments...)
		before := state{parent: m.label(test.parent)}
		afterNP := m.after(before, m.label("NP"), false, 0)
		afterPP := m.after(before, m.label("PP"), false, 0)
		if kept := afterNP != afterPP; kept != test.wantKept {
			t.Errorf("%+v: got %+v and %+v", test, afterNP, afterPP)
		}
	}
}

func TestANucleusWithItsSubjectWantsNoOther(t *testing.T) {
	const withClitic = "(SENT (NP-SUJ (NC soir)) (VN (CLS il) (V dort)))"
	m := train(t, Variant{Subcats: true, Clitics: true}, append([]string{withClitic}, attachments...)...)
	for head, wanted := range map[label]bool{m.cliticVN: false, m.label("VN"): true} {
		frames := 0
		for f, p := range m.subcats(m.label("SENT"), head, m.lexeme("dort", "V"), left) {
			frames++
			if (f != 0) != wanted || !near(p, 1) {
				t.Errorf("%s: frame %d has %v", m.name(head), f, p)
			}
		}
		if frames != 1 {
			t.Errorf("%s has %d frames", m.name(head), frames)
		}
	}
}

func TestAFailedSearchIsWidened(t *testing.T) {
	m := train(t, model2, attachments...)
	sentence := m.Prepare(input("Luc", "dort"))
	hopeless := search{guide: coarse.Pruning{Threshold: 2}, beam: 1, groupBeam: 1, cellSize: 1}
	p, err := m.parse(t.Context(), sentence, []search{hopeless, searchWithBeam(DefaultBeam)})
	if err != nil || p.Partial || p.Tree.String() != "(SENT (NP (NPP Luc)) (VN (V dort)))" {
		t.Errorf("got %+v, %v", p, err)
	}
	p, err = m.parse(t.Context(), sentence, []search{hopeless})
	if err != nil || !p.Partial || p.Tree.String() != "(SENT (NPP Luc) (V dort))" {
		t.Errorf("without a wider search, got %+v, %v", p, err)
	}
}
