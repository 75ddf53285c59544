package draw

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
)

// Marks gives each verdict a sign as well as a colour, and its meaning.
var Marks = [...]struct {
	Span
	Meaning string
}{
	score.Agrees:     {Span{"", Phrase}, ""},
	score.Crossing:   {Span{"✗", Crossing}, "crosses a gold bracket"},
	score.Extra:      {Span{"+", Extra}, "is not in gold"},
	score.Missing:    {Span{"-", Missing}, "is in gold, and a model lacks it"},
	score.Relabelled: {Span{"~", Relabelled}, "has the right words, and another label"},
	score.Mistagged:  {Span{"≠", Mistagged}, "has another tag"},
}

// Doubt marks what a model is unsure of.
var Doubt = Span{"?", Phrase | Doubtful}

// Trees is the state of the Compare screen's drawing.
type Trees struct {
	*compare.Comparison
	Cursor *compare.Node // may be nil
	// Model is the column to show beside the first where not all fit.
	Model     int
	Folds     compare.Folds
	Pins      []pin.Pin
	Selection compare.Span // of words; empty if there is none
	Faulty    []*compare.Node
	// Matches are the nodes that a search has found.
	Matches   []*compare.Node
	Functions bool
}

// A Target is where a node was drawn.
type Target struct {
	Area image.Rectangle
	Node *compare.Node
}

// label returns a phrase's label or a word's tag, with its mark.
func (t Trees) label(n *compare.Node) Span {
	s := Marks[n.Verdict].Span
	if n.IsWord() && (n.Verdict == score.Agrees || n.Column.Index == 0) {
		s = Span{"", Tag}
	}
	s.Text += cmp.Or(n.Tree.Label, "?")
	if slices.Contains(t.Faulty, n) {
		s.Text = strings.TrimSuffix(s.Text, "?") + "!"
		s.Style = Bad
	}
	if t.Functions && n.Tree.Function != "" {
		s.Text += "-" + n.Tree.Function
	}
	for _, p := range t.Pins {
		switch {
		case p.Start != n.Start || p.End != n.End || p.Label != n.Tree.Label || (p.Kind == pin.Tag) != n.IsWord():
		case p.Kind == pin.Forbidden:
			s.Text += "⊘"
		case s.Style == Tag || s.Style == Phrase:
			s = Span{s.Text + "•", Accent}
		default:
			s.Text += "•"
		}
	}
	if n.IsDoubtful() {
		s.Text, s.Style = s.Text+Doubt.Text, s.Style|Doubtful
	}
	return s
}

func (t Trees) highlight(n *compare.Node) Style {
	switch {
	case t.Cursor == nil:
	case n != t.Cursor && slices.Contains(t.Matches, n):
		return Lit
	case n == t.Cursor:
		return Cursor
	case slices.Contains(t.Cursor.Against, n):
		return Lit
	case n.Verdict != score.Agrees && slices.ContainsFunc(t.ErrorsAt(t.Cursor), func(e *compare.Error) bool { return slices.Contains(e.Nodes, n) }):
		return Lit
	}
	return 0
}

// lit returns the words to light up: the selection, or those of the cursor's error.
func (t Trees) lit() compare.Span {
	if t.Cursor != nil && t.Selection == (compare.Span{}) {
		if errors := t.ErrorsAt(t.Cursor); errors != nil {
			return errors[0].Words
		}
	}
	return t.Selection
}

// heading names a column, with its scores.
func (t Trees) heading(col *compare.Column) Line {
	line := Line{{col.Name, Strong}}
	if t.Cursor != nil && t.Cursor.Column == col {
		line[0].Style = Accent
	}
	switch {
	case col.Root == nil || col.Index == 0 || !t.Gold && t.Columns[0].Root == nil:
	case t.Gold:
		line = append(line, Span{" F1 ", Faint}, F1(col.Counts))
		if col.Counts.Crossing > 0 {
			line = append(line, Span{" ", Plain}, Crossings(col.Counts))
		}
	case col.Root.Worst() == score.Agrees && col.Counts.Exact == 1:
		line = append(line, Span{" agrees", Good})
	default:
		line = append(line, Span{" differs", Warn})
	}
	if col.Seen {
		line = append(line, Span{" seen!", Warn})
	}
	if col.Root != nil && col.Note != "" {
		line = append(line, Span{" fallback", Warn})
	}
	return line
}

// F1 shows a sentence's score. Only a perfect one reads 100.
func F1(c score.Counts) Span {
	f1 := c.F1()
	s := Span{fmt.Sprintf("%.0f", min(f1, 99)), Plain}
	if f1 == 100 {
		return Span{"100", Good}
	} else if f1 < 60 {
		s.Style = Warn
	}
	return s
}

// Crossings shows a sentence's crossing brackets, if it has any.
func Crossings(c score.Counts) Span {
	if c.Crossing == 0 {
		return Span{}
	}
	return Span{Marks[score.Crossing].Text + strconv.Itoa(c.Crossing), Bad}
}

// Follow returns the least change to an offset that shows from..to, with a
// margin, in a window of a size over a whole.
func Follow(offset, from, to, margin, window, whole int) int {
	margin = max(0, min(margin, (window-(to-from))/2))
	offset = min(max(offset, to+margin-window), from-margin)
	return max(0, min(offset, whole-window))
}

// headingsExcept puts on one line the headings of the columns that are not shown.
func (t Trees) headingsExcept(shown func(*compare.Column) bool) (line Line) {
	for _, col := range t.Columns {
		if !shown(col) {
			line = slices.Concat(line, Line{{"  ", Plain}}, t.heading(col))
		}
	}
	return line
}
