package experiment

import (
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/table"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

const plotFile = "learning-curve.svg"

// Files lists the names of the files that Write writes.
var Files = []string{"results.md", "results.json", plotFile}

// Write writes results.md, results.json and the plot to a folder.
func (r *Results) Write(dir string) error {
	data, err := json.MarshalIndent(r, "", "  ")
	if err != nil {
		return err
	}
	for i, content := range []string{r.Markdown(), string(data) + "\n", r.curveChart().SVG()} {
		err := atomicfile.Write(filepath.Join(dir, Files[i]), func(w io.Writer) error {
			_, err := io.WriteString(w, content)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// Markdown returns the tables.
func (r *Results) Markdown() string {
	page := []string{"# Parsing experiment\n", r.introduction()}
	section := func(title, note string, t table.Table) {
		page = append(page, "## "+title+"\n", note+"\n", t.Markdown())
	}
	measures := func(title string, of func(SystemScores) score.Measures) {
		section(title, text.Count(of(r.Systems[0]).Sentences, "sentence")+".", r.measureTable(of))
	}
	measures("Own tags, at most 100 words", func(s SystemScores) score.Measures { return s.OwnTags.Long })
	measures("Own tags, at most 40 words", func(s SystemScores) score.Measures { return s.OwnTags.Short })
	measures("Gold tags, at most 100 words", func(s SystemScores) score.Measures { return s.GoldTags.Long })
	measures("Gold tags, at most 40 words", func(s SystemScores) score.Measures { return s.GoldTags.Short })
	section("Dependencies", dependencyNote, r.dependencyTable())
	if len(r.Contrasts) > 0 {
		section("Significance", significanceNote, r.significanceTable())
	}
	section("Children per constituent", "The whole corpus, as annotated.", r.flatnessTable())
	section("Learning curve", curveNote, r.curveTable())
	return strings.Join(page, "\n")
}

// The notes above the tables.
const (
	dependencyNote   = "Own tags, all lengths. F1 as annotated is that of `ftbtui eval`: nothing is raised."
	significanceNote = "Own tags, at most 100 words. " +
		"The p of F1 is from a paired randomisation test over sentences.\n" +
		"χ² takes brackets to be independent, which they are not."
	curveNote = "F1 with own tags, at most 40 words.\n\n![Learning curve](" + plotFile + ")"
)

func (r *Results) introduction() string {
	s := r.Split
	lines := []string{
		fmt.Sprintf("- Profile: %s. Preset: %s.", text.Printable(r.Profile), r.Preset),
		fmt.Sprintf("- Split: %s.", s.describeMethod()),
		fmt.Sprintf("- Sentences: %d to train, %d to test, %d discarded. ", s.Train, s.Test, s.Discarded) +
			fmt.Sprintf("Test sentences that also occur in training: %d.", s.Seen),
		"- An unparsed sentence is scored on the fragments that the model returns.",
	}
	if slices.ContainsFunc(r.Children, func(f Flatness) bool { return r.scheme.IsCoordination(f.Label) }) {
		lines = append(lines, `- Every model is scored with coordination raised. `+
			`Those marked "raised" are trained so too.`)
	}
	if r.Systems[0].Expanded {
		lines = append(lines, `- Models marked "expanded" parse the parts of compounds. `+
			`They have more brackets to find, and do not compare with the rest.`)
	}
	return strings.Join(lines, "\n") + "\n"
}

func (s Sizes) describeMethod() string {
	switch s.Method {
	case byProportions:
		return fmt.Sprintf("the thesis's proportions, with %s unused", text.Count(s.Unused, "development sentence"))
	case byFolds:
		return fmt.Sprintf("%d folds, whose counts are pooled", s.Folds)
	}
	return "as given"
}

func (r *Results) measureTable(of func(SystemScores) score.Measures) table.Table {
	t := table.Table{{"model", "LR", "LP", "F1", "CBs", "0 CB", "≤ 2 CBs", "exact", "coverage", "tagging", "unparsed"}}
	for _, s := range r.Systems {
		m := of(s)
		t.Add(slices.Concat([]string{s.Name}, m.Nine(), []string{strconv.Itoa(m.Unparsed)})...)
	}
	return t
}

func (r *Results) dependencyTable() table.Table {
	t := table.Table{{"model", "dependencies", "with relation", "F1", "F1 as annotated"}}
	for _, s := range r.Systems {
		own := s.OwnTags
		accuracy := own.Dependencies
		row := []string{s.Name, accuracy.Unlabelled.String(), accuracy.Labelled.String(), own.All.F1.String()}
		if own.AsAnnotated != nil {
			row = append(row, own.AsAnnotated.String())
		}
		t.Add(row...)
	}
	return t
}

func (r *Results) significanceTable() table.Table {
	t := table.Table{{"change", "F1", "p", "recall χ²", "p", "precision χ²", "p"}}
	for _, c := range r.Contrasts {
		recall, precision := c.Recall.ChiSquare, c.Precision.ChiSquare
		t.Add(c.First+" → "+c.Second, c.F1.Points.Signed(), c.F1.P.String(),
			recall.Statistic.String(), recall.P.String(), precision.Statistic.String(), precision.P.String())
	}
	return t
}

func (r *Results) flatnessTable() table.Table {
	t := table.Table{{"label", "phrases", "children"}}
	for _, f := range r.Children {
		t.Add(f.Label, strconv.Itoa(f.Phrases), f.Mean.String())
	}
	return t
}

func (r *Results) curveTable() table.Table {
	t := table.Table{{"training set", "sentences"}}
	for _, p := range r.Curves[0].Points {
		t.Add(fmt.Sprintf("%d%%", p.Percent), strconv.Itoa(p.Sentences))
	}
	for _, c := range r.Curves {
		t[0] = append(t[0], c.System)
		for i, p := range c.Points {
			t[i+1] = append(t[i+1], p.F1.String())
		}
	}
	return t
}

func (r *Results) curveChart() chart {
	figure := chart{Title: "Learning curve", XLabel: "training sentences", YLabel: "F1, at most 40 words"}
	for _, c := range r.Curves {
		line := series{Name: c.System}
		for _, p := range c.Points {
			line.Points = append(line.Points, point{X: float64(p.Sentences), Y: float64(p.F1)})
		}
		figure.Lines = append(figure.Lines, line)
	}
	return figure
}
