package coarse

import (
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Pruning is one setting of the search.
type Pruning struct {
	// Beam is the probability, given the words so far, below which an analysis is dropped.
	Beam float64
	// Threshold is the posterior below which a phrase, a tag or a parent is ruled out.
	Threshold float64
}

// A Set holds labels modulo 64. In a larger grammar it lets too many pass, which
// costs only time.
type Set uint64

// Everything is the set of all labels.
const Everything = ^Set(0)

// Has reports whether a label is in the set.
func (s Set) Has(label int) bool { return s>>(label&63)&1 != 0 }

// With adds a label.
func (s Set) With(label int) Set { return s | 1<<(label&63) }

// A Verdict is what the grammar makes of a phrase or a tag over a span.
type Verdict struct {
	// Posterior is how many of them a tree is expected to have.
	Posterior float32
	// Parents are the labels that it may stand under.
	Parents Set
}

// A prefix is the first children of a phrase, by the slot of the last of them.
type prefix struct {
	slot int32
	// closable leaves out the prefix that is one phrase: Grammar.unary ends those.
	inside, closable float64
	goesOn           bool
}

// A wait is the prefixes over a span, times the chance that a slot comes next.
type wait struct {
	start, slot     int32
	inside, outside float64
}

type whole struct {
	phrase int
	inside float64
}

// A cell is what survived over one span.
type cell struct {
	start    int
	prefixes [2]int // a range of Chart.prefixes
	wholes   [2]int
	waits    [2]int
}

// A column is what is known at one place between words.
type column struct {
	cells     [2]int
	predicted []float64 // by phrase: the forward probability of beginning here
	waiting   [][]int32 // by label: the waits for it
	scale     float64   // of the next word's weights, so that the forward probabilities sum to 1
}

// A Chart holds the scores of one sentence. Its memory is reused for the next.
type Chart struct {
	g       *Grammar
	pruning Pruning
	choices [][]engine.Choice
	limits  engine.Limits

	columns  []column
	cells    []cell
	prefixes []prefix
	wholes   []whole
	waits    []wait

	phrases []Verdict   // [span][phrase]
	words   [][]Verdict // by choice

	// Of the column in hand:
	ending   []float64 // [start][slot]; in the backward pass, the outside scores
	touched  [][]int32 // by start: the slots of ending that are not 0
	ahead    []float64 // by label: the chance that it begins with the next word
	viable   [][]int32 // by parent: the slots that may begin with the next word
	expected []float64 // by label: the forward probability of the waits for it
	// Of the cell in hand:
	bySlot            []float64
	direct, byClosure []float64 // by phrase
}

func cleared[T any](buffer []T, n int) []T {
	buffer = engine.Resize(buffer, n)
	clear(buffer)
	return buffer
}

func emptied(lists [][]int32, n int) [][]int32 {
	lists = engine.Resize(lists, n)
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	return lists
}

func (c *Chart) reset() {
	g, n := c.g, len(c.choices)
	c.cells, c.prefixes, c.wholes, c.waits = c.cells[:0], c.prefixes[:0], c.wholes[:0], c.waits[:0]
	c.columns, c.words = engine.Resize(c.columns, n+1), engine.Resize(c.words, n)
	for j := range c.columns {
		col := &c.columns[j]
		col.predicted, col.waiting = cleared(col.predicted, g.phrases), emptied(col.waiting, len(g.uses))
	}
	for i := range c.words {
		c.words[i] = cleared(c.words[i], len(c.choices[i]))
	}
	c.phrases = cleared(c.phrases, engine.SpanCount(n)*g.phrases)
	c.ending, c.touched, c.bySlot = cleared(c.ending, n*len(g.slots)), emptied(c.touched, n), cleared(c.bySlot, len(g.slots))
	c.direct, c.byClosure = engine.Resize(c.direct, g.phrases), engine.Resize(c.byClosure, g.phrases)
}

// Run fills the chart. It reports false if it found no tree, or if ctx is done.
func (c *Chart) Run(ctx context.Context, g *Grammar, choices [][]engine.Choice, limits engine.Limits, p Pruning) bool {
	c.g, c.choices, c.limits, c.pruning = g, choices, limits, p
	c.reset()
	for j := range choices {
		if ctx.Err() != nil || !c.predict(j) {
			return false
		}
		c.complete(j + 1)
	}
	total, n := 0.0, len(choices)
	if last := len(c.cells) - 1; last >= c.columns[n].cells[0] && c.cells[last].start == 0 {
		for _, w := range c.wholes[c.cells[last].wholes[0]:] {
			total += g.root[w.phrase] * w.inside
		}
	}
	if total == 0 {
		return false
	}
	for j := n; j > 0; j-- {
		c.retreat(j, total)
	}
	return true
}

// Phrases returns the verdicts on a span, by phrase.
func (c *Chart) Phrases(i, j int) []Verdict {
	return c.phrases[engine.SpanIndex(i, j)*c.g.phrases:][:c.g.phrases]
}

// Word returns the verdicts on a word's choices.
func (c *Chart) Word(i int) []Verdict { return c.words[i] }

// weight is what the constraints make of a label as a child over a span. They
// only discourage one that is not pinned there, since the pinned one may be under it.
func weight(l *engine.Limit, label int) float64 {
	if len(l.Pinned) > 0 && !slices.Contains(l.Pinned, label) {
		return 1e-5
	}
	return 1
}

func (c *Chart) forbid(l *engine.Limit, byPhrase []float64) {
	for _, label := range l.Forbidden {
		byPhrase[label-c.g.tags] = 0
	}
}
