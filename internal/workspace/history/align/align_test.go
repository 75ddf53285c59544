package align

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

// file has a sentence for each field, and a word for each letter. A prime is another tree.
func file(sentences string) (prints []journal.Fingerprint) {
	for s := range strings.FieldsSeq(sentences) {
		words := strings.Split(strings.TrimRight(s, "'"), "")
		prints = append(prints, journal.Fingerprint{
			Text: journal.TextHash(s), Words: HashWords(words), Length: len(words),
		})
	}
	return prints
}

func TestPairs(t *testing.T) {
	for name, c := range map[string]struct{ old, now, want string }{
		"an insertion above copies":       {"d d", "a d d", "1 2"},
		"an insertion between copies":     {"d d", "d a d", "0 2"},
		"a deletion between copies":       {"d a d", "d d", "0 - 1"},
		"one copy of two is deleted":      {"a d d b", "a d b", "0 - - 2"},
		"neighbours tell which":           {"d a d b", "a d b", "- 0 1 2"},
		"a copy is added beside":          {"a d b", "a d d b", "0 - 3"},
		"a copy is added elsewhere":       {"a d b", "a d b d", "0 1 2"},
		"one copy gets another tree":      {"d d d", "d d' d", "0 1 2"},
		"the tree tells which is deleted": {"d d'", "d'", "- 0"},
		"every tree changes":              {"a d d", "a' d' d'", "0 1 2"},
		"a move":                          {"a b c e", "b c e a'", "3 0 1 2"},
		"a swap":                          {"a b", "b a", "1 0"},
		"a move among copies":             {"d a d", "a d d", "- 0 -"},
		"a copy is split":                 {"xy xy", "x y xy", "- 2"},
		"a copy is joined":                {"d d a", "d da", "0 - -"},
		"a shift, or two changes":         {"d d'", "x d", "- -"},
		"other words":                     {"a b", "a c", "0 -"},
	} {
		got := strings.ReplaceAll(strings.Trim(fmt.Sprint(Pairs(file(c.old), file(c.now))), "[]"), "-1", "-")
		if got != c.want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

// heaviest returns the weight of the heaviest common subsequence that does without one match.
func heaviest(old, now []journal.Fingerprint, without match) int {
	best := make([][]int, len(old)+1)
	for i := range best {
		best[i] = make([]int, len(now)+1)
	}
	for i, a := range old {
		for j, b := range now {
			best[i+1][j+1] = max(best[i][j+1], best[i+1][j])
			switch {
			case i == without.old && j == without.now:
			case a == b:
				best[i+1][j+1] = max(best[i+1][j+1], best[i][j]+2)
			case a.Words == b.Words:
				best[i+1][j+1] = max(best[i+1][j+1], best[i][j]+1)
			}
		}
	}
	return best[len(old)][len(now)]
}

func TestAMatchIsCertainIfEveryBestAlignmentNeedsIt(t *testing.T) {
	anyFile := rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{"a", "a'", "b", "b'", "c"}), 0, 8),
		func(s []string) []journal.Fingerprint { return file(strings.Join(s, " ")) })
	rapid.Check(t, func(t *rapid.T) {
		old, now := anyFile.Draw(t, "old"), anyFile.Draw(t, "now")
		certain, best := certainMatches(old, now), heaviest(old, now, match{old: None})
		for _, m := range allMatches(old, now) {
			if isNeeded := heaviest(old, now, m) < best; isNeeded != slices.Contains(certain, m) {
				t.Fatalf("%v is needed: %v", m, isNeeded)
			}
		}
	})
}

func TestThousandsOfCopies(t *testing.T) {
	copies := strings.Repeat("d ", 10_000)
	pairs := Pairs(file(copies+copies), file(copies+"a "+copies))
	if pairs[9_999] != 9_999 || pairs[10_000] != 10_001 {
		t.Errorf("got %v", pairs[9_998:10_002])
	}
}

// Journals hold these hashes, so they must never change.
func TestTheHashesAreStable(t *testing.T) {
	if got := fmt.Sprintf("%012x %012x", HashWords([]string{"Le", "chat"}),
		journal.TextHash("Le chat")); got != "89371ee25db9 f027b95e2f93" {
		t.Errorf("got %s", got)
	}
}
