package neural

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// Options are the settings of Train.
type Options struct {
	Seed uint64
	// Epochs is chosen by the size of the corpus if it is 0.
	Epochs int
	// Progress, if it is set, is told what share of the work is done.
	Progress func(float64)
}

const (
	// maxTrainingWords leaves out the sentences whose charts would take most of the time.
	maxTrainingWords = 200
	// batchWords is the size of a batch, unless the corpus is small.
	batchWords = 700
	// peakRate and tableRate are the highest learning rates of the layers, and of the tables.
	peakRate    = 0.014
	tableRate   = 0.01
	weightDecay = 0.15
)

// schedule returns the learning rate, as a share of its peak, once a share of training is done.
// The rate rises, holds, and then falls to a tenth.
func schedule(done float64) float64 { return min(done/0.02, 1, 1.6-1.5*done) }

// Train trains a model on all cores. The result depends on the seed and on the
// kind of processor, but not on the number of cores.
func Train(ctx context.Context, trees []*corpus.Tree, p *profile.Profile, opts Options) (*Model, error) {
	t, err := newTrainer(trees, p, defaultShape, opts.Seed)
	if err != nil {
		return nil, err
	}
	defer t.team.Close()
	t.grammar, err = collins.Train(ctx, t.trees, p, grammarVariant)
	if err != nil {
		return nil, err
	}
	words := 0
	for _, tree := range t.trees {
		words += len(tree.Words())
	}
	epochs := cmp.Or(opts.Epochs, defaultEpochs(words))
	// A small corpus gets small batches, so that there are enough steps, and a lower rate.
	size := max(16, min(words/40, batchWords))
	t.peak = peakRate * math.Sqrt(float64(size)/batchWords)
	for epoch := range epochs {
		batches := t.epoch(size, t.random)
		for i, batch := range batches {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			done := (float64(epoch) + float64(i+1)/float64(len(batches))) / float64(epochs)
			t.step(batch, done)
			if opts.Progress != nil {
				opts.Progress(done)
			}
		}
	}
	t.optimiser.finish(t.network)
	return t.Model, nil
}

// defaultEpochs returns from 8 to 40 epochs. Within that range, the time of training grows as the
// square root of the corpus's size.
func defaultEpochs(words int) int {
	return max(8, min(40, int(math.Round(32*math.Sqrt(54_000/float64(words))))))
}

// A trainer holds the state of one training run.
type trainer struct {
	*examples
	optimiser *optimiser
	team      *parallel.Team
	passes    []*pass // one for each member of the team
	random    *rand.Rand
	peak      float64 // the highest learning rate
	steps     int     // the batches so far
	averaged  int     // how many sets of weights are in the optimiser's average
}

// newTrainer sets up a network with random weights. The caller must close its team.
func newTrainer(trees []*corpus.Tree, p *profile.Profile, s shape, seed uint64) (*trainer, error) {
	isUnusable := func(t *corpus.Tree) bool { return t.IsWord() || len(t.Words()) > maxTrainingWords }
	usable := slices.DeleteFunc(slices.Clone(trees), isUnusable)
	if len(usable) == 0 {
		return nil, fmt.Errorf("no tree has a phrase, and at most %d words, to learn from", maxTrainingWords)
	}
	l, err := collectLabels(usable)
	if err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(seed, 2004)) //nolint:gosec // training is repeatable
	t := &trainer{
		examples: newExamples(&Model{profile: p, labels: l}, usable),
		random:   random,
		team:     parallel.NewTeam(),
	}
	t.network = newNetwork(s, l, len(t.vocabulary.hashes))
	t.optimiser = newOptimiser(t.network, random)
	masks := dropoutMasks{between: newMaskPool(0.3, random), state: newMaskPool(0.2, random)}
	for range t.team.Size() {
		t.passes = append(t.passes, &pass{net: t.network, dropoutMasks: masks})
	}
	return t, nil
}

// step learns from one batch. done is the share of training that is complete after it.
func (t *trainer) step(batch []draw, done float64) {
	groups := splitBatch(batch, len(t.passes))
	t.team.Each(len(groups), func(_, i int) {
		sentences := make([]*sentence, len(groups[i]))
		for k, d := range groups[i] {
			sentences[k] = t.sentence(d)
		}
		t.passes[i].learn(sentences, defaultObjective)
	})
	t.steps++
	rate := float32(t.peak * schedule(done))
	layer := kernel.Step{Rate: rate, Keep: 1 - rate*weightDecay, Beta1: 0.9, Beta2: 0.98, Epsilon: 1e-6}
	// Most rows of a table are seldom used, so they have no momentum and no decay.
	table := kernel.Step{Rate: float32(tableRate * schedule(done)), Keep: 1, Beta2: 0.9, Epsilon: 1e-3}
	t.team.Each(len(t.optimiser.shards), func(_, i int) {
		if s := &t.optimiser.shards[i]; s.table {
			s.updateTable(t.passes, table)
		} else {
			s.updateLayer(t.passes, layer)
		}
	})
	// The model is the mean of the weights over the end of training.
	if done > 0.7 && t.steps%32 == 0 || done == 1 {
		t.averaged++
		t.optimiser.blend(t.network, 1/float32(t.averaged))
	}
}

// splitBatch cuts a batch, in order, into groups with about the same number of rows.
func splitBatch(batch []draw, count int) [][]draw {
	rows := func(d draw) int { return d.words + 2 } // with the start and the end
	total := 0
	for _, d := range batch {
		total += rows(d)
	}
	groups := make([][]draw, count)
	before := 0
	for _, d := range batch {
		middle := before + rows(d)/2
		i := middle * count / total
		groups[i] = append(groups[i], d)
		before += rows(d)
	}
	return groups
}
