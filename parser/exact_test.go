package parser

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// eachCountedKind trains each kind that trains quickly, and runs a test on its engine.
func eachCountedKind(t *testing.T, sentences []*corpus.Sentence, test func(*testing.T, engine.Engine)) {
	options := map[string]TrainOptions{"thesis": {Kind: BigramVNG, Thesis: true, RareWords: 2}}
	for _, kind := range Kinds() {
		if !kind.Abilities().TrainsSlowly {
			options[string(kind)] = TrainOptions{Kind: kind}
		}
	}
	for name, opts := range options {
		t.Run(name, func(t *testing.T) {
			m, err := Train(t.Context(), sentences, opts)
			testenv.Must(t, err)
			test(t, m.engine)
		})
	}
}

func TestTheDecoderScoresAsTheModelDoes(t *testing.T) {
	c, err := sample.Corpus()
	testenv.Must(t, err)
	sentences := c.Sentences()
	eachCountedKind(t, sentences[25:], func(t *testing.T, e engine.Engine) {
		same := 0
		for _, s := range sentences[:25] {
			var in engine.Input
			for _, w := range transform.Forms(transform.Surface(s.Tree)) {
				in.Tokens = append(in.Tokens, engine.Token{Word: w})
			}
			p, err := e.Parse(t.Context(), in)
			testenv.Must(t, err)
			// The beam may lose the best choice of heads for the very tree that it returns.
			switch own := engine.Score(e.Explain(p.Tree)); {
			case math.Abs(own-p.Score) < 1e-3:
				same++
			case own < p.Score:
				t.Errorf("%s: the decoder gives %v, and the model %v", p.Tree, p.Score, own)
			}
		}
		if same < 21 {
			t.Errorf("only %d of 25 scores are the model's", same)
		}
	})
}

func TestWithoutPruningTheDecoderEqualsBruteForce(t *testing.T) {
	const treebank = `
(SENT (NP-SUJ (NPP Luc)) (VN (V mange)) (NP-OBJ (NC soupe)) (PP-MOD (P avec) (NP (NC plaisir))))
(SENT (VN (CLS il) (V mange)) (NP-OBJ (NC soupe) (PP (P sans) (NP (NC sel)))))
(SENT (VN (CLS il) (V mange)) (NP-OBJ (NC pain)) (PP-MOD (P sans) (NP (NPP Luc))))
(SENT (NP-SUJ (NP (NC pain)) (NP (NPP Luc))) (VN (V dort)))
(SENT (NP-SUJ (NC soupe) (NC sel)) (VN (V dort)))
(SENT (NP-SUJ (NPP Luc)) (VN (V dort)) (NP-MOD (NC soir)))`
	f, err := corpus.Read("tiny.mrg", strings.NewReader(treebank))
	testenv.Must(t, err)
	g := localTrees{}
	for _, s := range f.Sentences {
		for n := range s.Tree.All() {
			for _, c := range n.Children {
				g[n.Label] = append(g[n.Label], c.Label)
			}
		}
	}
	eachCountedKind(t, f.Sentences, func(t *testing.T, e engine.Engine) {
		for _, sentence := range []string{
			"il/CLS mange/V pain/NC avec/P sel/NC",
			"sel/NC Luc/NPP dort/V",
			"Luc/NPP mange/V soupe/NC pain/NC",
		} {
			in := engine.Input{Beam: math.Inf(1)}
			for token := range strings.FieldsSeq(sentence) {
				word, tag, _ := strings.Cut(token, "/")
				in.Tokens = append(in.Tokens, engine.Token{Word: word, Tag: tag})
			}
			best := math.Inf(-1)
			trees := g.all("SENT", in.Tokens, 1)
			for _, tree := range trees {
				best = max(best, engine.Score(e.Explain(tree)))
			}
			p, err := e.Parse(t.Context(), in)
			testenv.Must(t, err)
			own := engine.Score(e.Explain(p.Tree))
			if math.Abs(p.Score-best) > 1e-4 || math.Abs(own-best) > 1e-4 {
				t.Errorf("%s: decoder %v, model %v; best of %d trees %v", p.Tree, p.Score, own, len(trees), best)
			}
		}
	})
}

// localTrees lists the children that each phrase has had. No model allows others.
type localTrees map[string][]string

// all lists the trees of a label over the tokens, with so many unary steps over a phrase.
func (g localTrees) all(label string, tokens []engine.Token, unary int) (trees []*corpus.Tree) {
	if len(tokens) == 1 && tokens[0].Tag == label {
		return []*corpus.Tree{{Label: label, Word: tokens[0].Word}}
	}
	var grow func(children []*corpus.Tree, rest []engine.Token)
	grow = func(children []*corpus.Tree, rest []engine.Token) {
		if len(rest) == 0 {
			trees = append(trees, &corpus.Tree{Label: label, Children: slices.Clone(children)})
		}
		for n := 1; n <= len(rest); n++ {
			for _, child := range slices.Compact(slices.Sorted(slices.Values(g[label]))) {
				left := 0
				if n == len(tokens) && g[child] != nil {
					left = unary - 1
				}
				if left < 0 {
					continue
				}
				for _, t := range g.all(child, rest[:n], left) {
					grow(append(children, t), rest[n:])
				}
			}
		}
	}
	grow(nil, tokens)
	return trees
}
