package align

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A match is an old and a new sentence with the same words.
type match struct {
	old, now int
	// weight is 2 if the whole text is the same, and otherwise 1.
	weight int32
}

// certainMatches returns, in order, the matches that are in every heaviest common
// subsequence.
//
// Let before(m) be the weight of the heaviest chain of matches that precedes m, and
// after(m) that of the heaviest that follows it. Then m is in some heaviest chain if
// before(m) + weight(m) + after(m) is the greatest such sum. Every heaviest chain
// covers each unit of that sum with one match, so m is in all of them if no other
// such match covers the unit at which m starts.
func certainMatches(old, now []journal.Fingerprint) []match {
	matches := allMatches(old, now)
	before := heaviestChains(matches, len(now), func(m match) int { return m.now })
	slices.Reverse(matches)
	after := heaviestChains(matches, len(now), func(m match) int { return len(now) - 1 - m.now })
	slices.Reverse(matches)
	slices.Reverse(after)

	var heaviest int32
	for k, m := range matches {
		heaviest = max(heaviest, before[k]+m.weight)
	}
	isOptimal := func(k int) bool { return before[k]+matches[k].weight+after[k] == heaviest }
	covering := make([]int32, heaviest)
	for k, m := range matches {
		if isOptimal(k) {
			for unit := range m.weight {
				covering[before[k]+unit]++
			}
		}
	}
	var certain []match
	for k, m := range matches {
		if isOptimal(k) && covering[before[k]] == 1 {
			certain = append(certain, m)
		}
	}
	return certain
}

// A sentence that occurs thousands of times would match millions of ways. So its
// k-th copy is only matched with the copies from k-maxDrift to k+maxDrift, plus the
// number that were added or removed. Beyond maxMatches, its copies stay unmatched.
const (
	maxDrift   = 32
	maxMatches = 4 << 20
)

// allMatches lists the matches by old position, and then by new position descending.
func allMatches(old, now []journal.Fingerprint) []match {
	olds, nows := positionsByWords(old, nil), positionsByWords(now, nil)
	passed := make(map[uint64]int, len(olds))
	var matches []match
	for i, s := range old {
		copies := nows[s.Words]
		added := len(copies) - len(olds[s.Words])
		k := passed[s.Words]
		passed[s.Words]++
		first := max(0, k+min(added, 0)-maxDrift)
		end := min(len(copies), k+max(added, 0)+maxDrift+1)
		matchesPerCopy := min(len(copies), max(added, -added)+2*maxDrift)
		if first >= end || len(olds[s.Words])*matchesPerCopy > maxMatches {
			continue
		}
		for _, j := range slices.Backward(copies[first:end]) {
			m := match{old: i, now: j, weight: 1}
			if now[j].Text == s.Text {
				m.weight = 2
			}
			matches = append(matches, m)
		}
	}
	return matches
}

// heaviestChains returns, for each match, the weight of the heaviest chain of
// earlier matches with lower columns. The matches of one old sentence must come
// with descending columns, so that a chain holds only one of them.
func heaviestChains(matches []match, columns int, column func(match) int) []int32 {
	weights := make([]int32, len(matches))
	// A Fenwick tree gives the heaviest chain that ends below any column.
	tree := make([]int32, columns+1)
	for k, m := range matches {
		for c := column(m); c > 0; c -= c & -c {
			weights[k] = max(weights[k], tree[c])
		}
		for c := column(m) + 1; c <= columns; c += c & -c {
			tree[c] = max(tree[c], weights[k]+m.weight)
		}
	}
	return weights
}
