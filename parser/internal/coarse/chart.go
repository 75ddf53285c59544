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

// A Set holds labels modulo 64. In a grammar with more labels it may seem to hold some that were
// never added, which only weakens the pruning.
type Set uint64

// Everything is the set of all labels.
const Everything = ^Set(0)

// Has reports whether a label is in the set.
func (s Set) Has(label int) bool { return s>>(label&63)&1 != 0 }

// With adds a label.
func (s Set) With(label int) Set { return s | 1<<(label&63) }

// A Marginal is what the grammar concludes about a phrase or a tag over a span.
type Marginal struct {
	// Posterior is the expected number of such nodes in a tree. A unary chain can take it above 1.
	Posterior float32
	// Parents are the labels that its parent may have.
	Parents Set
}

// A prefix is an unfinished phrase: its first children, known by the slot of the last of them.
type prefix struct {
	slot int32
	// inside is the score with which the prefix may take another child, and closable the score
	// with which it may end. closable leaves out the prefix whose only child is a phrase, since
	// Grammar.unary accounts for that.
	inside, closable float64
	continues        bool // whether inside is within the beam
}

// A wait stands for the prefixes over a span that are waiting for one slot to be filled. Its inside
// score is the sum of theirs, each times the probability that this slot comes next.
type wait struct {
	start, slot     int32
	inside, outside float64
}

// A completedPhrase is a whole phrase over a span.
type completedPhrase struct {
	phrase int
	inside float64
}

// An extent is a range of one of the chart's lists.
type extent struct{ from, to int }

// A cell is what survived over one span.
type cell struct {
	start                      int
	prefixes, completed, waits extent
}

// A column is what is known at one position between words.
type column struct {
	cells     extent    // the cells that end here, from the shortest to the longest
	predicted []float64 // by phrase: the forward probability of beginning here
	waiting   [][]int32 // by label: the waits for it
	scale     float64   // multiplies the next word's weights, so that the forward probabilities sum to 1
}

// A Chart holds the scores of one sentence. Its memory is reused for the next.
type Chart struct {
	g       *Grammar
	pruning Pruning
	choices [][]engine.Choice
	limits  engine.Limits

	columns   []column
	cells     []cell
	prefixes  []prefix
	completed []completedPhrase
	waits     []wait

	phrases []Marginal   // by span and phrase
	words   [][]Marginal // by word and choice

	// Working memory for the current column.
	ending   []float64 // by start and slot: the inside scores of prefixes, or in the backward pass the outside
	touched  [][]int32 // by start: the slots of ending that are not 0
	ahead    []float64 // by label: the chance that it begins with the next word
	viable   [][]int32 // by parent: the slots that may begin with the next word
	expected []float64 // by label: the forward probability of the waits for it

	// Working memory for the current cell.
	bySlot    []float64 // all zeros between uses
	direct    []float64 // by phrase: its inside score without unary chains
	byClosure []float64 // by phrase: its inside score with them
}

// zeroed returns n zeros, in buffer's memory if that is large enough.
func zeroed[T any](buffer []T, n int) []T {
	buffer = engine.Resize(buffer, n)
	clear(buffer)
	return buffer
}

// emptyLists returns n empty lists, which keep the memory of the old ones.
func emptyLists(lists [][]int32, n int) [][]int32 {
	lists = engine.Resize(lists, n)
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	return lists
}

// reset empties the chart, and sizes it for the sentence and the grammar.
func (c *Chart) reset() {
	g := c.g
	n := len(c.choices)
	c.cells = c.cells[:0]
	c.prefixes = c.prefixes[:0]
	c.completed = c.completed[:0]
	c.waits = c.waits[:0]
	c.columns = engine.Resize(c.columns, n+1)
	for j := range c.columns {
		col := &c.columns[j]
		col.predicted = zeroed(col.predicted, g.phrases)
		col.waiting = emptyLists(col.waiting, len(g.slotsOf))
	}
	c.words = engine.Resize(c.words, n)
	for i := range c.words {
		c.words[i] = zeroed(c.words[i], len(c.choices[i]))
	}
	c.phrases = zeroed(c.phrases, engine.SpanCount(n)*g.phrases)
	c.ending = zeroed(c.ending, n*len(g.slots))
	c.touched = emptyLists(c.touched, n)
	c.bySlot = zeroed(c.bySlot, len(g.slots))
	c.direct = engine.Resize(c.direct, g.phrases)
	c.byClosure = engine.Resize(c.byClosure, g.phrases)
}

// Run fills the chart for a sentence, given the tags that each word may have.
// It reports false if it found no tree, or if ctx is done.
func (c *Chart) Run(ctx context.Context, g *Grammar, choices [][]engine.Choice, limits engine.Limits, p Pruning) bool {
	c.g = g
	c.choices = choices
	c.limits = limits
	c.pruning = p
	c.reset()
	for j := range choices {
		if ctx.Err() != nil {
			return false
		}
		canContinue := c.predict(j)
		if !canContinue {
			return false
		}
		c.complete(j + 1)
	}
	total := c.sentenceScore()
	if total == 0 {
		return false
	}
	for j := len(choices); j > 0; j-- {
		c.backward(j, total)
	}
	return true
}

// sentenceScore returns the sum of the scores of all the trees that the forward pass kept.
func (c *Chart) sentenceScore() (total float64) {
	// If the whole sentence has a cell, it is the last one of the last column.
	last := len(c.cells) - 1
	if last < c.columns[len(c.choices)].cells.from || c.cells[last].start != 0 {
		return 0
	}
	for _, p := range c.completed[c.cells[last].completed.from:] {
		total += c.g.root[p.phrase] * p.inside
	}
	return total
}

// Phrases returns the marginals on a span, by phrase.
func (c *Chart) Phrases(i, j int) []Marginal {
	return c.phrases[engine.SpanIndex(i, j)*c.g.phrases:][:c.g.phrases]
}

// Word returns the marginals on a word's choices.
func (c *Chart) Word(i int) []Marginal { return c.words[i] }

// pinWeight returns the factor for using a label as a child over a span. If the span has pins, a
// label that is not pinned gets a small factor. It is not 0, since the pinned phrase may be lower
// in the same unary chain.
func pinWeight(l *engine.Limit, label int) float64 {
	if len(l.Pinned) > 0 && !slices.Contains(l.Pinned, label) {
		return 1e-5
	}
	return 1
}

// forbid clears the scores of the phrases that a limit forbids.
func (c *Chart) forbid(l *engine.Limit, byPhrase []float64) {
	for _, label := range l.Forbidden {
		byPhrase[label-c.g.tags] = 0
	}
}
