package text

import (
	"slices"

	"github.com/creachadair/mds/slice"
)

// A Hunk says that before[OldStart:OldEnd] became after[NewStart:NewEnd].
type Hunk struct{ OldStart, OldEnd, NewStart, NewEnd int }

// Diff returns the stretches in which two lists of words or lines differ. It deletes
// and inserts as few as possible.
//
// Journals are replayed through Diff, so its choice among equally short answers must
// never change. It keeps the common prefix, and then the common suffix. Between them it
// goes from left to right, keeps equal words, and deletes rather than inserts.
func Diff(before, after []string) []Hunk {
	start := 0
	for start < min(len(before), len(after)) && before[start] == after[start] {
		start++
	}
	for start < min(len(before), len(after)) && before[len(before)-1] == after[len(after)-1] {
		before = before[:len(before)-1]
		after = after[:len(after)-1]
	}

	var hunks []Hunk
	h := Hunk{OldStart: start, NewStart: start}
	endHunk := func(b, d int) {
		h.OldEnd, h.NewEnd = b, d
		if h.OldStart < h.OldEnd || h.NewStart < h.NewEnd {
			hunks = append(hunks, h)
		}
	}
	for _, kept := range commonSubsequence(before[start:], after[start:]) {
		i := start + kept
		j := h.NewStart + slices.Index(after[h.NewStart:], before[i])
		endHunk(i, j)
		h = Hunk{OldStart: i + 1, NewStart: j + 1}
	}
	endHunk(len(before), len(after))
	return hunks
}

// commonSubsequence returns the positions in before of a longest common subsequence.
func commonSubsequence(before, after []string) []int {
	if len(before) == 0 || len(after) == 0 {
		return nil
	}
	// LCSFunc breaks ties from right to left, by skipping a word of the shorter list.
	// Diff needs them broken from left to right, by skipping a word of before. So both
	// lists are reversed, and after is padded with positions that match nothing.
	equal := func(i, j int) bool { return j < len(after) && before[i] == after[j] }
	padded := max(len(before), len(after))
	kept := slice.LCSFunc(positionsBackward(len(before)), positionsBackward(padded), equal)
	slices.Reverse(kept)
	return kept
}

// positionsBackward returns n-1 down to 0.
func positionsBackward(n int) []int {
	positions := make([]int, n)
	for i := range positions {
		positions[i] = n - 1 - i
	}
	return positions
}

// Survivors maps the position of each word that Diff keeps to its position in after.
func Survivors(before, after []string) map[int]int {
	kept := map[int]int{}
	end := Hunk{OldStart: len(before)}
	i, j := 0, 0
	for _, h := range append(Diff(before, after), end) {
		for ; i < h.OldStart; i, j = i+1, j+1 {
			kept[i] = j
		}
		i, j = h.OldEnd, h.NewEnd
	}
	return kept
}
