// Package align finds which sentences of two versions of a file are the same.
//
// It compares whole sequences, as a diff does. A diff picks one of the shortest
// ways from one version to the other; this package pairs two sentences only if all
// the shortest ways do. The rest stay unpaired, so a guess is never returned.
package align

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// None stands for the partner of a sentence that has none.
const None = -1

// Pairs returns, for each old sentence, its position among the new ones, or None.
// Paired sentences have the same words, and may have different trees.
func Pairs(old, now []journal.Fingerprint) []int {
	a := alignment{old: old, now: now, partner: slices.Repeat([]int{None}, len(old))}
	if slices.Equal(old, now) {
		for i := range a.partner {
			a.partner[i] = i
		}
		return a.partner
	}
	a.oldDone = make([]bool, len(old))
	a.nowDone = make([]bool, len(now))
	oldStart, nowStart := 0, 0
	for _, m := range withoutShifts(certainMatches(old, now), old, now) {
		a.pairAroundJoinsAndSplits(oldStart, m.old, nowStart, m.now)
		a.pair(m.old, m.now)
		oldStart, nowStart = m.old+1, m.now+1
	}
	a.pairAroundJoinsAndSplits(oldStart, len(old), nowStart, len(now))
	a.pairMoved()
	return a.partner
}

// withoutShifts drops the doubtful matches next to a copy. Let A and A′ have the same words and
// different trees. If A A′ becomes B A, the shortest explanation is that B was inserted and A′
// deleted. But both may as well have been changed where they were: A to B, and A′ to A.
func withoutShifts(matches []match, old, now []journal.Fingerprint) (kept []match) {
	isCopy := func(all []journal.Fingerprint, i, of int) bool { return all[i].Words == all[of].Words }
	previous := match{old: -1, now: -1}
	for k, m := range matches {
		next := match{old: len(old), now: len(now)}
		if k+1 < len(matches) {
			next = matches[k+1]
		}
		// These count how many more sentences the new version has before the match, and after it.
		before := (m.now - previous.now) - (m.old - previous.old)
		after := (next.now - m.now) - (next.old - m.old)
		movedDown := before > 0 && after < 0 && (isCopy(old, m.old+1, m.old) || isCopy(now, m.now-1, m.now))
		movedUp := before < 0 && after > 0 && (isCopy(old, m.old-1, m.old) || isCopy(now, m.now+1, m.now))
		if !movedDown && !movedUp {
			kept = append(kept, m)
		}
		previous = m
	}
	return kept
}

type alignment struct {
	old, now []journal.Fingerprint
	partner  []int
	// oldDone and nowDone are set for the sentences that are paired, split or joined.
	oldDone, nowDone []bool
}

func (a *alignment) pair(old, now int) {
	a.partner[old] = now
	a.oldDone[old], a.nowDone[now] = true, true
}

// pairAroundJoinsAndSplits deals with a gap between certain matches that has the same
// words on both sides, because its sentences were only split or joined. It pairs those that
// start and end at the same words on both sides.
func (a *alignment) pairAroundJoinsAndSplits(i, oldEnd, j, nowEnd int) {
	if i == oldEnd || j == nowEnd || concatenate(a.old[i:oldEnd]) != concatenate(a.now[j:nowEnd]) {
		return
	}
	// ahead is how many more words have been passed on the old side than on the new.
	ahead := 0
	for i < oldEnd && j < nowEnd {
		switch {
		case ahead == 0 && (a.old[i].Length == 0 || a.now[j].Length == 0):
			return // sentences without words cannot be told apart in this way
		case ahead == 0 && a.old[i].Words == a.now[j].Words:
			a.pair(i, j)
			i++
			j++
		case ahead <= 0:
			a.oldDone[i] = true
			ahead += a.old[i].Length
			i++
		default:
			a.nowDone[j] = true
			ahead -= a.now[j].Length
			j++
		}
	}
	for ; i < oldEnd; i++ {
		a.oldDone[i] = true
	}
	for ; j < nowEnd; j++ {
		a.nowDone[j] = true
	}
}

// pairMoved pairs the remaining sentences whose words occur once on each side.
func (a *alignment) pairMoved() {
	olds, nows := positionsByWords(a.old, a.oldDone), positionsByWords(a.now, a.nowDone)
	for words, old := range olds {
		if now := nows[words]; len(old) == 1 && len(now) == 1 {
			a.pair(old[0], now[0])
		}
	}
}

// positionsByWords lists the positions of some sentences by the hash of their words. It leaves
// out those that skip is set for; skip may be nil.
func positionsByWords(sentences []journal.Fingerprint, skip []bool) map[uint64][]int {
	positions := map[uint64][]int{}
	for i, s := range sentences {
		if skip == nil || !skip[i] {
			positions[s.Words] = append(positions[s.Words], i)
		}
	}
	return positions
}
