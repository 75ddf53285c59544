package text

import "slices"

// A Hunk says that old[A:B] became now[C:D].
type Hunk struct{ A, B, C, D int }

// Merge applies to base both the changes that made ours of it and those that made
// theirs. It reports false if they touch the same place.
func Merge(base, ours, theirs []string) (merged []string, ok bool) {
	a, b, done := Diff(base, ours), Diff(base, theirs), 0
	for len(a)+len(b) > 0 {
		if len(a) > 0 && len(b) > 0 && a[0].A == b[0].A && a[0].B == b[0].B && slices.Equal(ours[a[0].C:a[0].D], theirs[b[0].C:b[0].D]) {
			b = b[1:]
			continue
		}
		if len(a) == 0 || len(b) > 0 && b[0].A < a[0].A {
			a, b, ours, theirs = b, a, theirs, ours
		}
		h := a[0]
		if len(b) > 0 && (b[0].A < h.B || b[0].A == h.A) {
			return nil, false
		}
		merged, done, a = slices.Concat(merged, base[done:h.A], ours[h.C:h.D]), h.B, a[1:]
	}
	return append(merged, base[done:]...), true
}

// Diff returns the stretches in which two lists of words or lines differ.
func Diff(old, now []string) []Hunk {
	start := 0
	for start < min(len(old), len(now)) && old[start] == now[start] {
		start++
	}
	for len(old) > start && len(now) > start && old[len(old)-1] == now[len(now)-1] {
		old, now = old[:len(old)-1], now[:len(now)-1]
	}
	// common[i][j] is the length of the longest common subsequence of the tails.
	common := make([][]int32, len(old)-start+1)
	for i := range slices.Backward(common) {
		common[i] = make([]int32, len(now)-start+1)
		for j := len(now) - start - 1; j >= 0 && start+i < len(old); j-- {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if old[start+i] == now[start+j] {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	var hunks []Hunk
	for i, j := start, start; i < len(old) || j < len(now); i, j = i+1, j+1 {
		h := Hunk{A: i, C: j}
		for (i < len(old) || j < len(now)) && (i == len(old) || j == len(now) || old[i] != now[j]) {
			if j == len(now) || i < len(old) && common[i-start+1][j-start] >= common[i-start][j-start+1] {
				i++
			} else {
				j++
			}
		}
		h.B, h.D = i, j
		if h.A < h.B || h.C < h.D {
			hunks = append(hunks, h)
		}
	}
	return hunks
}

// Survivors maps the positions of the words that a change left alone to their new positions.
func Survivors(old, now []string) map[int]int {
	kept, i, j := map[int]int{}, 0, 0
	for _, h := range append(Diff(old, now), Hunk{A: len(old)}) {
		for ; i < h.A; i, j = i+1, j+1 {
			kept[i] = j
		}
		i, j = h.B, h.D
	}
	return kept
}
