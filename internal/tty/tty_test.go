package tty

import (
	"image"
	"strings"
	"testing"

	"github.com/muesli/termenv"
)

func expect(t *testing.T, c Canvas, lines ...string) {
	t.Helper()
	if got, want := c.Render(nil), strings.Join(lines, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEachTerminalGetsWhatItCanShow(t *testing.T) {
	c := NewCanvas(6, 1)
	c.PutLine(0, 0, Line{{Text: "a", Style: Bad}, {Text: "b"}, {Text: " ", Style: Lit}, {Text: " ", Style: Faint}})
	for colours, want := range map[termenv.Profile]string{
		termenv.ANSI256: "\x1b[38;5;203ma\x1b[mb\x1b[1;38;5;254;48;5;58m \x1b[m",
		termenv.Ascii:   "ab\x1b[1;4;4m \x1b[m",
	} {
		if got := c.Render(NewTheme(colours, true, DefaultPalette())); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEveryRoleHasALookWithAColourOfThePalette(t *testing.T) {
	for role := Plain; role <= Mistagged; role++ {
		look, hasLook := roleLooks[role]
		_, hasColour := DefaultPalette()[look.colour]
		if !hasLook || look.colour != "" && !hasColour {
			t.Errorf("%v has the look %+v", role, look)
		}
	}
}

func TestWrappedTextEndsInAnEllipsis(t *testing.T) {
	c := NewCanvas(8, 2)
	c.PutWrapped(Words("un deux trois quatre", Plain))
	expect(t, c, "un deux", "trois q…")
}

func TestFollow(t *testing.T) {
	const margin, window, content = 2, 10, 50
	for _, test := range []struct{ offset, line, want int }{
		{offset: 5, line: 9, want: 5},
		{offset: 5, line: 6, want: 4},
		{offset: 5, line: 20, want: 13},
		{offset: 5, line: 0, want: 0},
		{offset: 5, line: 49, want: 40},
	} {
		if got := Follow(test.offset, test.line, test.line+1, margin, window, content); got != test.want {
			t.Errorf("%+v: got %d", test, got)
		}
	}
}

func TestTheFooterKeepsItsLastHint(t *testing.T) {
	c := NewCanvas(20, 1)
	Footer(c, []Hint{{"j", "down"}, {"k", "up a line"}, {"?", "help"}})
	expect(t, c, " j down  ? help")
}

func TestTheSelectedTabIsInSight(t *testing.T) {
	c := NewCanvas(16, 1)
	areas := Tabs(c, []string{"first", "second", "third"}, 2)
	expect(t, c, " ‹ third")
	if !areas[0].Empty() || areas[2] != image.Rect(2, 0, 9, 1) {
		t.Errorf("got %v", areas)
	}
}

func TestAFieldWrapsAndFollowsItsCursor(t *testing.T) {
	field := Field{Prompt: "> ", Text: "un deux trois quatre", Position: 20}
	if got := field.Height(12); got != 3 {
		t.Errorf("got %d lines", got)
	}
	c := NewCanvas(12, 2)
	field.Draw(c)
	expect(t, c, "> trois", "  quatre")
}

func TestAPickerScrollsToItsSelection(t *testing.T) {
	c := NewCanvas(24, 7)
	choices := []Choice{{Name: "a"}, {Name: "bb", Detail: "two"}, {Name: "c", Note: "x"}}
	areas := Picker(c, "Pick", Field{Prompt: "> "}, choices, 2, len(choices))
	expect(t, c,
		" ╭─ Pick ─────────────╮",
		" │ >                  │",
		" │   bb  two          │",
		" │ ▸ c              x │",
		" ╰────────────────────╯",
		"",
		"",
	)
	if len(areas) != 2 || areas[2] != image.Rect(3, 3, 21, 4) {
		t.Errorf("got %v", areas)
	}
}

func TestTable(t *testing.T) {
	c := NewCanvas(16, 3)
	headings := []Heading{{Title: "n", Width: 3, Right: true, Sorted: "↑"}, {Title: "text"}}
	rows := [][]Line{
		{lineOf("1", Plain), lineOf("court", Plain)},
		{lineOf("20", Plain), lineOf("beaucoup trop long", Plain)},
	}
	Table(c, headings, rows, 1)
	expect(t, c,
		"  n↑  text",
		"   1  court",
		"▸ 20  beaucoup…",
	)
}

func TestAGridKeepsItsNamesAndTheCursorsColumn(t *testing.T) {
	row := []BarCell{{Span: Span{Text: "NP"}}, {Span: Span{Text: "12"}}, {Span: Span{Text: "50"}, Share: 0.5}}
	grid := BarTable{Headings: []string{"label", "count", "recall"}, Rows: [][]BarCell{row}, Cursor: image.Pt(2, 0)}
	wide := NewCanvas(31, 2)
	grid.Draw(wide)
	expect(t, wide, "  label  count  recall", "▸ NP        12  50 ━━━━━")
	narrow := NewCanvas(16, 2)
	grid.Draw(narrow)
	expect(t, narrow, "  label  recall", "▸ NP     50 ━╸")
}

func TestSourceLinesWrapUnderTheirNumbers(t *testing.T) {
	layout := Source{Lines: SplitLines("abcdefg\r\n東京都"), First: 3, Faulty: []int{4}}.Layout(10)
	c := NewCanvas(10, layout.Len())
	layout.Draw(c, 0)
	expect(t, c, "  3 abcde", "    fg", "! 4 東京", "    都")
	if got := layout.Place(0, 6); got != image.Pt(5, 1) {
		t.Errorf("the last letter is at %v", got)
	}
}

func TestSideBySideLeavesOutWhatIsFarFromAChange(t *testing.T) {
	c := NewCanvas(12, 7)
	versions := [2][]string{strings.Fields("a b c d e f"), strings.Fields("a b c d E f")}
	if rows := SideBySide(c, [2]string{"old", "new"}, versions, 0); rows != 5 {
		t.Errorf("got %d rows", rows)
	}
	expect(t, c, "old   new", "  ⋮     ⋮", "  c     c", "  d     d", "- e   + E", "  f     f", "")
}

func TestALongChangedLineStartsNearItsDifference(t *testing.T) {
	lines := Changes("same\n0123456789a", "  same\n0123456789b", 8)
	if len(lines) != 2 || lines[0].String() != "- …6789a" || lines[1].String() != "+ …6789b" {
		t.Errorf("got %q", lines)
	}
}
