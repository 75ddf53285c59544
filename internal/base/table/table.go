// Package table lays out the tables of reports, as plain text or as Markdown.
package table

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Table is a header and its rows, which may be shorter. The first column holds
// names and is aligned left; the others hold figures and are aligned right.
type Table [][]string

// Add adds a row.
func (t *Table) Add(cells ...string) { *t = append(*t, cells) }

// Text writes the table in columns.
func (t Table) Text() string {
	var b strings.Builder
	for _, row := range t.padded(text.Printable) {
		b.WriteString(strings.TrimRight(strings.Join(row, "   "), " ") + "\n")
	}
	return b.String()
}

// Markdown writes the table with pipes, aligned so that its source reads well too.
func (t Table) Markdown() string {
	var b strings.Builder
	for i, row := range t.padded(escapeMarkdown) {
		b.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i == 0 {
			b.WriteString(markdownRule(row) + "\n")
		}
	}
	return b.String()
}

func escapeMarkdown(cell string) string { return strings.ReplaceAll(text.Printable(cell), "|", `\|`) }

// markdownRule returns the line under the header, which sets each column's alignment.
func markdownRule(header []string) (rule string) {
	for k, cell := range header {
		dashes := strings.Repeat("-", ansi.StringWidth(cell)+1)
		if k == 0 {
			rule += "|:" + dashes + "|"
		} else {
			rule += dashes + ":|"
		}
	}
	return rule
}

// padded returns the cells, escaped and padded to the width of their columns.
func (t Table) padded(escape func(string) string) [][]string {
	rows := make([][]string, len(t))
	widths := make([]int, len(t[0]))
	for i, row := range t {
		rows[i] = make([]string, len(widths))
		for k, cell := range row {
			rows[i][k] = escape(cell)
			widths[k] = max(widths[k], ansi.StringWidth(rows[i][k]))
		}
	}
	for _, row := range rows {
		for k, cell := range row {
			gap := strings.Repeat(" ", widths[k]-ansi.StringWidth(cell))
			if k == 0 {
				row[k] = cell + gap
			} else {
				row[k] = gap + cell
			}
		}
	}
	return rows
}
