package text

import "slices"

// A Hunk says that old[A:B] became now[C:D].
type Hunk struct{ A, B, C, D int }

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
			if common[i][j] = max(common[i+1][j], common[i][j+1]); old[start+i] == now[start+j] {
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
		if h.B, h.D = i, j; h.A < h.B || h.C < h.D {
			hunks = append(hunks, h)
		}
	}
	return hunks
}
