package text_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

func letters(s string) []string { return strings.Split(s, "") }

// Stored journals depend on which of several equally short diffs is chosen.
func TestDiffBreaksTiesInAFixedWay(t *testing.T) {
	for _, c := range []struct {
		name, before, after string
		want                []text.Hunk
	}{
		{"no change", "ab", "ab", nil},
		{"from nothing", "", "ab", []text.Hunk{{0, 0, 0, 2}}},
		{"the prefix is kept first", "aa", "a", []text.Hunk{{1, 2, 1, 1}}},
		{"then the suffix", "xaa", "a", []text.Hunk{{0, 2, 0, 0}}},
		{"then the leftmost equal word", "xaay", "a", []text.Hunk{{0, 1, 0, 0}, {2, 4, 1, 1}}},
		{"deleting comes first", "ab", "ba", []text.Hunk{{0, 1, 0, 0}, {2, 2, 1, 2}}},
		{"even from a longer list", "abx", "ba", []text.Hunk{{0, 1, 0, 0}, {2, 3, 1, 2}}},
		{"or a shorter one", "ab", "bax", []text.Hunk{{0, 1, 0, 0}, {2, 2, 1, 3}}},
	} {
		if got := text.Diff(letters(c.before), letters(c.after)); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

// commonLength is the length of a longest common subsequence, by its definition.
func commonLength(a, b []string) int {
	switch {
	case len(a) == 0 || len(b) == 0:
		return 0
	case a[0] == b[0]:
		return 1 + commonLength(a[1:], b[1:])
	}
	return max(commonLength(a[1:], b), commonLength(a, b[1:]))
}

func TestDiffIsRightAndMinimal(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2)) //nolint:gosec // the test must be repeatable
	randomWords := func() (words []string) {
		for range random.IntN(9) {
			words = append(words, letters("abc")[random.IntN(3)])
		}
		return words
	}
	for range 2000 {
		before, after := randomWords(), randomWords()
		patched := slices.Clone(before)
		for _, h := range slices.Backward(text.Diff(before, after)) {
			patched = slices.Replace(patched, h.OldStart, h.OldEnd, after[h.NewStart:h.NewEnd]...)
		}
		if !slices.Equal(patched, after) {
			t.Fatalf("the diff of %v and %v gives %v", before, after, patched)
		}
		if got, want := len(text.Survivors(before, after)), commonLength(before, after); got != want {
			t.Fatalf("the diff of %v and %v keeps %d words, want %d", before, after, got, want)
		}
	}
}

func TestSurvivors(t *testing.T) {
	got := text.Survivors(letters("abcd"), letters("xyacd"))
	if want := map[int]int{0: 2, 2: 3, 3: 4}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMerge(t *testing.T) {
	const conflict = "conflict"
	for _, c := range []struct{ name, ours, theirs, want string }{
		{"separate changes", "abcX", "Ybcd", "YbcX"},
		{"the same change", "aXcd", "aXcd", "aXcd"},
		{"overlapping changes", "aXd", "abYd", conflict},
		{"two insertions at one place", "abXcd", "abYcd", conflict},
	} {
		got := conflict
		if merged, ok := text.Merge(letters("abcd"), letters(c.ours), letters(c.theirs)); ok {
			got = strings.Join(merged, "")
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}
