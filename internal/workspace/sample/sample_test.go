package sample_test

import (
	"maps"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
)

func TestSampleIsVariedAndDamaged(t *testing.T) {
	c, err := sample.Corpus()
	testenv.Must(t, err)
	distinct := map[string]bool{}
	problems := map[corpus.ProblemKind]int{}
	long := 0
	for _, s := range c.Sentences() {
		words := transform.Forms(s.Tree)
		distinct[text.Searchable(words...)] = true
		if len(words) > 30 {
			long++
		}
		for _, p := range s.Problems {
			problems[p.Kind]++
		}
	}
	if len(distinct) < 300 {
		t.Errorf("only %d sentences are distinct", len(distinct))
	}
	if long < 30 {
		t.Errorf("only %d sentences are long", long)
	}
	want := map[corpus.ProblemKind]int{corpus.MissingTag: 4, corpus.MissingWord: 4, corpus.FloatingText: 1}
	if !maps.Equal(problems, want) {
		t.Errorf("the problems are %v, want %v", problems, want)
	}
}
