package workspace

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
)

const byteOrderMark = "\ufeff"

func (w *Workspace) changeTable() [][]string {
	rows := [][]string{{"time", "file", "sentence", "change", "mark", "note", "text", "before", "after"}}
	join := func(states []State, field func(State) string) string {
		var parts []string
		for _, s := range states {
			parts = append(parts, field(s))
		}
		return strings.TrimSpace(strings.Join(parts, " "))
	}
	tree, source := func(s State) string { return s.Tree.String() }, func(s State) string { return s.Source }
	for _, c := range w.Corrections() {
		before, after := w.Versions(c)
		was, now := join(before, tree), join(after, tree)
		if oldSource, newSource := join(before, source), join(after, source); was == now && oldSource != newSource {
			was, now = changedLines(oldSource, newSource) // brackets do not show a lemma, for one
		}
		rows = append(rows, []string{
			c.Time.Format(time.RFC3339), c.File, c.ID, DescribeCorrection(c),
			join(after, func(s State) string { return string(s.Mark) }),
			join(after, func(s State) string { return s.Note }),
			join(after, State.Text), was, now,
		})
	}
	return rows
}

// changedLines returns the lines in which two texts differ, each side's on one line.
func changedLines(before, after string) (was, now string) {
	a, b := strings.Split(before, "\n"), strings.Split(after, "\n")
	for _, h := range text.Diff(a, b) {
		was, now = was+" "+strings.Join(a[h.A:h.B], " "), now+" "+strings.Join(b[h.C:h.D], " ")
	}
	return strings.Join(strings.Fields(was), " "), strings.Join(strings.Fields(now), " ")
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
func writeDiff(out io.Writer, files []*corpus.File, corrections corpus.Corrections) error {
	for _, f := range files {
		var before, after bytes.Buffer
		if err := errors.Join(f.Write(&before, nil), f.Write(&after, corrections)); err != nil {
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
