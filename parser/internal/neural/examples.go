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
	// dropRate is, by row, how often a feature is left out. Rare features are left out most, so
	// that the network learns to handle new words, which lack them.
	dropRate []float32
	// donors lists, for each slot, the phrases of the corpus that fill it.
	donors map[slot][]*corpus.Tree
}

// A slot is a kind of place for a phrase. Phrases with the same slot can replace one another.
type slot struct {
	label, function, parent string
	first                   bool // the phrase starts its sentence, and so has a capital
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

// eachSlot visits the phrases below t, each by a pointer through which it can be replaced.
func eachSlot(t *corpus.Tree, first bool, visit func(slot, **corpus.Tree)) {
	for i, c := range t.Children {
		if !c.IsWord() {
			eachSlot(c, first && i == 0, visit)
			visit(slot{c.Label, transform.BareFunction(c), t.Label, first && i == 0}, &t.Children[i])
		}
	}
}

// substitute returns a tree with two phrases replaced by others of the same slot. This is the
// data augmentation of Shi, Livescu and Gimpel (2021), which helps on a small treebank.
func (e *examples) substitute(tree *corpus.Tree, random *rand.Rand) *corpus.Tree {
	changed := tree.Clone()
	var slots []slot
	var places []**corpus.Tree
	eachSlot(changed, true, func(at slot, phrase **corpus.Tree) {
		slots = append(slots, at)
		places = append(places, phrase)
	})
	if len(slots) == 0 {
		return tree
	}
	for range 2 {
		i := random.IntN(len(slots))
		donors := e.donors[slots[i]]
		*places[i] = donors[random.IntN(len(donors))]
	}
	if len(changed.Words()) > maxTrainingWords {
		return tree
	}
	return changed
}

// A draw is one use of a tree in an epoch.
type draw struct {
	tree  *corpus.Tree
	words int
	order float64 // its length with some noise, by which batches are formed
	seed  uint64  // decides its dropout
}

// epoch divides the trees into batches of about size words, each sorted from its longest sentence
// down. Sentences of similar length go together, so that each step of an LSTM advances many.
func (e *examples) epoch(size int, random *rand.Rand) (batches [][]draw) {
	const substitutedShare = 0.7
	draws := make([]draw, len(e.trees))
	for i, tree := range e.trees {
		if random.Float64() < substitutedShare {
			tree = e.substitute(tree, random)
		}
		words := len(tree.Words())
		order := float64(words) * (1 + 2*random.Float64())
		draws[i] = draw{tree: tree, words: words, order: order, seed: random.Uint64()}
	}
	slices.SortStableFunc(draws, func(a, b draw) int { return cmp.Compare(a.order, b.order) })
	for len(draws) > 0 {
		n := 0
		for words := 0; n < len(draws) && words < size; n++ {
			words += draws[n].words
		}
		slices.SortStableFunc(draws[:n], func(a, b draw) int { return b.words - a.words })
		batches = append(batches, draws[:n])
		draws = draws[n:]
	}
	random.Shuffle(len(batches), func(i, j int) { batches[i], batches[j] = batches[j], batches[i] })
	return batches
}

// sentence turns a draw into the network's input and its gold answers.
func (e *examples) sentence(d draw) *sentence {
	random := rand.New(rand.NewPCG(d.seed, 0)) //nolint:gosec // training is repeatable
	g := e.goldOf(d)
	showTag := chanceOfShownTag(random)
	features := [][]int32{{startFeature}}
	for _, w := range d.tree.Words() {
		all := e.features[w.Word]
		kept := make([]int32, 0, len(all)+1)
		for _, f := range all {
			if random.Float32() >= e.dropRate[f] {
				kept = append(kept, f)
			}
		}
		tag := e.labels.tags.ids[w.Label]
		if random.Float64() < showTag {
			kept = append(kept, tagFeature(tag))
		}
		g.tags = append(g.tags, tag)
		features = append(features, kept)
	}
	features = append(features, []int32{endFeature})
	return &sentence{features: features, gold: g, random: random}
}

// goldOf returns the gold answers for a tree, except its tags.
func (e *examples) goldOf(d draw) *gold {
	l := e.labels
	g := &gold{
		root:   l.phrases.ids[d.tree.Label],
		chains: make([]uint16, engine.SpanCount(d.words)),
		roles:  l.roles(d.tree, e.profile),
	}
	eachChain(d.tree, func(start, end int, names []string) {
		g.chains[engine.SpanIndex(start, end)] = uint16(1 + l.chain(names))
	})
	for _, r := range g.roles {
		g.functions = append(g.functions, l.functions.ids[transform.BareFunction(r.node)])
	}
	return g
}

// chanceOfShownTag decides, for one sentence, how likely each word is to have its tag in the input.
// Some sentences show tags, so that the network learns to follow those that a user fixes.
func chanceOfShownTag(random *rand.Rand) float64 {
	const showAll, showSome = 0.05, 0.15 // shares of the sentences
	switch x := random.Float64(); {
	case x < showAll:
		return 1
	case x < showAll+showSome:
		return 0.2
	}
	return 0
}
