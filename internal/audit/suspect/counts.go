package suspect

import (
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/spelling"
)

// A key is the hash of what is counted. A large treebank has millions of things to count,
// too many to keep as strings.
type key uint64

// All counts share one map. Each kind of count builds its keys from its own seed.
const (
	ruleTable key = iota + 1
	childTable
	tagTable
	spellingTable
	nucleusTable
)

// and returns the key of k followed by other.
func (k key) and(other key) key {
	k = (k<<7 | k>>57 ^ other) * 0x9e3779b97f4a7c15
	return k ^ k>>29
}

// with returns the key of k followed by a string.
func (k key) with(s string) key { return k.and(key(text.Hash(s))) }

type counts map[key]int32

// add counts an outcome in each of some contexts.
func (c counts) add(outcome string, contexts ...key) {
	for _, context := range contexts {
		c[context]++
		c[context.with(outcome)]++
	}
}

// heldOutCounts are the counts of a corpus without the tree under examination, which would
// otherwise count as evidence for its own errors.
type heldOutCounts struct{ all, own counts }

func (o heldOutCounts) count(k key) int { return int(o.all[k] - o.own[k]) }

// estimate returns the probability of an outcome, by backing off over contexts that go from the
// most general to the most specific. See spelling.Refine for strength.
func (o heldOutCounts) estimate(outcome string, prior, strength float64, contexts ...key) float64 {
	p := prior
	for _, context := range contexts {
		total := o.count(context)
		if total == 0 {
			break
		}
		p = spelling.Refine(p, strength, o.count(context.with(outcome)), total)
	}
	return p
}
