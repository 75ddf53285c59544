package app

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	// In the training trees a PP depends on the verb. In crossed it does not.
	training = "(SENT (NP (DET Le) (NC chat)) (VN (V mange)) (NP (DET une) (NC soupe)) " +
		"(PP (P de) (NP (NC nuit))) (PONCT .))\n" +
		"(SENT (NP (DET Le) (NC chien)) (VN (V dort)) (PONCT .))\n" +
		"(SENT (NP (DET Le) (ADJ petit) (NC port)) (VN (V ferme)) (PONCT .))\n"
	crossed = "(SENT (NP-SUJ (DET Le) (NC roi)) (VN (V mange)) (NP (DET une) (AP (NC soupe) (P de))) " +
		"(NP (NC jour)) (PONCT .))\n"
	agreed  = "(SENT (NP (DET Le) (NC roi)) (VN (V dort)) (PONCT .))\n"
	damaged = "(SENT (NP (DET Le) (NC port)) dort (PONCT .))\n"

	cat  = "(SENT (NP (DET Le) (NC chat)) (VN (V mange)) (PONCT .))\n"
	dog  = "(SENT (NP (DET Un) (NC chien)) (VN (V aboie)) (PONCT .))\n"
	bird = "(SENT (NP (DET Cet) (NC oiseau)) (VN (V chante)) (PONCT .))\n"
	fish = "(SENT (NP (DET Ce) (NC poisson)) (VN (V nage)) (PONCT .))\n"

	// Two attachments of a VPinf, as patterns for trees.
	toVerb = "(SENT (VN (V part)) (NP (NC lundi)) (VPinf (VN (VINF %))))\n"
	toNoun = "(SENT (VN (V part)) (NP (NC lundi) (VPinf (VN (VINF %)))))\n"
)

var defaultKinds = []parser.Kind{parser.Model2, parser.Bigram}

// trees returns a copy of a pattern for each word, with that word in the place of %.
func trees(pattern string, words ...string) (all string) {
	for _, word := range words {
		all += strings.ReplaceAll(pattern, "%", word)
	}
	return all
}

// withCorpus has x.mrg with some content, and two models trained on the training trees.
func withCorpus(t testing.TB, content string) workspace.Options {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"train": training, "x.mrg": content})
	return workspace.Options{
		Paths: []string{filepath.Join(dir, "x.mrg")},
		Train: []string{filepath.Join(dir, "train")},
		Kinds: defaultKinds,
	}
}

func small(t testing.TB) workspace.Options {
	t.Helper()
	return withCorpus(t, crossed+damaged+strings.Repeat(agreed, 600))
}

// withoutModels is for tests in which no parse should arrive to change the screen.
func withoutModels(t *testing.T, content string) workspace.Options {
	t.Helper()
	return workspace.Options{Paths: withCorpus(t, content).Paths}
}

func sample(t *testing.T) workspace.Options {
	t.Helper()
	testenv.Isolate(t)
	return workspace.Options{Kinds: defaultKinds}
}

// twoParsers has the output of a parser that lacks the last sentence, and of one that misattaches two VPinfs.
func twoParsers(t *testing.T) workspace.Options {
	t.Helper()
	opts := withoutModels(t, trees(toVerb, "voir", "lire", "rire", "dire"))
	dir := testenv.Folder(t, map[string]string{
		"high": trees(toVerb, "rire", "lire", "voir"),
		"low":  trees("(ROOT "+toVerb+")", "voir") + trees(toNoun, "lire", "rire") + trees(toVerb, "dire"),
	})
	for _, name := range []string{"high", "low"} {
		opts.Parses = append(opts.Parses, workspace.ParseFile{Name: name, Path: filepath.Join(dir, name)})
	}
	return opts
}
