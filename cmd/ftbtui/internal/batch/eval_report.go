package batch

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/base/table"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// An evalReport is the JSON that eval writes.
type evalReport struct {
	score.ByLength
	Dependencies *score.DependencyAccuracy `json:"dependencies,omitempty"`
	Functions    *evalRow                  `json:"functions,omitempty"`
	Labels       []evalRow                 `json:"by_label,omitzero"`
	Tags         []evalRow                 `json:"by_tag,omitzero"`
	Relations    []evalRow                 `json:"by_relation,omitzero"`
	Second       *evalReport               `json:"second,omitempty"`
	Significance *score.Significance       `json:"significance,omitempty"`
}

type evalRow struct {
	Name      string       `json:"name"`
	Gold      int          `json:"gold"`
	Test      int          `json:"test"`
	Matched   int          `json:"matched"`
	Recall    score.Figure `json:"recall"`
	Precision score.Figure `json:"precision"`
	F1        score.Figure `json:"f1"`
}

func rowOf(name string, c score.Counts) evalRow {
	m := c.Measures()
	return evalRow{
		Name: name,
		Gold: c.Gold, Test: c.Test, Matched: c.Matched,
		Recall: m.Recall, Precision: m.Precision, F1: m.F1,
	}
}

func rowsOf(rows []score.Row) []evalRow {
	out := make([]evalRow, len(rows))
	for i, r := range rows {
		out[i] = rowOf(r.Name, r.Counts())
	}
	return out
}

func (r *evalReport) writeJSON(out io.Writer) error { return json.NewEncoder(out).Encode(r) }

func (r *evalReport) text(paths []string) string {
	if r.Second == nil {
		return r.scoresText()
	}
	return fmt.Sprintf("%s\n%s\n%s\n%s\n%s", text.Printable(paths[0]), r.scoresText(),
		text.Printable(paths[1]), r.Second.scoresText(), significanceText(r.Significance, paths))
}

func (r *evalReport) scoresText() string {
	t := table.Table{{"", "all", "≤ 40 words", "≤ 100 words"}}
	for _, name := range []string{
		"sentences", "left out", "unparsed", "recall", "precision", "F1", "crossing a sentence",
		"no crossing", "≤ 2 crossing", "exact match", "coverage", "tagging",
	} {
		t.Add(name)
	}
	for _, m := range []score.Measures{r.All, r.Short, r.Long} {
		counts := []string{strconv.Itoa(m.Sentences), strconv.Itoa(m.LeftOut), strconv.Itoa(m.Unparsed)}
		for i, cell := range append(counts, m.Nine()...) {
			t[i+1] = append(t[i+1], cell)
		}
	}
	t.Add("dependencies", r.Dependencies.Unlabelled.String())
	t.Add("  with relation", r.Dependencies.Labelled.String())
	if f := r.Functions; f != nil {
		t.Add("functions, F1", f.F1.String())
		t.Add("  recall", f.Recall.String())
		t.Add("  precision", f.Precision.String())
	}
	return t.Text() + rowsText("label", r.Labels) + rowsText("tag", r.Tags) + rowsText("relation", r.Relations)
}

func rowsText(title string, rows []evalRow) string {
	if rows == nil {
		return ""
	}
	t := table.Table{{title, "gold", "test", "matched", "recall", "precision", "F1"}}
	for _, r := range rows {
		t.Add(r.Name, strconv.Itoa(r.Gold), strconv.Itoa(r.Test), strconv.Itoa(r.Matched),
			r.Recall.String(), r.Precision.String(), r.F1.String())
	}
	return "\n" + t.Text()
}

func significanceText(s *score.Significance, paths []string) string {
	t := table.Table{{"", "difference", "p, randomisation", "χ²", "p, χ²"}}
	add := func(name string, d score.Difference) {
		row := []string{name, d.Points.Signed(), d.P.String()}
		if d.ChiSquare != nil {
			row = append(row, d.ChiSquare.Statistic.String(), d.ChiSquare.P.String())
		}
		t.Add(row...)
	}
	add("recall", s.Recall)
	add("precision", s.Precision)
	add("F1", s.F1)
	title := fmt.Sprintf("%s minus %s, on %s", paths[1], paths[0], text.Count(s.Sentences, "sentence"))
	return text.Printable(title) + "\n" + t.Text()
}

func reportOn(diffs []*score.Diff, by []string) *evalReport {
	var attachments score.Attachments
	var lengths score.Lengths
	var functions score.Counts
	for _, d := range diffs {
		functions.Add(d.Functions())
		attachments.Add(d.Attachments())
		lengths.Add(d.Counts, len(d.GoldWords))
	}
	r := &evalReport{ByLength: lengths.Measures(), Dependencies: new(attachments.Accuracy())}
	if functions.Gold > 0 && functions.Test > 0 {
		r.Functions = new(rowOf("functions", functions))
	}
	if slices.Contains(by, "label") {
		r.Labels = rowsOf(score.ByLabel(diffs))
	}
	if slices.Contains(by, "tag") {
		r.Tags = rowsOf(score.ByTag(diffs))
	}
	if slices.Contains(by, "relation") {
		r.Relations = rowsOf(score.ByRelation(diffs))
	}
	return r
}
