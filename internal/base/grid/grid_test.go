package grid

import (
	"image"
	"slices"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

type style uint32

func expect(t *testing.T, g Grid[style], want string) {
	t.Helper()
	if got := g.String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatIsOutsideAPartIsDropped(t *testing.T) {
	g := New[style](6, 3)
	part := g.Sub(1, 1, 3, 1)
	if end := part.Put(-1, 0, "abcdef", 0); end != 5 {
		t.Errorf("the text ends at %d", end)
	}
	part.Put(0, -1, "x", 0)
	part.Put(0, 1, "x", 0)
	part.Sub(2, 0, -2, 1).Fill("x", 0)
	expect(t, g, "\n bcd\n")
	if got := part.Area(1, 0, 9); got != image.Rect(2, 1, 4, 2) {
		t.Errorf("the area is %v", got)
	}
}

func TestNoHalfOfAWideCharacterStays(t *testing.T) {
	g := New[style](5, 3)
	for y := range g.H {
		g.Put(0, y, "東京都", 0)
	}
	g.Put(0, 1, "a", 0)
	g.Put(1, 2, "b", 0)
	expect(t, g, "東京\na 京\n b京")
}

func TestControlCharactersAreReplaced(t *testing.T) {
	g := New[style](9, 1)
	g.Put(0, 0, "a\x1b[2J\n", 0)
	expect(t, g, "a␛[2J␊")
}

func TestTextThatDoesNotFitEndsInAnEllipsis(t *testing.T) {
	g := New[style](4, 2)
	g.PutTruncated(0, 0, "abcd", 0)
	g.PutTruncated(0, 1, "abcde", 0)
	expect(t, g, "abcd\nabc…")
}

func TestAHighlightIsAddedToEachStyle(t *testing.T) {
	g := New[style](4, 1)
	g.Put(0, 0, "abc", 1)
	g.Sub(2, 0, 2, 1).Highlight(8)
	var styles []style
	for cells := g.Cells(0); len(cells) > 0; {
		run, rest := CutRun(cells)
		styles = append(styles, run[0].Style)
		cells = rest
	}
	if want := []style{1, 9, 8}; !slices.Equal(styles, want) {
		t.Errorf("the runs have the styles %v, want %v", styles, want)
	}
}

func TestAClearedGridIsBlankAtAnySize(t *testing.T) {
	g := New[style](3, 2)
	g.Fill("x", 0)
	expect(t, g.Cleared(2, 3), "\n\n")
	expect(t, g.Cleared(9, 2), "\n")
	expect(t, g.Cleared(-1, 1), "")
}

func TestWidth(t *testing.T) {
	for s, want := range map[string]int{"": 0, "été": 3, "cafe\u0301": 4, "東京": 4, "├─": 2, "a\x1b": 2} {
		if got := Width(s); got != want {
			t.Errorf("%q: got %d, want %d", s, got, want)
		}
	}
}

func TestSimpleCharactersTakeOneCellEach(t *testing.T) {
	for r := range rune(0x3000) {
		pair := string([]rune{r, r})
		if width, ok := simpleWidth(pair); ok && width != ansi.StringWidth(pair) {
			t.Errorf("%U is not simple", r)
		}
	}
}

func TestShortening(t *testing.T) {
	got := []string{Truncate("abcdef", 4), TruncateLeft("abcdef", 4), TruncateLeft("abcd", 4)}
	if want := []string{"abc…", "…def", "abcd"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	got = Wrap("un deux trois quatre", 7, 2)
	if want := []string{"un deux", "trois …"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
