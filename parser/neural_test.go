package parser_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

var trainedOnSample struct {
	sync.Once
	model *parser.Model
}

// heldOutSentences is how many of the sample's first sentences sampleNetwork has not seen.
const heldOutSentences = 30

// sampleNetwork returns a neural model that the tests share, since its training takes seconds.
func sampleNetwork(t testing.TB) *parser.Model {
	t.Helper()
	trainedOnSample.Do(func() {
		opts := parser.TrainOptions{Kind: parser.Neural, Epochs: 6}
		trainedOnSample.model = trainWith(t, opts, sampleSentences(t)[heldOutSentences:])
	})
	return trainedOnSample.model
}

func TestEveryNodeHasAProbability(t *testing.T) {
	words := strings.Fields("Le maire parle à_propos_de la pomme_de_terre .")
	opts := parser.TrainOptions{Kind: parser.Neural, Epochs: 6, ExpandCompounds: true}
	expanded := trainWith(t, opts, sampleSentences(t)[:150])
	for _, r := range []parser.Result{
		parse(t, sampleNetwork(t), words...),
		parse(t, sampleNetwork(t), slices.Repeat(words, 30)...),
		parse(t, expanded, words...),
	} {
		for n, b := range belief.Set(r.Beliefs).In(r.Tree) {
			if !(b.Probability > 0 && b.Probability <= 1) && !strings.Contains(n.Word, "_") {
				t.Errorf("%s has %+v", n, b)
			}
		}
	}
	sum := 0.0
	for _, b := range belief.Set(parse(t, sampleNetwork(t), words...).Beliefs).At(span.Span{Start: 2, End: 3}, true) {
		sum += b.Probability
	}
	if math.Abs(sum-1) > 0.02 {
		t.Errorf("the tags of a word sum to %v", sum)
	}
}

func TestProbabilitiesFollowConstraints(t *testing.T) {
	in := tokens("Le", "maire", "parle", "de", "la", "ville", ".")
	in[2].Tag = "N"
	r, err := sampleNetwork(t).Parse(t.Context(), in, parser.Constraint{Start: 1, End: 3, Label: "AP"})
	testenv.Must(t, err)
	of := belief.Set(r.Beliefs).Of
	pinned := of(span.Span{Start: 1, End: 3}, "AP", false)
	fixedTag := of(span.Span{Start: 2, End: 3}, "N", true)
	crossing := of(span.Span{End: 2}, "NP", false)
	if pinned != 1 || fixedTag != 1 || crossing != 0 {
		t.Errorf("got %v", r.Beliefs)
	}
}

func TestTrainingReportsProgressAndStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var told []float64
	progress := func(done float64) {
		told = append(told, done)
		if len(told) == 3 {
			cancel()
		}
	}
	_, err := parser.Train(ctx, sampleSentences(t), parser.TrainOptions{Kind: parser.Neural, Progress: progress})
	if !errors.Is(err, context.Canceled) || len(told) != 3 || !slices.IsSorted(told) || told[0] <= 0 {
		t.Errorf("got %v after %v", err, told)
	}
}

func TestTheEventsOfANetworkRankTreesAsItDoes(t *testing.T) {
	m := sampleNetwork(t)
	score := func(tree *corpus.Tree) (sum float64) {
		for _, e := range m.Explain(tree) {
			sum += math.Log(e.Factor)
		}
		return sum
	}
	behind, ahead := 0, 0
	for _, s := range sampleSentences(t)[:heldOutSentences] {
		gold := transform.Surface(s.Tree)
		own := score(parse(t, m, transform.Forms(gold)...).Tree)
		other := score(gold)
		if own < other-1e-3 {
			ahead++
		} else if own > other+1e-3 {
			behind++
		}
	}
	// Pruning loses a gold tree now and then.
	if behind <= 3*ahead {
		t.Errorf("%d gold trees score below their parse, and %d above", behind, ahead)
	}
}
