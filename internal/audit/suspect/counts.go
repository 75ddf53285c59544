package suspect

import "github.com/ftbtui/ftbtui/internal/base/text"

// A key is the hash of what is counted. A large treebank has millions of those.
type key uint64

// The tables of counts, each the start of its keys.
const (
	ruleTable key = iota + 1
	childTable
	tagTable
	spellingTable
	nucleusTable
)

func (k key) and(other key) key {
	k = (k<<7 | k>>57 ^ other) * 0x9e3779b97f4a7c15
	return k ^ k>>29
}

func (k key) with(s string) key { return k.and(key(text.Hash(s))) }

type counts map[key]int32

// add counts an outcome in each of some contexts.
func (c counts) add(outcome string, contexts ...key) {
	for _, context := range contexts {
		c[context]++
		c[context.with(outcome)]++
	}
}

// others are the counts of a corpus without one of its trees, which would
// otherwise vouch for its own errors.
type others struct{ all, own counts }

func (o others) count(k key) int { return int(o.all[k] - o.own[k]) }

// estimate returns the probability of an outcome. Each context, from the shortest,
// refines the estimate so far, which counts as much as some observations.
func (o others) estimate(outcome string, prior, strength float64, contexts ...key) float64 {
	for _, context := range contexts {
		n := o.count(context)
		if n == 0 {
			break
		}
		prior = (float64(o.count(context.with(outcome))) + strength*prior) / (float64(n) + strength)
	}
	return prior
}
