package tty

import (
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/views"
)

// Trees is a comparison, with the state of the screen that shows it. It decides what is
// marked, and package views decides how that looks.
type Trees struct {
	*compare.Comparison
	Cursor *compare.Node // may be nil
	// Model is the column to show beside the first if not all fit.
	Model int
	Folds compare.Folds
	Pins  []pin.Pin
	// Selection is the selected words, and is empty if there are none.
	Selection compare.Span
	// Faulty are the nodes in which a check has found a fault.
	Faulty []*compare.Node
	// Matches are the nodes that a search has found.
	Matches []*compare.Node
	// Functions writes NP-SUJ instead of NP.
	Functions bool
}

// Scene describes the trees for package views. Its columns are those of the comparison, in order.
func (t Trees) Scene() views.Scene {
	scene := views.Scene{
		Words:     t.Words,
		Functions: t.Functions,
		Preferred: t.Model,
		Selection: views.Range(t.Selection),
	}
	if t.Cursor != nil {
		scene.Cursor = sceneNode(t.Cursor)
	}
	for _, fold := range t.Folds {
		scene.Folds = append(scene.Folds, views.Range(fold))
	}
	lit := t.litNodes()
	for _, col := range t.Columns {
		scene.Columns = append(scene.Columns, t.sceneColumn(col, lit))
	}
	return scene
}

func sceneNode(n *compare.Node) views.Node { return views.Node{Column: n.Column.Index, Tree: n.Tree} }

func (t Trees) sceneColumn(col *compare.Column, lit []*compare.Node) views.Column {
	column := views.Column{Name: col.Name, Note: col.Note, Heading: t.heading(col)}
	if col.Root == nil {
		return column
	}
	column.Tree = col.Tree
	column.Marks = map[*corpus.Tree]views.Mark{}
	for _, n := range col.Nodes {
		mark := t.mark(n)
		mark.Lit = slices.Contains(lit, n)
		if mark != (views.Mark{}) {
			column.Marks[n.Tree] = mark
		}
	}
	return column
}

func (t Trees) mark(n *compare.Node) views.Mark {
	mark := views.Mark{
		Verdict:  views.Verdict(n.Verdict),
		Faulty:   slices.Contains(t.Faulty, n),
		Doubtful: n.IsDoubtful(),
	}
	for _, p := range t.Pins {
		isOnNode := p.Span() == n.Span() && p.Label == n.Tree.Label && (p.Kind == pin.Tag) == n.IsWord()
		if !isOnNode {
			continue
		}
		if p.Kind == pin.Forbidden {
			mark.Forbidden = true
		} else {
			mark.Pinned = true
		}
	}
	return mark
}

// litNodes returns the nodes to light up: the matches, those that the cursor's node conflicts
// with, and those that differ because of the same errors. Without a cursor there are none.
func (t Trees) litNodes() []*compare.Node {
	if t.Cursor == nil {
		return nil
	}
	lit := slices.Concat(t.Matches, t.Cursor.Against)
	for _, e := range t.ErrorsAt(t.Cursor) {
		for _, n := range e.Nodes {
			if n.Verdict != score.Agrees {
				lit = append(lit, n)
			}
		}
	}
	return lit
}

// heading returns what follows a column's name: its scores, and any caveats.
func (t Trees) heading(col *compare.Column) Line {
	line := t.scores(col)
	if col.Seen {
		line = append(line, Span{Text: " seen!", Style: Warn})
	}
	if col.Root != nil && col.Note != "" {
		line = append(line, Span{Text: " fallback", Style: Warn})
	}
	return line
}

// scores says how a column compares with the first: by F1 if that is gold, and otherwise
// only whether they agree.
func (t Trees) scores(col *compare.Column) Line {
	switch {
	case col.Root == nil || col.Index == 0:
		return nil
	case t.Gold:
		line := Line{{Text: " F1 ", Style: Faint}, F1(col.Counts)}
		if col.Counts.Crossing > 0 {
			line = append(line, Span{Text: " "}, Crossings(col.Counts))
		}
		return line
	case t.Columns[0].Root == nil:
		return nil
	case col.Root.Worst() == score.Agrees && col.Counts.Exact == 1:
		return lineOf(" agrees", Good)
	}
	return lineOf(" differs", Warn)
}

// F1 shows a sentence's score. Only a perfect one reads 100.
func F1(counts score.Counts) Span {
	const poor = 60
	span := Span{Text: compare.FormatF1(counts)}
	switch f1 := counts.F1(); {
	case f1 == 100:
		span.Style = Good
	case f1 < poor:
		span.Style = Warn
	}
	return span
}

// Crossings shows how many of a sentence's brackets cross, if any do.
func Crossings(counts score.Counts) Span {
	if counts.Crossing == 0 {
		return Span{}
	}
	return Span{Text: Legend[score.Crossing].Text + strconv.Itoa(counts.Crossing), Style: Bad}
}

// A LegendEntry is the sign of a verdict, and its meaning.
type LegendEntry struct {
	Span
	Meaning string
}

// Legend is the legend of the verdicts.
var Legend = [...]LegendEntry{
	score.Agrees:     legendEntry(views.Agrees),
	score.Mistagged:  legendEntry(views.Mistagged),
	score.Relabelled: legendEntry(views.Relabelled),
	score.Missing:    legendEntry(views.Missing),
	score.Extra:      legendEntry(views.Extra),
	score.Crossing:   legendEntry(views.Crossing),
}

func legendEntry(verdict views.Verdict) LegendEntry {
	return LegendEntry{Span: views.Mark{Verdict: verdict}.Sign(), Meaning: verdict.Meaning("gold")}
}

// Doubt is the sign of what a model is unsure of.
var Doubt = views.Mark{Doubtful: true}.Sign()
