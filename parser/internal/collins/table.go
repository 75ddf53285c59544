package collins

import (
	"iter"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A node counts a context, an outcome or a word. What lies under a node is a run
// of nodes in the order of their symbols.
type node struct {
	symbol uint32
	count  float32
	// The outcomes of a context, or the words of an outcome.
	from, to int32
}

// A condition is a context at one level of back-off.
type condition struct {
	node
	longer [2]int32 // the run of the next level that backs off to it
}

// The levels of back-off: a context, then with a tag, then with a word too.
const (
	plain = iota
	tagged
	lexical
)

// A table holds the counts of the events in flat, sorted arrays, which are quick
// to build from a file and small enough to stay in the processor's cache.
type table struct {
	contexts index // one more than their place in levels[plain]
	keys     []uint64
	levels   [3][]condition
	outcomes []node
	words    []node

	scratch []uint64
}

// build takes the events in order.
func (t *table) build(events []event) {
	t.contexts.reset(1024)
	t.levels[lexical], t.levels[tagged] = make([]condition, 0, len(events)*3/4), make([]condition, 0, len(events)/8)
	t.outcomes, t.words = make([]node, 0, len(events)*5/4), make([]node, 0, len(events)*3/4)
	for run := range runs(events, func(a, b *event) bool { return a.context == b.context }) {
		t.addContext(run)
	}
}

func runs(events []event, same func(a, b *event) bool) iter.Seq[[]event] {
	return func(yield func([]event) bool) {
		for from, to := 0, 1; from < len(events); to++ {
			if to < len(events) && same(&events[from], &events[to]) {
				continue
			}
			if !yield(events[from:to]) {
				return
			}
			from = to
		}
	}
}

func (t *table) addContext(events []event) {
	key, firstTag := events[0].context, len(t.levels[tagged])
	hasWords := key&familyMask == modifierFamily
	for byTag := range runs(events, func(a, b *event) bool { return a.given.tag == b.given.tag }) {
		firstWord := len(t.levels[lexical])
		for byWord := range runs(byTag, func(a, b *event) bool { return a.given.word == b.given.word }) {
			t.add(lexical, byWord[0].given.word, byWord, hasWords, 0)
		}
		t.add(tagged, uint32(byTag[0].given.tag), byTag, hasWords, firstWord)
	}
	t.addPlain(key, events, firstTag)
}

func (t *table) addPlain(key uint64, events []event, firstTag int) {
	t.add(plain, 0, events, false, firstTag)
	t.keys = append(t.keys, key)
	t.contexts.intern(key, len(t.keys))
}

// To be sorted as plain numbers, an outcome, its word and their count share one.
const countBits = 64 - outcomeBits - symbols.WordBits

func (t *table) add(level int, symbol uint32, events []event, hasWords bool, firstLonger int) {
	const most = 1<<countBits - 1
	packed := t.scratch[:0]
	for i := range events {
		e := &events[i]
		k := uint64(e.outcome) << symbols.WordBits
		if hasWords {
			k |= uint64(e.word)
		}
		for n := int(e.count); n > 0; n -= most {
			packed = append(packed, k<<countBits|uint64(min(n, most)))
		}
	}
	c := condition{node: node{symbol: symbol, from: int32(len(t.outcomes))}}
	t.scratch = packed
	if level != lexical {
		slices.Sort(packed)
		c.longer = [2]int32{int32(firstLonger), int32(len(t.levels[level+1]))}
	}
	for i, k := range packed {
		count, word := float32(k&most), k>>countBits
		if outcome := word >> symbols.WordBits; i == 0 || outcome != packed[i-1]>>countBits>>symbols.WordBits {
			t.outcomes = append(t.outcomes, node{symbol: uint32(outcome), from: int32(len(t.words)), to: int32(len(t.words))})
		}
		o := &t.outcomes[len(t.outcomes)-1]
		o.count, c.count = o.count+count, c.count+count
		if !hasWords || modifierOf(o.symbol, 0).label == stop {
			continue
		}
		if i == 0 || word != packed[i-1]>>countBits {
			t.words = append(t.words, node{symbol: uint32(word & (1<<symbols.WordBits - 1))})
			o.to++
		}
		t.words[o.to-1].count += count
	}
	c.to = int32(len(t.outcomes))
	t.levels[level] = append(t.levels[level], c)
}

// events lists the events that the table was built from.
func (t *table) events() (events []event) {
	for i, key := range t.keys {
		c := t.levels[plain][i]
		for _, byTag := range t.levels[tagged][c.longer[0]:c.longer[1]] {
			for _, byWord := range t.levels[lexical][byTag.longer[0]:byTag.longer[1]] {
				for _, o := range t.outcomes[byWord.from:byWord.to] {
					e := event{key, lexeme{byWord.symbol, label(byTag.symbol)}, o.symbol, 0, uint32(o.count)}
					if o.from == o.to {
						events = append(events, e)
					}
					for _, w := range t.words[o.from:o.to] {
						e.word, e.count = w.symbol, uint32(w.count)
						events = append(events, e)
					}
				}
			}
		}
	}
	return events
}

// context returns nil for one that training never showed.
func (t *table) context(key uint64) *condition {
	if i := t.contexts.get(key); i > 0 {
		return &t.levels[plain][i-1]
	}
	return nil
}

// longer returns c with a tag or a word added, or nil.
func (t *table) longer(c *condition, level int, symbol uint32) *condition {
	if c == nil {
		return nil
	}
	run := t.levels[level][c.longer[0]:c.longer[1]]
	for len(run) > 1 {
		if half := len(run) / 2; run[half].symbol <= symbol {
			run = run[half:]
		} else {
			run = run[:half]
		}
	}
	if len(run) == 0 || run[0].symbol != symbol {
		return nil
	}
	return &run[0]
}

// find returns the node under n that has a symbol, or nil.
func find(nodes []node, n *node, symbol uint32) *node {
	at, size := n.from, n.to-n.from
	if size == 0 {
		return nil
	}
	for size > 1 {
		half := size / 2
		if nodes[at+half].symbol <= symbol {
			at += half
		}
		size -= half
	}
	if nodes[at].symbol != symbol {
		return nil
	}
	return &nodes[at]
}
