package parser_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func openSplit(t testing.TB, name string) (training, dev []*corpus.Sentence) {
	t.Helper()
	return open(t, testenv.Data(t, name+"/train.mrg")), open(t, testenv.Data(t, name+"/dev.mrg"))
}

func accuracy(t testing.TB, m *parser.Model, sentences []*corpus.Sentence) (total score.Counts) {
	t.Helper()
	scheme := profile.Detect(sentences)
	for _, s := range sentences {
		total.Add(score.Compare(s.Tree, parse(t, m, transform.Forms(s.Tree)...).Tree, scheme).Counts)
	}
	return total
}

func TestAccuracy(t *testing.T) {
	for name, floors := range map[string]map[parser.Kind]float64{
		"sequoia": {parser.PCFG: 69.5, parser.Model2: 80.5, parser.SisterHead: 80, parser.Bigram: 81.5},
		"craft":   {parser.Bigram: 75},
	} {
		training, dev := openSplit(t, name)
		for kind, floor := range floors {
			if f1 := accuracy(t, train(t, kind, training), dev).F1(); f1 < floor {
				t.Errorf("%s on %s: F1 %.2f is below %v", kind, name, f1, floor)
			}
		}
	}
}

// neuralFloors are the least scores of a neural model, in percent. They are a few points below
// what it gets, since training depends on the kind of processor.
type neuralFloors struct {
	f1, tagging float64
	// networkF1 is the F1 of the phrases that have a probability over one half. The grammar that
	// chooses the tree makes up for much of a bad network, so f1 alone could miss one.
	networkF1 float64
}

func checkNeuralFloors(t *testing.T, m *parser.Model, heldOut []*corpus.Sentence, floors neuralFloors) {
	t.Helper()
	scheme := profile.Detect(heldOut)
	var parses, network score.Counts
	for _, s := range heldOut {
		gold := transform.Surface(s.Tree)
		r := parse(t, m, transform.Forms(gold)...)
		parses.Add(score.Compare(s.Tree, r.Tree, scheme).Counts)
		network.Add(scoreBeliefs(gold, r.Beliefs))
	}
	got := neuralFloors{f1: parses.F1(), tagging: parses.Tagging(), networkF1: network.F1()}
	t.Logf("F1 %.1f, tagging %.1f, F1 of the network alone %.1f", got.f1, got.tagging, got.networkF1)
	if got.f1 < floors.f1 || got.tagging < floors.tagging || got.networkF1 < floors.networkF1 {
		t.Errorf("want at least %+v", floors)
	}
}

// scoreBeliefs compares the phrases that have a probability over one half with a gold tree's.
func scoreBeliefs(gold *corpus.Tree, beliefs []parser.Belief) (c score.Counts) {
	for n := range gold.All() {
		if !n.IsWord() {
			c.Gold++
		}
	}
	for _, b := range beliefs {
		if b.IsTag || b.Probability <= 0.5 {
			continue
		}
		c.Test++
		if span.Find(gold, span.Span{Start: b.Start, End: b.End}, b.Label) != nil {
			c.Matched++
		}
	}
	return c
}

func TestNeuralAccuracyOnTheSample(t *testing.T) {
	heldOut := sampleSentences(t)[:heldOutSentences]
	checkNeuralFloors(t, sampleNetwork(t), heldOut, neuralFloors{f1: 87, tagging: 93, networkF1: 83})
}

// A full training takes minutes, so this one has few epochs.
func TestNeuralAccuracyOnSequoia(t *testing.T) {
	training, dev := openSplit(t, "sequoia")
	m := trainWith(t, parser.TrainOptions{Kind: parser.Neural, Epochs: 3}, training)
	checkNeuralFloors(t, m, dev, neuralFloors{f1: 80, tagging: 96, networkF1: 73.5})
}
