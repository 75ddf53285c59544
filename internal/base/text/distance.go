package text

import "slices"

// Distance counts the insertions, deletions, substitutions and swaps of
// neighbours that turn a into b. Any distance above limit is given as limit+1.
func Distance(a, b string, limit int) int {
	s, t := []rune(a), []rune(b)
	if len(s)-len(t) > limit || len(t)-len(s) > limit {
		return limit + 1
	}
	// Cell j of row i is the distance from s[:i] to t[:j]. Only three rows are kept.
	n := len(t) + 1
	var buffer [96]int // enough for most words, without allocating
	rows := slices.Grow(buffer[:0], 3*n)[:3*n]
	twoAbove, above, row := rows[:n], rows[n:2*n], rows[2*n:]
	for j := range above {
		above[j] = j
	}
	for i := 1; i <= len(s); i++ {
		row[0] = i
		least := i
		for j := 1; j < n; j++ {
			d := above[j-1]
			if s[i-1] != t[j-1] {
				d = 1 + min(d, above[j], row[j-1])
			}
			if i > 1 && j > 1 && s[i-1] == t[j-2] && s[i-2] == t[j-1] {
				d = min(d, twoAbove[j-2]+1)
			}
			row[j] = d
			least = min(least, d)
		}
		if least > limit {
			return limit + 1
		}
		twoAbove, above, row = above, row, twoAbove
	}
	return min(above[n-1], limit+1)
}

// Nearest returns the candidate that word most likely mistypes, ignoring case
// and accents, or "" if none is close.
func Nearest(word string, candidates []string) string {
	word = Fold(word)
	best := ""
	limit := max(1, min(2, len(word)/2))
	for _, c := range candidates {
		if d := Distance(word, Fold(c), limit); d <= limit {
			best = c
			limit = d - 1 // only a nearer candidate replaces it
		}
	}
	return best
}

// Suggest returns "; did you mean X?" for the end of an error message, where X is the
// Nearest candidate, or "" if none is close.
func Suggest(word string, candidates []string) string {
	if near := Nearest(word, candidates); near != "" {
		return "; did you mean " + near + "?"
	}
	return ""
}
