package experiment

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func read(t *testing.T, trees ...string) []*corpus.Sentence {
	t.Helper()
	f, err := corpus.Read("x.mrg", strings.NewReader(strings.Join(trees, "\n")))
	testenv.Must(t, err)
	return f.Sentences
}

func load(t *testing.T, name string) *profile.Profile {
	t.Helper()
	p, err := profile.Load(name)
	testenv.Must(t, err)
	return p
}

func numbered(t *testing.T, n int) []*corpus.Sentence {
	t.Helper()
	trees := make([]string, n)
	for i := range trees {
		trees[i] = fmt.Sprintf("( (SENT (NP (NC mot%d))))", i)
	}
	return read(t, trees...)
}

func TestThesisSplit(t *testing.T) {
	all := numbered(t, 10552)
	s, err := ThesisSplit(all)
	testenv.Must(t, err)
	f := s.folds[0]
	if !slices.Equal(f.train, all[:8552]) || !slices.Equal(f.test, all[9552:]) || !slices.Equal(s.sentences(), all) {
		t.Errorf("got %+v, want the first 8552 and the last 1000", s.sizes())
	}
}

func TestCopiesShareAFold(t *testing.T) {
	all := slices.Concat(numbered(t, 7), numbered(t, 7))
	s, err := Folds(all, 3)
	testenv.Must(t, err)
	if got, want := s.sizes(), (Sizes{Method: "folds", Folds: 3, Train: 9, Test: 14}); got != want {
		t.Errorf("folds: got %+v, want %+v", got, want)
	}
	s, err = GivenSplit(all[:3], all[7:])
	testenv.Must(t, err)
	if seen := s.sizes().Seen; seen != 3 {
		t.Errorf("given files: %d test sentences were seen in training, want 3", seen)
	}
}

func TestSamplesGrow(t *testing.T) {
	f := fold{train: numbered(t, 50)}
	for tenths := 1; tenths <= curveSteps; tenths++ {
		sample := f.sample(tenths)
		isLost := func(s *corpus.Sentence) bool { return !slices.Contains(sample, s) }
		lost := slices.ContainsFunc(f.sample(tenths-1), isLost)
		if len(sample) != 5*tenths || lost {
			t.Errorf("%d tenths: %d sentences; lacks one of the smaller sample: %t", tenths, len(sample), lost)
		}
	}
}

const coordinated = "( (SENT (NP (NC pomme_de_terre) (COORD (CC et) (NP (NC riz))))))"

func TestDataSets(t *testing.T) {
	s := read(t, coordinated)[0]
	for system, want := range map[System]string{
		{}:                             "(SENT (NP (NC pomme_de_terre) (COORD (CC et) (NP (NC riz)))))",
		{Raised: true}:                 "(SENT (NP (NC pomme_de_terre) (CC et) (NP (NC riz))))",
		{Expanded: true, Raised: true}: "(SENT (NP (NCCmp (NC pomme) (NC de) (NC terre)) (CC et) (NP (NC riz))))",
	} {
		if got := system.tree(s, profile.Fine()).String(); got != want {
			t.Errorf("%#v: got %s, want %s", system, got, want)
		}
	}
}

func TestRows(t *testing.T) {
	for name, c := range map[string]struct {
		profile, tree   string
		thesis          bool
		rows, contrasts string
	}{
		"tuned": {"ftb28", coordinated, false,
			"[pcfg, expanded pcfg, expanded, raised pcfg pcfg, raised model1, raised model1 model2 sister-head]",
			"[[0 1] [2 3] [3 4] [4 5] [5 6] [6 7] [5 7]]"},
		"thesis, no compound": {"ftb28", "( (SENT (NC riz)))", true,
			"[pcfg pcfg, raised model1 model1, raised model2, raised sister-head, raised]",
			"[[0 1] [1 2] [2 3] [3 4] [4 5] [3 5]]"},
		"English": {"penn", "( (NP (NN a_b)))", false, "[pcfg model1 model2 sister-head]", "[[0 1] [1 2] [2 3] [1 3]]"},
	} {
		rows := systems(read(t, c.tree), Options{Profile: load(t, c.profile), Kinds: thesisKinds[:4], Thesis: c.thesis})
		if fmt.Sprint(rows) != c.rows || fmt.Sprint(contrasts(rows)) != c.contrasts {
			t.Errorf("%s: got %v and %v", name, rows, contrasts(rows))
		}
	}
}

func TestChildrenPerPhrase(t *testing.T) {
	sentences := read(t, "( (S (NP (-NONE- *)) (VP (VB go) (NP (DT a) (NN way))) (. .)))", "( (NP (NN Title)))")
	got := childrenPerPhrase(sentences)
	if want := "[{NP 2 1.50} {S 1 2.00} {VP 1 2.00}]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
