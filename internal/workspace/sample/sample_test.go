package sample_test

import (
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
	distinct, problems, long := map[string]bool{}, map[corpus.ProblemKind]int{}, 0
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
	if len(distinct) < 300 || long < 30 {
		t.Errorf("%d distinct sentences, %d long", len(distinct), long)
	}
	if len(problems) != 3 || problems[corpus.MissingTag] != 4 || problems[corpus.MissingWord] != 4 || problems[corpus.FloatingText] != 1 {
		t.Errorf("problems: %v", problems)
	}
}
