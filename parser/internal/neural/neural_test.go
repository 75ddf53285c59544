package neural

import (
	"bytes"
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

var small = shape{16, 16, 16, 16, 16}

func treebank(t *testing.T) (trees []*corpus.Tree) {
	t.Helper()
	for _, brackets := range []string{
		"(SENT (NP-SUJ (NPP Luc)) (VN (V mange)) (NP-OBJ (DET la) (NC soupe))" +
			" (PP-MOD (P avec) (NP (NC plaisir))) (PONCT .))",
		"(SENT (VN (CLS-SUJ il) (V veut)) (VPinf-OBJ (VN (VINF dormir))) (PONCT .))",
		"(NP (NC pain) (PP (P sans) (NP (NC sel))))",
	} {
		tree, err := corpus.ParseTree(brackets)
		testenv.Must(t, err)
		trees = append(trees, tree)
	}
	return trees
}

func smallTrainer(t *testing.T) *trainer {
	t.Helper()
	tr, err := newTrainer(treebank(t), profile.Fine(), small, 1)
	testenv.Must(t, err)
	t.Cleanup(tr.team.Close)
	return tr
}

// gradientOf adds up a tape as the optimiser would.
func gradientOf(p *pass, w *weights) kernel.Matrix {
	s := shard{weights: w, columns: part{0, w.Cols}, sums: kernel.New(w.Rows, w.Cols)}
	s.gradient([]*pass{p})
	for _, l := range p.uses[w.id].lookups {
		kernel.Add(s.sums.Row(l.row), l.gradient)
	}
	return s.sums
}

// Each of the weights is moved along its gradient, and along a direction that has
// nothing to do with it. Dropout is on, with the same masks each time.
func TestGradientsAgreeWithFiniteDifferences(t *testing.T) {
	tr := smallTrainer(t)
	p := tr.passes[0]
	o := defaultObjective
	o.negligible = 0
	loss := func() float64 {
		var sentences []*sentence
		for i, tree := range tr.trees {
			sentences = append(sentences, tr.sentence(draw{tree: tree, words: len(tree.Words()), seed: uint64(i)}))
		}
		return p.learn(sentences, o)
	}
	for _, w := range tr.network.all {
		loss()
		gradient := gradientOf(p, w).Data
		start := slices.Clone(w.Data)
		other := make([]float32, len(gradient))
		for i := range other {
			other[i] = float32(tr.random.NormFloat64())
		}
		size := math.Sqrt(dot(gradient, gradient))
		for _, direction := range [][]float32{gradient, other} {
			const step = 0.005
			length := math.Sqrt(dot(direction, direction))
			at := func(by float64) float64 {
				kernel.Blend(w.Data, direction, 1, float32(by/length))
				defer copy(w.Data, start)
				return loss()
			}
			measured := (at(step) - at(-step)) / (2 * step)
			claimed := dot(gradient, direction) / length
			if size < 0.05 || math.Abs(measured-claimed) > 0.01*size+0.002 {
				t.Errorf("weights %d: slope %.4f, gradient %.4f (norm %.4f)", w.id, measured, claimed, size)
			}
		}
	}
}

func dot(a, b []float32) (sum float64) {
	for i := range a {
		sum += float64(a[i]) * float64(b[i])
	}
	return sum
}

func inputOf(tree *corpus.Tree) (in engine.Input) {
	for _, word := range transform.Forms(tree) {
		in.Tokens = append(in.Tokens, engine.Token{Word: word})
	}
	return in
}

func TestATreebankIsLearntByHeart(t *testing.T) {
	m, err := Train(t.Context(), treebank(t), profile.Fine(), Options{Epochs: 150})
	testenv.Must(t, err)
	for _, tree := range treebank(t) {
		in := inputOf(tree)
		p, err := m.Parse(t.Context(), in)
		testenv.Must(t, err)
		if p.Tree.String() != tree.String() {
			t.Errorf("got %s, want %s", p.Tree, tree)
		}
		b := m.computeBeliefs(m.runNetwork(in.Tokens), in)
		if alone := m.withoutGrammar(b, in.Tokens); alone.String() != transform.WithoutFunctions(tree).String() {
			t.Errorf("without the grammar, got %s, want %s", alone, tree)
		}
	}
}

func TestTheModelDependsOnTheSeedAndNotOnTheCores(t *testing.T) {
	file := func(cores int, seed uint64) []byte {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		m, err := Train(t.Context(), slices.Repeat(treebank(t), 60), profile.Fine(), Options{Epochs: 1, Seed: seed})
		testenv.Must(t, err)
		var w wire.Writer
		m.Encode(&w)
		return w.Bytes
	}
	one := file(1, 7)
	if !bytes.Equal(one, file(3, 7)) {
		t.Error("three cores give another model than one")
	}
	if bytes.Equal(one, file(1, 8)) {
		t.Error("another seed gives the same model")
	}
}
