package check_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// repairFirst repairs the worst finding of a file's first sentence. It returns the description of
// the fix, and the findings on the sentence once it is written again.
func repairFirst(t *testing.T, source string, parses ...*corpus.Tree) (string, []check.Finding) {
	t.Helper()
	sentences, checker := open(t, source, imposed(profile.Coarse()))
	s := sentences[0]
	findings := checker.Check(s, s)
	if len(findings) == 0 {
		t.Fatalf("%s has no finding", source)
	}
	before := s.Tree.String()
	editor := edit.Editor{Usage: usage.Count(sentences), Profile: profile.Coarse(), Format: s.File.Format}
	r := check.NewRepairer(editor, s.Tree, parses)
	what := r.Repair(findings[0])
	if s.Tree.String() != before {
		t.Errorf("the original tree became %s", s.Tree)
	}
	if what == "" {
		return "", findings
	}
	repaired, err := s.WithTree(r.Tree)
	testenv.Must(t, err)
	return what, checker.Check(repaired, s)
}

func TestARepairRemovesItsFindingAndAddsNone(t *testing.T) {
	const verb = `<VN><w cat="V">rit</w></VN>`
	for content, want := range map[string]string{
		`<NP><w cat="NPP">Zoé</w></NP>`:                       "tag « Zoé » N",
		`<NP><w cat="N" lemma="chat"/></NP>`:                  "write « chat », from the lemma",
		`<NP><w cat="N"/></NP>`:                               "remove the N that has no form",
		`<NP><w cat="N" subcat="c" mph="ms ms">chat</w></NP>`: "make « chat » N-C-ms",
		`<NP fct="suj"><w cat="N">Zoé</w></NP>`:               "change the function suj to SUJ",
		`<np><w cat="N">Zoé</w></np>`:                         "relabel np as NP",
		`<SENTX><w cat="N">Zoé</w></SENTX>`:                   "remove the phrase SENTX",
		`<ADV><w cat="ADV">bien</w></ADV>`:                    "remove the false phrase ADV",
		`<NP></NP>`:                                           "remove the empty NP",
		`<NP><w cat="N">Zoé</w>`:                              "close <NP> as the tree shows",
		`<w cat="N">Zoé</w></NP>`:                             "write the markup again as the tree shows",
	} {
		what, left := repairFirst(t, xmlSentence(content+verb))
		if what != want || len(left) > 0 {
			t.Errorf("%s: got %q, which leaves %v", content, what, left)
		}
	}
}

func TestThereIsNoRepairWhereItWouldAddAnError(t *testing.T) {
	for why, source := range map[string]string{
		"the sentence would have no word": xmlSentence(`<NP><w cat="N"/></NP>`),
		"the sentence would have no root": "(ADV (NP (N Zoé)) (VN (V rit)))",
		"no function is spelt like it":    "(SENT (NP-WXYZ (N Zoé)))",
	} {
		if what, _ := repairFirst(t, source); what != "" {
			t.Errorf("got %q, though %s", what, why)
		}
	}
}

func TestARepairFollowsTheParses(t *testing.T) {
	parse, err := corpus.ParseTree("(SENT (AP (A noir)) (VN (V rit)))")
	testenv.Must(t, err)
	for source, want := range map[string]string{
		"(SENT (ZZ (A noir)) (VN (V rit)))":  "relabel ZZ as AP",
		"(SENT (AP (ZZ noir)) (VN (V rit)))": "tag « noir » A",
	} {
		if what, left := repairFirst(t, source, parse); what != want || len(left) > 0 {
			t.Errorf("%s: got %q, which leaves %v", source, what, left)
		}
	}
}
