package collins

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A stage says how much of a phrase is built. It takes its right modifiers, then its left ones.
type stage uint8

const (
	growingRight stage = iota
	growingLeft
	complete

	stages = 3
)

// A signature is everything, apart from its span, that decides how an item can be extended.
// Items with the same signature and span compete, and only the best is kept. The signatures
// of a sentence are numbered, and cache the probabilities that their items need.
type signature struct {
	state     // in a complete item only parent is set, which is the item's label
	stage     stage
	hasVerb   bool
	satisfied engine.PinSet // the labels pinned on its span that it has
	group     int32
	head      int32   // the head word, as an index into chart.candidates
	given     int32   // the candidate on which the next modifier depends: the head, or the last sister
	prior     float64 // P(label | head tag), for the beam
	best      int32   // the newest item that has this signature

	// These are set by decoder.prepare.
	prepared           bool
	modifiers          backoff
	stepsFrom, stepsTo int32 // a range of chart.steps
}

// A step leads from one signature to another over the same span.
type step struct {
	to    int32
	score float64
}

// An item is a derivation of a signature over a span. A better derivation does not replace it,
// but is a new item.
type item struct {
	signature int32
	parents   coarse.Set // of a complete item: the phrases that it may be a child of
	score     float64    // the inside probability, scaled at the words to stay near 1
	from      int32      // the item before the last step; 0 for a word
	modifier  int32      // the item that the last step attached, or 0
}

// A cell holds the items of a span that survived the beam, by stage, best first.
type cell [stages][]int32

// A chart is the decoder's memory, reused from one sentence to the next.
// Signature 0 and item 0 are placeholders, so that 0 can mean none.
type chart struct {
	search     search
	candidates []candidate
	signatures []signature
	ids        index // from a packed signature to its number
	steps      []step
	items      []item
	cells      []cell  // by engine.SpanIndex
	kept       []int32 // the memory that the cells' lists share

	// These describe the open cell, which is the one being filled.
	first     int32     // its first item
	posterior []float32 // its row of the mask, by group
	limit     *engine.Limit
	// stageFloor and groupFloor are the least merit that is inside the beam.
	stageFloor [stages]float64
	groupFloor []float64
}

// reset empties the chart, and sizes it for a sentence.
func (c *chart) reset(words, groups int) {
	c.groupFloor = engine.Resize(c.groupFloor, groups)
	c.candidates = c.candidates[:0]
	c.steps = c.steps[:0]
	c.kept = c.kept[:0]
	c.signatures = append(c.signatures[:0], signature{})
	c.items = append(c.items[:0], item{})
	c.ids.reset(64 * words)
	c.cells = engine.Resize(c.cells, engine.SpanCount(words))
	clear(c.cells)
}

// open starts to fill a cell.
func (c *chart) open(posterior []float32, limit *engine.Limit) {
	c.first = int32(len(c.items))
	c.posterior = posterior
	c.limit = limit
	c.stageFloor = [stages]float64{}
	clear(c.groupFloor)
}

// admits reports whether an item of this merit would be inside the beams of the open cell.
func (c *chart) admits(merit float64, group int32, st stage) bool {
	return merit >= c.groupFloor[group] && merit*float64(c.posterior[group]) >= c.stageFloor[st]
}

// add puts an item in the open cell, unless it is outside the beam or no better
// than one with its signature. Its merit is its inside probability times the
// prior of its label (Goodman 1997).
func (c *chart) add(it item) {
	s := &c.signatures[it.signature]
	merit := it.score * s.prior
	if !c.admits(merit, s.group, s.stage) {
		return
	}
	if s.best >= c.first && c.items[s.best].score >= it.score {
		return
	}
	s.best = int32(len(c.items))
	c.items = append(c.items, it)
	// Over a pinned span nothing is pruned, since the best item may fail to satisfy the pins.
	if c.limit.Pinned != nil {
		return
	}
	// A group with a low posterior has a narrow beam, and does little to prune the other groups.
	posterior := float64(c.posterior[s.group])
	if floor := merit / (1 + c.search.groupBeam*posterior); floor > c.groupFloor[s.group] {
		c.groupFloor[s.group] = floor
	}
	if floor := merit * posterior / c.search.beam; floor > c.stageFloor[s.stage] {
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

// close stores in a cell the best items of the open cell that are still alive.
func (c *chart) close(cell *cell) {
	bestFirst := func(a, b int32) int { return cmp.Or(cmp.Compare(c.weightedMerit(b), c.weightedMerit(a)), int(a-b)) }
	for st := range cell {
		from := len(c.kept)
		for id := c.first; int(id) < len(c.items); id++ {
			if c.signatureOf(id).stage == stage(st) && c.alive(id) && c.satisfiesPins(id) {
				c.kept = append(c.kept, id)
			}
		}
		slices.SortFunc(c.kept[from:], bestFirst)
		c.kept = c.kept[:min(len(c.kept), from+c.search.cellSize)]
		cell[st] = c.kept[from:]
	}
}

// satisfiesPins reports whether an item of the open cell has every label that is pinned there.
func (c *chart) satisfiesPins(id int32) bool { return c.signatureOf(id).satisfied == c.limit.AllPins() }

// signatureOf returns the signature of an item. The pointer is valid until a signature is added.
func (c *chart) signatureOf(id int32) *signature { return &c.signatures[c.items[id].signature] }

func (c *chart) cell(i, j int) *cell { return &c.cells[engine.SpanIndex(i, j)] }

// weightedMerit returns the merit of an item of the open cell, times the posterior of its group.
func (c *chart) weightedMerit(id int32) float64 {
	s := c.signatureOf(id)
	return c.items[id].score * s.prior * float64(c.posterior[s.group])
}
