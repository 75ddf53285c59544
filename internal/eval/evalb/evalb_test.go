package evalb_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/internal/eval/evalb"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

func scoreFiles(params, gold, test string) (*evalb.Params, []evalb.Result, error) {
	p, err := evalb.LoadParams(params)
	if err != nil {
		return nil, nil, err
	}
	g, err := evalb.Open(gold)
	if err != nil {
		return nil, nil, err
	}
	parses, err := evalb.Open(test)
	if err != nil {
		return nil, nil, err
	}
	results, err := p.Score(g, parses)
	return p, results, err
}

// outcome gives each sentence as "length: matched gold test", or why it has no score.
func outcome(t *testing.T, params, gold, test string) string {
	t.Helper()
	dir := testenv.Folder(t, map[string]string{"prm": params + "\n", "gold": gold, "test": test})
	_, results, err := scoreFiles(filepath.Join(dir, "prm"), filepath.Join(dir, "gold"), filepath.Join(dir, "test"))
	var rows []string
	if err != nil {
		rows = append(rows, err.Error())
	}
	for _, r := range results {
		switch c := r.Counts; r.Status {
		case evalb.Valid:
			rows = append(rows, fmt.Sprintf("%d: %d %d %d", r.Length, c.Matched, c.Gold, c.Test))
		case evalb.Faulty:
			rows = append(rows, r.Fault)
		case evalb.Skipped:
			rows = append(rows, "skipped")
		}
	}
	return strings.ReplaceAll(strings.Join(rows, "; "), dir+string(filepath.Separator), "")
}

func TestReportsEqualEVALBs(t *testing.T) {
	expectReport := func(params, gold, test, report string) {
		p, results, err := scoreFiles(testenv.Data(t, params), testenv.Data(t, gold), testenv.Data(t, test))
		testenv.Must(t, err)
		if got := p.Report(results); got != testenv.Read(t, testenv.Data(t, report)) {
			t.Errorf("%s differs from:\n%s", report, got)
		}
	}
	expectReport("evalb/sample.prm", "evalb/sample.gld", "evalb/sample.tst", "evalb/sample.rsl")
	for _, peer := range []string{"berkeley", "berkeley-product", "bikel", "bitpar", "stanford"} {
		expectReport("peers/french.prm", "peers/gold.dev.mrg", "peers/"+peer+".dev.mrg", "peers/"+peer+".dev.rsl")
	}
}

