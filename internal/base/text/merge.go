package text

import "slices"

// Merge applies to base both the changes that turn it into ours and those that turn it
// into theirs. A change made by both is applied once. Merge reports false if two
// different changes overlap or start at the same place.
func Merge(base, ours, theirs []string) (merged []string, ok bool) {
	first, second := replacements(base, ours), replacements(base, theirs)
	copied := 0 // how much of base has been dealt with
	for len(first)+len(second) > 0 {
		if len(first) == 0 || len(second) > 0 && second[0].start < first[0].start {
			first, second = second, first
		}
		next := first[0]
		switch {
		case len(second) == 0:
		case next.equal(second[0]):
			second = second[1:]
			continue
		case second[0].start < next.end, second[0].start == next.start:
			return nil, false
		}
		merged = slices.Concat(merged, base[copied:next.start], next.words)
		copied = next.end
		first = first[1:]
	}
	return append(merged, base[copied:]...), true
}

// A replacement puts words in the place of base[start:end].
type replacement struct {
	start, end int
	words      []string
}

func (r replacement) equal(other replacement) bool {
	return r.start == other.start && r.end == other.end && slices.Equal(r.words, other.words)
}

func replacements(base, changed []string) (found []replacement) {
	for _, h := range Diff(base, changed) {
		found = append(found, replacement{start: h.OldStart, end: h.OldEnd, words: changed[h.NewStart:h.NewEnd]})
	}
	return found
}
