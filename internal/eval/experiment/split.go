package experiment

import (
	"fmt"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// The methods of splitting, as the JSON names them.
const (
	byProportions = "thesis"
	byFolds       = "folds"
	byFiles       = "files"
)

// A Split says which sentences are parsed, and what the models learn from.
type Split struct {
	method string
	folds  []fold
	unused []*corpus.Sentence
}

type fold struct{ train, test []*corpus.Sentence }

// ThesisSplit cuts a corpus in the proportions of Arun (2004, §4.2): of 10,552
// sentences, the first 8,552 to train, 1,000 for development, and the last 1,000 to
// test. Nothing is tuned here, so the development set stays unused.
func ThesisSplit(sentences []*corpus.Sentence) (Split, error) {
	n := len(sentences)
	heldOut := int(math.Round(float64(n) * 1000 / 10552))
	if heldOut == 0 {
		return Split{}, fmt.Errorf("too few to split into training and test sets: %s", text.Count(n, "sentence"))
	}
	devStart, testStart := n-2*heldOut, n-heldOut
	only := fold{train: sentences[:devStart], test: sentences[testStart:]}
	return Split{method: byProportions, folds: []fold{only}, unused: sentences[devStart:testStart]}, nil
}

// GivenSplit trains on one corpus and tests on another.
func GivenSplit(train, test []*corpus.Sentence) (Split, error) {
	if len(train) == 0 || len(test) == 0 {
		training := text.Count(len(train), "sentence")
		return Split{}, fmt.Errorf("%s to train on and %d to test on: both are needed", training, len(test))
	}
	return Split{method: byFiles, folds: []fold{{train, test}}}, nil
}

// Folds deals the sentences into n folds, each tested with models trained on the
// others. Copies of a sentence share a fold.
func Folds(sentences []*corpus.Sentence, n int) (Split, error) {
	foldOfKey := map[string]int{}
	foldOfSentence := make([]int, len(sentences))
	for i, s := range sentences {
		key := copyKey(s)
		if _, ok := foldOfKey[key]; !ok {
			foldOfKey[key] = len(foldOfKey) % n
		}
		foldOfSentence[i] = foldOfKey[key]
	}
	if len(foldOfKey) < n {
		return Split{}, fmt.Errorf("too few for %d folds: %s", n, text.Count(len(foldOfKey), "distinct sentence"))
	}
	folds := make([]fold, n)
	for k := range folds {
		f := &folds[k]
		for i, s := range sentences {
			if foldOfSentence[i] == k {
				f.test = append(f.test, s)
			} else {
				f.train = append(f.train, s)
			}
		}
	}
	return Split{method: byFolds, folds: folds}, nil
}

// copyKey is the same for copies of a sentence.
func copyKey(s *corpus.Sentence) string { return text.Searchable(transform.Forms(s.Tree)...) }

// sentences returns the whole corpus.
func (s Split) sentences() []*corpus.Sentence {
	return slices.Concat(s.folds[0].train, s.unused, s.folds[0].test)
}

// Sizes describes a split.
type Sizes struct {
	Method string `json:"method"` // thesis, folds or files
	Folds  int    `json:"folds"`
	Train  int    `json:"train"` // the mean over the folds
	Test   int    `json:"test"`
	Unused int    `json:"unused"`
	// Seen counts the test sentences whose words are also in their training set.
	Seen      int `json:"seen"`
	Discarded int `json:"discarded"`
}

func (s Split) sizes() Sizes {
	sizes := Sizes{Method: s.method, Folds: len(s.folds), Train: s.trainingSize(curveSteps), Unused: len(s.unused)}
	for _, f := range s.folds {
		sizes.Test += len(f.test)
		known := map[string]bool{}
		for _, sentence := range f.train {
			known[copyKey(sentence)] = true
		}
		for _, sentence := range f.test {
			if known[copyKey(sentence)] {
				sizes.Seen++
			}
		}
	}
	return sizes
}

// curveSteps is the number of points on a learning curve.
const curveSteps = 10

// sample returns the given number of tenths of the training set. They are spread over
// all of it, because a corpus is often sorted by genre. Each sample holds the smaller ones.
func (f fold) sample(tenths int) (sample []*corpus.Sentence) {
	for i, s := range f.train {
		if i%curveSteps < tenths {
			sample = append(sample, s)
		}
	}
	return sample
}

// trainingSize returns the mean size of the folds' samples.
func (s Split) trainingSize(tenths int) int {
	total := 0
	for _, f := range s.folds {
		total += len(f.sample(tenths))
	}
	return total / len(s.folds)
}
