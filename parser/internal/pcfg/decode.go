package pcfg

import (
	"context"
	"math"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

var impossible = math.Inf(-1)

// A phrase is a subtree that the decoder has built. Phrase 0 is none.
type phrase struct {
	label, start int
	score        float64
	children     []int32
}

// A decoder fills its chart one start at a time, from the last word to the first,
// so that it keeps the prefixes of one start only.
type decoder struct {
	*Model
	sentence symbols.Sentence
	ends     int // one more than the words
	phrases  []phrase
	children []int32
	// By start, label and end: the best phrase and its score.
	best   []int32
	inside []float64
	reach  []int // by start and label: the last end that has a phrase, or 0

	// Of the start in hand: a row of ends for each prefix that it has reached.
	row    []int32 // by prefix: its number among those reached, plus one
	active []int32
	scores []float64
	splits []uint8 // where the last child begins

	// Of the span in hand: the best phrase by the pins met and by label.
	chains []int32
	ways   []way // by label
}

// A way is the best rule found for a label.
type way struct {
	prefix int32
	score  float64
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// Parse returns the likeliest tree, by the Viterbi algorithm. It has no beam.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	d, _ := decoders.Get().(*decoder)
	d.reset(m, m.Prepare(in))
	defer func() {
		d.Model, d.sentence = nil, symbols.Sentence{}
		decoders.Put(d)
	}()
	n := len(in.Tokens)
	for i := n - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return engine.Parse{}, err
		}
		d.fill(i)
	}
	root, best := int32(0), impossible
	for _, e := range m.prefixes[0].longer {
		for _, r := range m.prefixes[e.to].rules {
			if at := d.at(0, int(e.label), n); r.parent == m.top() && d.inside[at]+r.score > best {
				root, best = d.best[at], d.inside[at]+r.score
			}
		}
	}
	if root == 0 {
		return engine.Parse{Tree: d.fragments(), Score: impossible, Partial: true}, nil
	}
	return engine.Parse{Tree: d.tree(root), Score: best + d.sentence.Scale}, nil
}

func (d *decoder) reset(m *Model, s symbols.Sentence) {
	n := len(s.Tokens)
	d.Model, d.sentence, d.ends = m, s, n+1
	d.phrases, d.children, d.active = append(d.phrases[:0], phrase{score: impossible}), d.children[:0], d.active[:0]
	d.reach, d.row = engine.Resize(d.reach, n*len(m.Names)), engine.Resize(d.row, len(m.prefixes))
	d.best, d.inside = engine.Resize(d.best, len(d.reach)*d.ends), engine.Resize(d.inside, len(d.reach)*d.ends)
	clear(d.reach)
	clear(d.row)
	clear(d.best)
	for i := range d.inside {
		d.inside[i] = impossible
	}
}

func (d *decoder) at(start, label, end int) int { return (start*len(d.Names)+label)*d.ends + end }

// rowOf returns where the scores of a prefix begin.
func (d *decoder) rowOf(prefix int32) int {
	if d.row[prefix] == 0 {
		d.active = append(d.active, prefix)
		d.row[prefix] = int32(len(d.active))
		for range d.ends {
			d.scores = append(d.scores, impossible)
		}
		d.splits = slices.Grow(d.splits, d.ends)[:len(d.scores)]
	}
	return int(d.row[prefix]-1) * d.ends
}

// fill finds all the phrases that start at word i.
func (d *decoder) fill(i int) {
	for _, prefix := range d.active {
		d.row[prefix] = 0
	}
	d.active, d.scores, d.splits = d.active[:0], d.scores[:0], d.splits[:0]
	for j := i + 1; j < d.ends; j++ {
		limit := d.sentence.Limits.At(i, j)
		if limit.Closed {
			continue
		}
		d.complete(i, j, limit)
		if j == d.ends-1 {
			break
		}
		// The words of a pinned span go on only as one phrase.
		for row, prefix := range d.active {
			if score := d.scores[row*d.ends+j]; score > impossible && (limit.Pinned == nil || d.prefixes[prefix].shorter == 0) {
				d.extend(prefix, j, score)
			}
		}
	}
}

