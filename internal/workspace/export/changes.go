package export

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

const byteOrderMark = "\ufeff"

// changeTable has a heading, and a row for each correction.
func changeTable(store *corrections.Store) [][]string {
	rows := [][]string{{"time", "file", "sentence", "change", "mark", "note", "text", "before", "after"}}
	for _, c := range store.Corrections() {
		before, after := store.Versions(c)
		was, now := describeChange(before, after)
		mark := joinStates(after, func(s entry.State) string { return string(s.Mark) })
		note := joinStates(after, func(s entry.State) string { return s.Note })
		words := joinStates(after, entry.State.Text)
		rows = append(rows, []string{
			c.Time.Format(time.RFC3339), c.File, c.ID, corrections.Describe(c), mark, note, words, was, now,
		})
	}
	return rows
}

// joinStates joins one field of each of some sentences.
func joinStates(states []entry.State, field func(entry.State) string) string {
	var parts []string
	for _, s := range states {
		parts = append(parts, field(s))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// describeChange gives both versions as brackets. If those do not show the change, as of a
// lemma, it gives the lines of the source that differ.
func describeChange(before, after []entry.State) (was, now string) {
	brackets := func(s entry.State) string { return s.Tree.String() }
	source := func(s entry.State) string { return s.Source }
	was, now = joinStates(before, brackets), joinStates(after, brackets)
	oldSource, newSource := joinStates(before, source), joinStates(after, source)
	if was == now && oldSource != newSource {
		return changedLines(oldSource, newSource)
	}
	return was, now
}

// changedLines returns the lines in which two texts differ, each side's on one line.
func changedLines(before, after string) (was, now string) {
	oldLines, newLines := strings.Split(before, "\n"), strings.Split(after, "\n")
	var removed, added []string
	for _, hunk := range text.Diff(oldLines, newLines) {
		removed = append(removed, oldLines[hunk.OldStart:hunk.OldEnd]...)
		added = append(added, newLines[hunk.NewStart:hunk.NewEnd]...)
	}
	oneLine := func(lines []string) string { return strings.Join(strings.Fields(strings.Join(lines, " ")), " ") }
	return oneLine(removed), oneLine(added)
}

// writeTable starts with a byte-order mark, without which spreadsheets misread
// accents, and puts an apostrophe before a cell that they would take for a formula.
func writeTable(out io.Writer, rows [][]string) error {
	if _, err := io.WriteString(out, byteOrderMark); err != nil {
		return err
	}
	for _, row := range rows {
		for i, cell := range row {
			row[i] = text.Printable(cell)
			if strings.IndexAny(strings.TrimLeft(cell, ` "`), "=+-@") == 0 {
				row[i] = "'" + row[i]
			}
		}
	}
	table := csv.NewWriter(out)
	table.Comma = '\t'
	return table.WriteAll(rows)
}

// writeDiff compares the files' own bytes, so that patch needs no encoding.
func writeDiff(out io.Writer, files []*corpus.File, changes corpus.Corrections) error {
	for _, f := range files {
		var before, after bytes.Buffer
		if err := errors.Join(f.Write(&before, nil), f.Write(&after, changes)); err != nil {
			return err
		}
		if bytes.Equal(before.Bytes(), after.Bytes()) {
			continue
		}
		if bytes.IndexByte(before.Bytes(), 0) >= 0 {
			return fmt.Errorf("%s is gzipped or in UTF-16, which a diff cannot hold; export the corpus instead", f.Name)
		}
		name := f.Name
		if strings.Contains(name, " ") {
			name += "\t" // which is how patch finds the end of such a name
		}
		if _, err := out.Write(diff.Diff("a/"+name, before.Bytes(), "b/"+name, after.Bytes())); err != nil {
			return err
		}
	}
	return nil
}
