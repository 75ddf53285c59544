package draw

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// SideBySide draws two versions of some lines under their names, from the row top
// on. It shows the lines that differ, with a few around them, and returns how many
// rows there are in all.
func SideBySide(c Canvas, names [2]string, versions [2][]string, top int) int {
	const context = 2
	var rows [][2]Line
	same := func(lines []string) {
		for _, l := range lines {
			rows = append(rows, [2]Line{{{"  " + l, Faint}}, {{"  " + l, Faint}}})
		}
	}
	left, right, done := versions[0], versions[1], 0
	hunks := text.Diff(left, right)
	for n, h := range slices.Concat(hunks, []text.Hunk{{A: len(left), B: len(left)}}) {
		gap, after, before := left[done:h.A], min(n, 1)*context, min(len(hunks)-n, 1)*context
		if len(gap) > after+before+1 && len(hunks) > 0 {
			gap = slices.Concat(gap[:after], []string{"⋮"}, gap[len(gap)-before:])
		}
		same(gap)
		for i := range max(h.B-h.A, h.D-h.C) {
			var row [2]Line
			if h.A+i < h.B {
				row[0] = Line{{"- " + left[h.A+i], Bad}}
			}
			if h.C+i < h.D {
				row[1] = Line{{"+ " + right[h.C+i], Good}}
			}
			rows = append(rows, row)
		}
		done = h.B
	}
	half := c.W / 2
	for side, name := range names {
		column := c.Sub(side*half, 0, half-1, c.H)
		column.PutLine(0, 0, Line{{name, Strong}})
		for y, row := range rows[min(top, len(rows)):] {
			column.PutLine(0, y+1, row[side])
		}
	}
	return len(rows)
}
