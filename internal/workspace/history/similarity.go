package history

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
)

// highest returns the values that have the highest score, in their order.
func highest[T comparable, S cmp.Ordered](values []T, score func(T) S) (best []T) {
	var top S
	for _, v := range values {
		switch s := score(v); {
		case best == nil || s > top:
			best = []T{v}
			top = s
		case s == top:
			best = append(best, v)
		}
	}
	return best
}

const (
	// minSimilarity is what a file needs to be taken for a version of another.
	minSimilarity = 0.5
	// highSimilarity is what it needs if there is a reason to think that it is not one.
	highSimilarity = 0.9
)

// similarity is the share of a baseline's sentences whose words a file has.
func similarity(v *baseline, f *file) float64 {
	if v.hasTexts(f.texts()) || len(v.entries) == 0 {
		return 1
	}
	var old []uint64
	for _, e := range v.entries {
		old = append(old, e.Words)
	}
	return float64(overlap(old, f.wordHashes())) / float64(len(old))
}

// similarity is the highest that a file has to the track's first baseline, or one of its last few.
func (t *track) similarity(f *file) float64 {
	const few = 8
	best := similarity(t.latest, f)
	for i, v := range t.baselines {
		if best < 1 && (i == 0 || i >= len(t.baselines)-few) {
			best = max(best, similarity(v, f))
		}
	}
	return best
}

// overlap counts the hashes that two lists share, each as often as both have it.
func overlap(a, b []uint64) (n int) {
	counts := make(map[uint64]int32, len(a))
	for _, hash := range a {
		counts[hash]++
	}
	for _, hash := range b {
		if counts[hash] > 0 {
			counts[hash]--
			n++
		}
	}
	return n
}

// isNearlySame reports whether a file has nearly all a baseline's sentences, and little else.
func isNearlySame(v *baseline, f *file) bool {
	sizes := float64(len(v.entries)) / float64(len(f.Sentences))
	return similarity(v, f)*min(1, sizes) >= highSimilarity
}

// keepsOrder reports whether the sentences that a file shares with a baseline are mostly in the same order.
func keepsOrder(v *baseline, f *file) bool {
	positions := align.Pairs(v.fingerprints(), f.fingerprints())
	positions = slices.DeleteFunc(positions, func(j int) bool { return j == align.None })
	stepsBack := 0
	for i := 1; i < len(positions); i++ {
		if positions[i] < positions[i-1] {
			stepsBack++
		}
	}
	return stepsBack == 0 || 2*stepsBack < len(positions)
}
