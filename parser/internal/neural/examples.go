package neural

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// examples makes sentences to learn from, a little different each time.
type examples struct {
	*Model
	trees    []*corpus.Tree
	features map[string][]int32
	// dropRate is, by row, how often a feature is hidden, so that the network learns
	// to do without those that a new word lacks.
	dropRate []float32
	// donors lists the phrases that can stand in for one another.
	donors map[slot][]*corpus.Tree
}

// A slot is a place for a phrase. The first of a sentence has a capital.
type slot struct {
	label, function, parent string
	first                   bool
}

func newExamples(m *Model, trees []*corpus.Tree) *examples {
	e := &examples{Model: m, trees: trees, features: map[string][]int32{}, donors: map[slot][]*corpus.Tree{}}
	words := map[string]int{}
	for _, tree := range trees {
		for _, w := range tree.Words() {
			words[w.Word]++
		}
		eachSlot(tree, true, func(at slot, phrase **corpus.Tree) { e.donors[at] = append(e.donors[at], *phrase) })
	}
	var counts []int
	m.vocabulary, counts = collectVocabulary(words, len(m.labels.tags.names))
	for word := range words {
		e.features[word] = m.vocabulary.lookup(word)
	}
	const floor, alpha = 0.05, 2
	for _, n := range counts {
		e.dropRate = append(e.dropRate, floor+(1-floor)*alpha/(alpha+float32(n)))
	}
	return e
}

func eachSlot(t *corpus.Tree, first bool, visit func(slot, **corpus.Tree)) {
	for i, c := range t.Children {
		if !c.IsWord() {
			eachSlot(c, first && i == 0, visit)
			visit(slot{c.Label, transform.BareFunction(c), t.Label, first && i == 0}, &t.Children[i])
		}
	}
}

// graft returns a tree with two phrases replaced by like ones from elsewhere (Shi,
// Livescu and Gimpel 2021), which makes more of a small treebank.
func (e *examples) graft(tree *corpus.Tree, random *rand.Rand) *corpus.Tree {
	grafted := tree.Clone()
	var slots []slot
	var places []**corpus.Tree
	eachSlot(grafted, true, func(at slot, phrase **corpus.Tree) { slots, places = append(slots, at), append(places, phrase) })
	if len(slots) == 0 {
		return tree
	}
	for range 2 {
		i := random.IntN(len(slots))
		donors := e.donors[slots[i]]
		*places[i] = donors[random.IntN(len(donors))]
	}
	if len(grafted.Words()) > maxTrainingWords {
		return tree
	}
	return grafted
}

// A draw is a tree to learn from.
type draw struct {
	tree  *corpus.Tree
	words int
	order float64
	seed  uint64
}

// epoch deals the trees into batches of about so many words, each sorted from its
// longest sentence down. Like lengths go together, which keeps the products tall.
func (e *examples) epoch(size int, random *rand.Rand) (batches [][]draw) {
	const grafted = 0.7
	draws := make([]draw, len(e.trees))
	for i, tree := range e.trees {
		if random.Float64() < grafted {
			tree = e.graft(tree, random)
		}
		words := len(tree.Words())
		draws[i] = draw{tree, words, float64(words) * (1 + 2*random.Float64()), random.Uint64()}
	}
	slices.SortStableFunc(draws, func(a, b draw) int { return cmp.Compare(a.order, b.order) })
	for len(draws) > 0 {
		n := 0
		for words := 0; n < len(draws) && words < size; n++ {
			words += draws[n].words
		}
		slices.SortStableFunc(draws[:n], func(a, b draw) int { return b.words - a.words })
		batches, draws = append(batches, draws[:n]), draws[n:]
	}
	random.Shuffle(len(batches), func(i, j int) { batches[i], batches[j] = batches[j], batches[i] })
	return batches
}

func (e *examples) sentence(d draw) *sentence {
	l, random := e.labels, rand.New(rand.NewPCG(d.seed, 0)) //nolint:gosec // training is repeatable
	g := &gold{root: l.phrases.ids[d.tree.Label], chains: make([]uint16, engine.SpanCount(d.words)), roles: l.roles(d.tree, e.profile)}
	eachChain(d.tree, func(start, end int, names []string) {
		g.chains[engine.SpanIndex(start, end)] = uint16(1 + l.chain(names))
	})
	for _, r := range g.roles {
		g.functions = append(g.functions, l.functions.ids[transform.BareFunction(r.node)])
	}
	// Some sentences show tags, so that a parse can follow those that a user fixes.
	const showAll, showSome = 0.05, 0.15
	shown := 0.0
	if x := random.Float64(); x < showAll {
		shown = 1
	} else if x < showAll+showSome {
		shown = 0.2
	}
	features := [][]int32{{startFeature}}
	for _, w := range d.tree.Words() {
		tag, all := l.tags.ids[w.Label], e.features[w.Word]
		kept := make([]int32, 0, len(all)+1)
		for _, f := range all {
			if random.Float32() >= e.dropRate[f] {
				kept = append(kept, f)
			}
		}
		if random.Float64() < shown {
			kept = append(kept, tagFeature(tag))
		}
		g.tags, features = append(g.tags, tag), append(features, kept)
	}
	return &sentence{features: append(features, []int32{endFeature}), gold: g, random: random}
}
