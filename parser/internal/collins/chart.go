package collins

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A stage says how far a phrase has got. Its right modifiers come first.
type stage uint8

const (
	growingRight stage = iota
	growingLeft
	complete

	stages = 3
)

// A signature is all that an item's future depends on, its span aside. Those of
// a sentence are numbered, and hold the probabilities that they have needed.
type signature struct {
	state   // of a complete item, only parent: its label
	stage   stage
	hasVerb bool
	met     engine.PinSet // which of the labels pinned on its span it holds
	group   int32
	head    int32   // the candidate
	given   int32   // that on which the next modifier depends: the head, or its sister
	prior   float64 // P(label | head tag), for the beam
	best    int32   // the newest item that has it

	ready     bool
	modifiers backoff
	steps     [2]int32 // the range of chart.steps that take no word
}

// A step leads from one signature to another over the same span.
type step struct {
	to    int32
	score float64
}

// An item is the best way found to a signature over a span. Items never change:
// a better way is a new item.
type item struct {
	signature int32
	parents   coarse.Set // of a complete item: the phrases that it may be a child of
	score     float64    // the inside probability, scaled at the words to stay near 1
	from      int32      // the item before the last step; 0 for a word
	modifier  int32      // the item that the last step attached, or 0
}

// A cell holds the items of a span that survived the beam, by stage, best first.
type cell [3][]int32

// A chart is the decoder's memory, reused from one sentence to the next.
type chart struct {
	search     search
	candidates []candidate
	signatures []signature
	ids        index // of the signatures
	steps      []step
	items      []item
	cells      []cell
	kept       []int32 // the storage of the cells

	// Of the cell being filled:
	first   int32     // its first item
	promise []float32 // by group
	limit   *engine.Limit
	// The least merit inside the beam, by stage and by group.
	stageFloor [stages]float64
	floor      []float64
}

func (c *chart) reset(words, groups int) {
	c.floor = engine.Resize(c.floor, groups)
	c.candidates, c.steps, c.kept = c.candidates[:0], c.steps[:0], c.kept[:0]
	c.signatures, c.items = append(c.signatures[:0], signature{}), append(c.items[:0], item{})
	c.ids.reset(64 * words)
	c.cells = engine.Resize(c.cells, engine.SpanCount(words))
	clear(c.cells)
}

func (c *chart) open(promise []float32, limit *engine.Limit) {
	c.limit = limit
	c.first, c.promise, c.stageFloor = int32(len(c.items)), promise, [stages]float64{}
	clear(c.floor)
}

func (c *chart) admits(merit float64, group int32, st stage) bool {
	return merit >= c.floor[group] && merit*float64(c.promise[group]) >= c.stageFloor[st]
}

// add puts an item in the open cell, unless it is outside the beam or no better
// than one with its signature. Its merit is its inside probability times the
// prior of its label (Goodman 1997).
func (c *chart) add(it item) {
	s := &c.signatures[it.signature]
	merit := it.score * s.prior
	if !c.admits(merit, s.group, s.stage) || s.best >= c.first && c.items[s.best].score >= it.score {
		return
	}
	s.best = int32(len(c.items))
	c.items = append(c.items, it)
	// Over a pinned span, the best item may be one that has to go.
	if c.limit.Pinned != nil {
		return
	}
	// The less a group promises, the narrower its beam, and the less it may
	// push the others out.
	promise := float64(c.promise[s.group])
	if floor := merit / (1 + c.search.groupBeam*promise); floor > c.floor[s.group] {
		c.floor[s.group] = floor
	}
	if floor := merit * promise / c.search.beam; floor > c.stageFloor[s.stage] {
		c.stageFloor[s.stage] = floor
	}
}

// alive reports whether an item of the open cell is still the best of its
// signature, and inside the beam.
func (c *chart) alive(id int32) bool {
	it := &c.items[id]
	s := &c.signatures[it.signature]
	return s.best == id && c.admits(it.score*s.prior, s.group, s.stage)
}

// close files the survivors of the open cell.
func (c *chart) close(cell *cell) {
	for st := range cell {
		from := len(c.kept)
		for id := c.first; int(id) < len(c.items); id++ {
			if c.signatures[c.items[id].signature].stage == stage(st) && c.alive(id) && c.obeys(id) {
				c.kept = append(c.kept, id)
			}
		}
		slices.SortFunc(c.kept[from:], func(a, b int32) int { return cmp.Or(cmp.Compare(c.merit(b), c.merit(a)), int(a-b)) })
		c.kept = c.kept[:min(len(c.kept), from+c.search.cellSize)]
		cell[st] = c.kept[from:]
	}
}

// obeys reports whether an item of the open cell holds all that is pinned there.
func (c *chart) obeys(id int32) bool {
	return c.signatures[c.items[id].signature].met == c.limit.AllPins()
}

func (c *chart) cell(i, j int) *cell { return &c.cells[engine.SpanIndex(i, j)] }

func (c *chart) merit(id int32) float64 {
	s := &c.signatures[c.items[id].signature]
	return c.items[id].score * s.prior * float64(c.promise[s.group])
}