// extend gives a prefix that ends at k each phrase that starts there.
func (d *decoder) extend(prefix int32, k int, score float64) {
	for _, e := range d.prefixes[prefix].longer {
		last := d.reach[k*len(d.Names)+int(e.label)]
		if last == 0 {
			continue
		}
		row := d.rowOf(e.to) + k + 1
		inside := d.inside[d.at(k, int(e.label), k+1):][:last-k]
		scores, splits := d.scores[row:][:len(inside)], d.splits[row:][:len(inside)]
		for j, child := range inside {
			if s := score + child; s > scores[j] {
				scores[j], splits[j] = s, uint8(k)
			}
		}
	}
}

// complete finds the best phrase of each label over a span, and begins a prefix with it.
func (d *decoder) complete(i, j int, limit *engine.Limit) {
	labels := len(d.Names)
	d.chains, d.ways = engine.Resize(d.chains, (int(limit.AllPins())+1)*labels), engine.Resize(d.ways, labels+1)
	clear(d.chains)
	for label := range d.ways {
		d.ways[label] = way{score: impossible}
	}
	for row, prefix := range d.active {
		if score := d.scores[row*d.ends+j]; score > impossible {
			for _, r := range d.prefixes[prefix].rules {
				if score+r.score > d.ways[r.parent].score {
					d.ways[r.parent] = way{prefix, score + r.score}
				}
			}
		}
	}
	for label, w := range d.ways[:labels] {
		if w.prefix != 0 {
			d.propose(phrase{label, i, w.score, d.childrenOf(w.prefix, i, j)}, 0, limit)
		}
	}
	for k := 0; i == j-1 && k < len(d.sentence.Choices[i]); k++ {
		choice := d.sentence.Choices[i][k]
		d.propose(phrase{label: choice.Tag, start: i, score: math.Log(choice.Weight)}, 0, limit)
	}
	for label, id := range d.chains[int(limit.AllPins())*labels:] {
		if id == 0 {
			continue
		}
		at := d.at(i, label, j)
		d.best[at], d.inside[at], d.reach[i*labels+label] = id, d.phrases[id].score, j
		if first := d.next(0, label); first != 0 {
			row := d.rowOf(first)
			d.scores[row+j], d.splits[row+j] = d.inside[at], uint8(i)
		}
	}
}

// propose keeps a phrase if it is the best of its kind, and tries the unary rules over it.
func (d *decoder) propose(p phrase, met engine.PinSet, limit *engine.Limit) {
	met = limit.Satisfy(met, p.label)
	best := &d.chains[int(met)*len(d.Names)+p.label]
	if p.score <= d.phrases[*best].score || slices.Contains(limit.Forbidden, p.label) {
		return
	}
	*best = int32(len(d.phrases))
	d.phrases, d.children = append(d.phrases, p), append(d.children, *best)
	alone := d.children[len(d.children)-1:]
	for _, r := range d.prefixes[d.next(0, p.label)].rules {
		if r.parent != d.top() {
			d.propose(phrase{r.parent, p.start, p.score + r.score, alone}, met, limit)
		}
	}
}

func (d *decoder) childrenOf(prefix int32, i, j int) []int32 {
	from := len(d.children)
	for ; j > i; prefix = d.prefixes[prefix].shorter {
		k := int(d.splits[d.rowOf(prefix)+j])
		d.children, j = append(d.children, d.best[d.at(k, int(d.prefixes[prefix].last), j)]), k
	}
	slices.Reverse(d.children[from:])
	return d.children[from:]
}

func (d *decoder) tree(id int32) *corpus.Tree {
	p := d.phrases[id]
	if d.IsTag(p.label) {
		return d.Leaf(d.sentence, p.start, p.label)
	}
	t := &corpus.Tree{Label: d.Public(p.label)}
	for _, c := range p.children {
		t.Children = append(t.Children, d.tree(c))
	}
	return t
}

func (d *decoder) fragments() *corpus.Tree {
	best := func(i, j int) (id int32) {
		for label := range d.Names {
			if at := d.at(i, label, j); d.inside[at] > d.phrases[id].score {
				id = d.best[at]
			}
		}
		return id
	}
	return engine.Fragments(d.ends-1, d.Root(), func(i, j int) bool { return best(i, j) != 0 }, func(i, j int) *corpus.Tree {
		if id := best(i, j); id != 0 {
			return d.tree(id)
		}
		return d.Leaf(d.sentence, i, d.sentence.Choices[i][0].Tag)
	})
}
