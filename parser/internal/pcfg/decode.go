package pcfg

import (
	"context"
	"math"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// impossible is the log of probability 0.
var impossible = math.Inf(-1)

// A phrase is a subtree that the decoder has built. Phrase 0 is none.
type phrase struct {
	label, start int
	score        float64
	children     []int32
}

// A decoder fills its chart one start position at a time, from the last word to the first.
// In that order it needs to keep the prefixes of only one start.
type decoder struct {
	*Model
	sentence symbols.Sentence
	ends     int // the number of end positions, which is one more than the words
	phrases  []phrase
	children []int32 // the memory that the phrases' lists of children share

	best    []int32   // by start, label and end: the best phrase
	inside  []float64 // by start, label and end: its score
	lastEnd []int     // by start and label: the last end that has a phrase, or 0

	// These are for the current start. Each prefix that it reaches is active, and has a row
	// in scores and in splits, with an entry for each end.
	active []int32
	row    []int32 // by prefix: its position in active, plus one
	scores []float64
	splits []uint8 // where the prefix's last child begins

	// These are for the current span.
	chains    []int32    // by set of satisfied pins and by label: the best phrase
	bestRules []bestRule // by label
}

// A bestRule is the right-hand side that gives a label its best score over a span.
type bestRule struct {
	prefix int32
	score  float64
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// Parse returns the likeliest tree, by the Viterbi algorithm. It has no beam.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	d, _ := decoders.Get().(*decoder)
	d.reset(m, m.Prepare(in))
	defer d.release()
	for i := len(in.Tokens) - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return engine.Parse{}, err
		}
		d.fill(i)
	}
	root, score := d.bestRoot()
	if root == 0 {
		return engine.Parse{Tree: d.fragments(), Score: impossible, Partial: true}, nil
	}
	return engine.Parse{Tree: d.tree(root), Score: score + d.sentence.Scale}, nil
}

// release puts the decoder back in the pool.
func (d *decoder) release() {
	d.Model = nil
	d.sentence = symbols.Sentence{}
	decoders.Put(d)
}

// reset empties the chart, and sizes it for a sentence.
func (d *decoder) reset(m *Model, s symbols.Sentence) {
	d.Model = m
	d.sentence = s
	d.ends = len(s.Tokens) + 1
	d.phrases = append(d.phrases[:0], phrase{score: impossible})
	d.children = d.children[:0]
	d.active = d.active[:0]
	d.row = engine.Resize(d.row, len(m.prefixes))
	d.lastEnd = engine.Resize(d.lastEnd, len(s.Tokens)*len(m.Names))
	d.best = engine.Resize(d.best, len(d.lastEnd)*d.ends)
	d.inside = engine.Resize(d.inside, len(d.best))
	clear(d.row)
	clear(d.lastEnd)
	clear(d.best)
	for i := range d.inside {
		d.inside[i] = impossible
	}
}

// at returns the place of a labelled span in best and inside.
func (d *decoder) at(start, label, end int) int { return (start*len(d.Names)+label)*d.ends + end }

// rowOf returns where the row of a prefix begins in scores and splits. It makes the prefix active.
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
	d.active = d.active[:0]
	d.scores = d.scores[:0]
	d.splits = d.splits[:0]
	for j := i + 1; j < d.ends; j++ {
		limit := d.sentence.Limits.At(i, j)
		if limit.Closed {
			continue
		}
		d.complete(i, j, limit)
		if j == d.ends-1 {
			break
		}
		for row, prefix := range d.active {
			score := d.scores[row*d.ends+j]
			// The words of a pinned span may join a larger phrase only as one child.
			if score > impossible && (limit.Pinned == nil || d.prefixes[prefix].shorter == 0) {
				d.extend(prefix, j, score)
			}
		}
	}
}

// extend tries each phrase that starts at k as the next child of a prefix that ends there.
func (d *decoder) extend(prefix int32, k int, score float64) {
	for _, e := range d.prefixes[prefix].longer {
		last := d.lastEnd[k*len(d.Names)+int(e.label)]
		if last == 0 {
			continue
		}
		row := d.rowOf(e.to) + k + 1
		inside := d.inside[d.at(k, int(e.label), k+1):][:last-k]
		scores := d.scores[row:][:len(inside)]
		splits := d.splits[row:][:len(inside)]
		for j, child := range inside {
			if s := score + child; s > scores[j] {
				scores[j] = s
				splits[j] = uint8(k)
			}
		}
	}
}

// complete finds the best phrase of each label over a span, and begins a prefix with it.
func (d *decoder) complete(i, j int, limit *engine.Limit) {
	labels := len(d.Names)
	allPins := int(limit.AllPins())
	d.chains = engine.Resize(d.chains, (allPins+1)*labels)
	clear(d.chains)
	d.findBestRules(j)
	for label, r := range d.bestRules[:labels] {
		if r.prefix != 0 {
			d.propose(phrase{label: label, start: i, score: r.score, children: d.childrenOf(r.prefix, i, j)}, 0, limit)
		}
	}
	if i == j-1 {
		for _, choice := range d.sentence.Choices[i] {
			d.propose(phrase{label: choice.Tag, start: i, score: math.Log(choice.Weight)}, 0, limit)
		}
	}
	for label, id := range d.chains[allPins*labels:] {
		if id == 0 {
			continue
		}
		at := d.at(i, label, j)
		d.best[at] = id
		d.inside[at] = d.phrases[id].score
		d.lastEnd[i*labels+label] = j
		if first := d.next(0, label); first != 0 {
			row := d.rowOf(first)
			d.scores[row+j] = d.inside[at]
			d.splits[row+j] = uint8(i)
		}
	}
}

// findBestRules fills bestRules from the active prefixes that end at j.
func (d *decoder) findBestRules(j int) {
	d.bestRules = engine.Resize(d.bestRules, len(d.Names)+1)
	best := d.bestRules
	for label := range best {
		best[label] = bestRule{score: impossible}
	}
	for row, prefix := range d.active {
		if score := d.scores[row*d.ends+j]; score > impossible {
			for _, r := range d.prefixes[prefix].rules {
				if score+r.score > best[r.parent].score {
					best[r.parent] = bestRule{prefix: prefix, score: score + r.score}
				}
			}
		}
	}
}

// propose keeps a phrase if it is the best with its label and its satisfied pins, and then tries
// the unary rules over it.
func (d *decoder) propose(p phrase, satisfied engine.PinSet, limit *engine.Limit) {
	satisfied = limit.Satisfy(satisfied, p.label)
	best := &d.chains[int(satisfied)*len(d.Names)+p.label]
	if p.score <= d.phrases[*best].score || slices.Contains(limit.Forbidden, p.label) {
		return
	}
	*best = int32(len(d.phrases))
	d.phrases = append(d.phrases, p)
	d.children = append(d.children, *best)
	onlyChild := d.children[len(d.children)-1:]
	for _, r := range d.prefixes[d.next(0, p.label)].rules {
		if r.parent != d.top() {
			parent := phrase{label: r.parent, start: p.start, score: p.score + r.score, children: onlyChild}
			d.propose(parent, satisfied, limit)
		}
	}
}

// childrenOf returns the phrases that give a prefix its best score over a span.
func (d *decoder) childrenOf(prefix int32, i, j int) []int32 {
	from := len(d.children)
	for ; j > i; prefix = d.prefixes[prefix].shorter {
		k := int(d.splits[d.rowOf(prefix)+j])
		last := int(d.prefixes[prefix].last)
		d.children = append(d.children, d.best[d.at(k, last, j)])
		j = k
	}
	slices.Reverse(d.children[from:])
	return d.children[from:]
}