func TestRules(t *testing.T) {
	const (
		ab     = "(S (A (X a)) (Y b))\n"
		cd     = "(S (X c) (Y d))\n"
		owner  = "(S (NP (N dogs) (POS ')) (N food))"
		quoted = "(S (NP (N dogs) ('' ')) (N food))"
	)
	for name, c := range map[string]struct{ params, gold, test, want string }{
		"functions are cut":       {"", "(S=1 (A-SBJ (X a)) (Y b))", ab, "2: 2 2 2"},
		"a wrapper counts":        {"", "( " + ab[:len(ab)-1] + ")", ab, "2: 2 3 2"},
		"a deleted phrase":        {"DELETE_LABEL A", ab, ab, "2: 1 1 1"},
		"a deleted word":          {"DELETE_LABEL X", ab, ab, "2: 1 1 1"},
		"length":                  {"DELETE_LABEL_FOR_LENGTH X", ab, ab, "1: 2 2 2"},
		"unlabelled":              {"LABELED 0", ab, "(S (B (X a)) (Y b))", "2: 2 2 2"},
		"equal labels":            {"EQ_LABEL B A", ab, "(S (B (X a)) (Y b))", "2: 2 2 2"},
		"equality does not chain": {"EQ_LABEL A C\nEQ_LABEL C B", ab, "(S (B (X a)) (Y b))", "2: 1 2 2"},
		"equal words":             {"EQ_WORD a c\nEQ_WORD d b", ab, cd, "2: 1 2 1"},
		"a repeat matches once":   {"", ab, "(S (A (A (X a))) (Y b))", "2: 2 2 3"},
		"a mistagged quote":       {"DELETE_LABEL ''", owner, quoted, "test:1: sentence 1: 2 words where gold has 3"},
		"a restored quote": {
			"DELETE_LABEL ''\nQUOTE_LABEL ''\nQUOTE_LABEL POS",
			owner + "\n" + quoted,
			quoted + "\n" + owner,
			"3: 2 2 2; 3: 2 2 2",
		},
		"no parse":               {"", ab + ab + ab, "\n(())\n" + ab, "skipped; skipped; 2: 2 2 2"},
		"blank lines at the end": {"", ab, ab + "\n\n", "2: 2 2 2"},
		"indented trees": {
			"",
			"(S\n  (A (X a))\n \n  (Y b)\n)\n\n(S (X c)\n  (Y d))\n",
			ab + cd,
			"2: 2 2 2; 2: 1 1 1",
		},
		"damage stays on a line": {
			"",
			ab + ab,
			"(S (A (X a) (Y b))\n" + ab,
			"test:1: sentence 1: a closing bracket is missing; 2: 2 2 2",
		},
		"damaged gold": {"", "(S (X a)))", ab, "gold:1: sentence 1: a closing bracket too many"},
		"a lost sentence": {"", ab + "(S (X a))\n" + cd, ab + cd, "gold has 3 sentences and test has 2: " +
			"the first to differ is test:2: sentence 2: 2 words where gold has 1"},
		"a file cut short": {"", ab + cd, ab, "gold has 2 sentences and test has 1: sentence 2 is in only one"},
		"too many faults": {
			"MAX_ERROR 0",
			ab + ab,
			"(X a)\n(X a)",
			"test:1: sentence 1: 1 word where gold has 2\n2 sentences cannot be scored, and MAX_ERROR is 0",
		},
		"saved on Windows": {
			"\ufeffDELETE_LABEL\tA  # why\r\nDELETE_LABEL #\r",
			ab,
			"\ufeff" + ab[:len(ab)-1] + "\r\n",
			"2: 1 1 1",
		},
	} {
		if got := outcome(t, c.params, c.gold, c.test); got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", name, got, c.want)
		}
	}
}

func TestBadParams(t *testing.T) {
	for line, want := range map[string]string{
		"LABELLED 1":       "LABELED",
		"LABELED yes":      "LABELED takes 0 or 1",
		"CUTOFF_LEN -4":    "CUTOFF_LEN takes a whole number",
		"DELETE_LABEL":     "DELETE_LABEL takes 1 value, and has 0",
		"DELETE_LABEL A B": "DELETE_LABEL takes 1 value, and has 2",
		"EQ_LABEL A":       "EQ_LABEL takes 2 values, and has 1",
	} {
		got := outcome(t, "# first\n"+line, "(X a)", "(X a)")
		if !strings.HasPrefix(got, "prm:2: ") || !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}

func TestAnyLineIsScoredOrRefused(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"prm": "DELETE_LABEL Q\nQUOTE_LABEL Q\nQUOTE_LABEL P\n"})
	pieces := rapid.SliceOfN(rapid.SampledFrom([]string{"(A ", "(", ")", "(X a)", "(Q ')", "(P ')", "a", " "}), 0, 6)
	rapid.Check(t, func(r *rapid.T) {
		for _, name := range []string{"gold", "test"} {
			testenv.Write(t, filepath.Join(dir, name), "(S "+strings.Join(pieces.Draw(r, name), "")+")")
		}
		_, results, err := scoreFiles(filepath.Join(dir, "prm"), filepath.Join(dir, "gold"), filepath.Join(dir, "test"))
		if err != nil || len(results) != 1 {
			r.Fatalf("got %v and %v", results, err)
		}
		c := results[0].Counts
		isValid := results[0].Status == evalb.Valid
		if c.Matched > min(c.Gold, c.Test) || isValid != (c.Words > 0) {
			r.Fatalf("got %+v", results[0])
		}
	})
}
