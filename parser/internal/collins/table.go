package collins

import (
	"iter"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A node holds the count of a context, an outcome or a word. Its children are a run of
// nodes, sorted by symbol: the outcomes of a context, or the words of an outcome.
type node struct {
	symbol uint32
	count  float32
	// from and to delimit the children, in table.outcomes or in table.words.
	from, to int32
}

// A condition is a context at one level of back-off.
type condition struct {
	node
	// longerFrom and longerTo delimit the conditions of the next level that back off to this one.
	longerFrom, longerTo int32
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
	contexts index    // from a packed context to its position in levels[plain], plus one
	keys     []uint64 // the packed context of each entry of levels[plain]
	levels   [3][]condition
	outcomes []node
	words    []node

	scratch []uint64 // reused by add
}

// build fills the table from events sorted by compareEvents.
func (t *table) build(events []event) {
	t.contexts.reset(1024)
	// The capacities are estimates, which save growing the arrays.
	t.levels[lexical] = make([]condition, 0, len(events)*3/4)
	t.levels[tagged] = make([]condition, 0, len(events)/8)
	t.outcomes = make([]node, 0, len(events)*5/4)
	t.words = make([]node, 0, len(events)*3/4)
	for run := range runs(events, func(a, b *event) bool { return a.context == b.context }) {
		t.addContext(run)
	}
}

// runs yields each run of consecutive events for which same holds.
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

// addContext adds the events of one context, at all three levels.
func (t *table) addContext(events []event) {
	key := events[0].context
	firstTag := len(t.levels[tagged])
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

// addPlain adds the shortest level of a context, and indexes it.
func (t *table) addPlain(key uint64, events []event, firstTag int) {
	t.add(plain, 0, events, false, firstTag)
	t.keys = append(t.keys, key)
	t.contexts.intern(key, len(t.keys))
}

const (
	countBits      = 64 - outcomeBits - symbols.WordBits
	maxPackedCount = 1<<countBits - 1
)

// pack puts the outcome, the word and the count of each event into one number, since numbers
// sort faster than structs. A count over maxPackedCount is spread over several numbers.
func (t *table) pack(events []event, hasWords bool) []uint64 {
	packed := t.scratch[:0]
	for i := range events {
		e := &events[i]
		k := uint64(e.outcome) << symbols.WordBits
		if hasWords {
			k |= uint64(e.word)
		}
		for n := int(e.count); n > 0; n -= maxPackedCount {
			packed = append(packed, k<<countBits|uint64(min(n, maxPackedCount)))
		}
	}
	t.scratch = packed
	return packed
}

// add appends a condition to a level, with the outcomes of its events and, if hasWords, their words.
// The conditions that back off to it must be the last of the next level, from firstLonger on.
func (t *table) add(level int, symbol uint32, events []event, hasWords bool, firstLonger int) {
	packed := t.pack(events, hasWords)
	c := condition{node: node{symbol: symbol, from: int32(len(t.outcomes))}}
	if level != lexical { // the events of one word are already sorted
		slices.Sort(packed)
		c.longerFrom = int32(firstLonger)
		c.longerTo = int32(len(t.levels[level+1]))
	}
	for i, k := range packed {
		count := float32(k & maxPackedCount)
		outcomeAndWord := k >> countBits
		outcome := outcomeAndWord >> symbols.WordBits
		if i == 0 || outcome != packed[i-1]>>countBits>>symbols.WordBits {
			firstWord := int32(len(t.words))
			t.outcomes = append(t.outcomes, node{symbol: uint32(outcome), from: firstWord, to: firstWord})
		}
		o := &t.outcomes[len(t.outcomes)-1]
		o.count += count
		c.count += count
		if !hasWords || modifierOf(o.symbol, 0).label == stop {
			continue
		}
		if i == 0 || outcomeAndWord != packed[i-1]>>countBits {
			t.words = append(t.words, node{symbol: uint32(outcomeAndWord & (1<<symbols.WordBits - 1))})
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
		for _, byTag := range t.levels[tagged][c.longerFrom:c.longerTo] {
			for _, byWord := range t.levels[lexical][byTag.longerFrom:byTag.longerTo] {
				given := lexeme{word: byWord.symbol, tag: label(byTag.symbol)}
				for _, o := range t.outcomes[byWord.from:byWord.to] {
					e := event{context: key, given: given, outcome: o.symbol, count: uint32(o.count)}
					if o.from == o.to {
						events = append(events, e)
					}
					for _, w := range t.words[o.from:o.to] {
						e.word = w.symbol
						e.count = uint32(w.count)
						events = append(events, e)
					}
				}
			}
		}
	}
	return events
}

// context returns the shortest level of a context, or nil if training never showed it.
func (t *table) context(key uint64) *condition {
	if i := t.contexts.get(key); i > 0 {
		return &t.levels[plain][i-1]
	}
	return nil
}

// longer returns c with a tag or a word added, or nil if training never showed that. c may be nil.
func (t *table) longer(c *condition, level int, symbol uint32) *condition {
	if c == nil {
		return nil
	}
	run := t.levels[level][c.longerFrom:c.longerTo]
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

// find returns the child of n that has a symbol, or nil. It is a binary search.
func find(nodes []node, n *node, symbol uint32) *node {
	at := n.from
	size := n.to - n.from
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
