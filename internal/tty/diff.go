package tty

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// The signs of a line that only the old version has, and of one that only the new has.
var (
	removedSign = Span{Text: "- ", Style: Bad}
	addedSign   = Span{Text: "+ ", Style: Good}
)

// SideBySide draws two versions of some lines under their names, from the row top on.
// It shows the lines that differ, with a few around them, and returns how many rows there
// are in all.
func SideBySide(c Canvas, names [2]string, versions [2][]string, top int) int {
	rows := pairLines(versions[0], versions[1])
	half := c.W / 2
	for side, name := range names {
		column := c.Sub(side*half, 0, half-1, c.H)
		column.PutLine(0, 0, lineOf(name, Strong))
		for y, row := range rows[min(top, len(rows)):] {
			column.PutLine(0, y+1, row[side])
		}
	}
	return len(rows)
}

// pairLines returns the rows of SideBySide. If the versions are the same, it has all their lines.
func pairLines(left, right []string) [][2]Line {
	const context = 2 // the unchanged lines to show on each side of a change
	hunks := text.Diff(left, right)
	if len(hunks) == 0 {
		return unchangedRows(left)
	}
	var rows [][2]Line
	done := 0        // the lines of left that have been dealt with
	afterChange := 0 // no change comes before the first unchanged lines
	for _, h := range hunks {
		rows = append(rows, unchangedRows(elide(left[done:h.OldStart], afterChange, context))...)
		rows = append(rows, changedRows(left[h.OldStart:h.OldEnd], right[h.NewStart:h.NewEnd])...)
		done = h.OldEnd
		afterChange = context
	}
	return append(rows, unchangedRows(elide(left[done:], context, 0))...)
}

// elide keeps so many of the first and the last lines, with "⋮" for the rest, if that is shorter.
func elide(lines []string, first, last int) []string {
	if len(lines) <= first+last+1 {
		return lines
	}
	return slices.Concat(lines[:first], []string{"⋮"}, lines[len(lines)-last:])
}

func unchangedRows(lines []string) [][2]Line {
	rows := make([][2]Line, len(lines))
	for i, line := range lines {
		faint := lineOf("  "+line, Faint)
		rows[i] = [2]Line{faint, faint}
	}
	return rows
}

func changedRows(removed, added []string) [][2]Line {
	rows := make([][2]Line, max(len(removed), len(added)))
	for i, line := range removed {
		rows[i][0] = lineOf(removedSign.Text+line, removedSign.Style)
	}
	for i, line := range added {
		rows[i][1] = lineOf(addedSign.Text+line, addedSign.Style)
	}
	return rows
}

// Changes returns the lines that differ between two sources, ignoring indentation.
// A line that is too long for the width starts near its first difference.
func Changes(before, after string, width int) []Line {
	oldLines, newLines := trimmedLines(before), trimmedLines(after)
	var lines []Line
	for _, h := range text.Diff(oldLines, newLines) {
		removed, added := oldLines[h.OldStart:h.OldEnd], newLines[h.NewStart:h.NewEnd]
		skip := 0
		if len(removed) == 1 && len(added) == 1 {
			skip = runesToSkip([]rune(removed[0]), []rune(added[0]), width)
		}
		for _, line := range removed {
			lines = append(lines, signedLine(removedSign, line, skip))
		}
		for _, line := range added {
			lines = append(lines, signedLine(addedSign, line, skip))
		}
	}
	return lines
}

func trimmedLines(source string) []string {
	lines := SplitLines(source)
	for i, line := range lines {
		lines[i] = strings.TrimSpace(SourceText(line))
	}
	return lines
}

// runesToSkip returns how much to cut from the start of two long lines, so that their first
// difference is in the middle of a width.
func runesToSkip(a, b []rune, width int) int {
	if max(len(a), len(b)) < width-Width(addedSign.Text) {
		return 0
	}
	common := 0
	for common < min(len(a), len(b)) && a[common] == b[common] {
		common++
	}
	return max(0, common-width/2)
}

// signedLine returns a line after its sign, with an ellipsis for the runes that are skipped.
func signedLine(sign Span, line string, skip int) Line {
	if skip > 0 {
		line = "…" + string([]rune(line)[skip:])
	}
	return Line{sign, {Text: line, Style: sign.Style}}
}
