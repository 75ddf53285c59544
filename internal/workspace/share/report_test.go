package share

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// page is a report with s wherever a corpus or a user can put text.
func page(t *testing.T, s string, rows int) string {
	t.Helper()
	table := analysis.Table{Title: "Labels", Note: s, Headings: []string{"label", s}}
	for range rows {
		table.Rows = append(table.Rows, analysis.Row{Cells: []analysis.Cell{{Text: s}, {Text: "25.0", Share: 0.25, About: s}}})
	}
	var b strings.Builder
	testenv.Must(t, Report{Corpus: s, Filter: s, Caveats: []string{s}, Tables: []analysis.Table{table}}.Write(&b))
	return b.String()
}

func TestTheReportEscapes(t *testing.T) {
	plain := page(t, "WORD", 1)
	for _, s := range hostile {
		got := page(t, s, 1)
		if !isPrintable(got) || html.UnescapeString(got) != strings.ReplaceAll(plain, "WORD", text.Printable(s)) {
			t.Errorf("%q does not come back from:\n%s", s, got)
		}
		for _, markup := range []string{"<", ">", `"`} {
			if strings.Count(got, markup) != strings.Count(plain, markup) {
				t.Errorf("%q adds a %s", s, markup)
			}
		}
	}
}

func TestTheReportLoadsNothing(t *testing.T) {
	if found := regexp.MustCompile(`<script|<link|src=|url\(|@import|href="[^#]`).FindString(page(t, "NP", 1)); found != "" {
		t.Errorf("the page has %s", found)
	}
}

func TestALongTableIsFoldedAndKeepsEveryRow(t *testing.T) {
	got := page(t, "NP", shownRows+2)
	contains(t, got, "2 more rows")
	if strings.Count(got, `style="width:25.0%"`) != shownRows+2 {
		t.Errorf("bars are missing from:\n%s", got)
	}
}
