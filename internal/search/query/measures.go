package query

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A measure gives a number for a sentence, if that is known yet. One that names
// no model, such as f1, is asked for each column in turn.
type measure func(e *entry.Entry, column int) (value float64, known bool)

var operators = map[string]func(a, b float64) bool{
	"<":  func(a, b float64) bool { return a < b },
	"<=": func(a, b float64) bool { return a <= b },
	">":  func(a, b float64) bool { return a > b },
	">=": func(a, b float64) bool { return a >= b },
	"=":  func(a, b float64) bool { return a == b },
	"==": func(a, b float64) bool { return a == b },
	"!=": func(a, b float64) bool { return a != b },
}

// scores are the measures of one parse.
var scores = map[string]func(*parsed.Parse) (value float64, known bool){
	"doubt": func(p *parsed.Parse) (float64, bool) { return p.Doubt, p.HasBeliefs() },
	"f1":    func(p *parsed.Parse) (float64, bool) { return p.F1(), true },
	"cross": func(p *parsed.Parse) (float64, bool) { return float64(p.Crossing), true },
}

// comparisonTerm reads a term such as f1<80. It holds if it does in any column.
func (q *Query) comparisonTerm(left, operator, right string) (predicate, error) {
	a, err := q.parseMeasure(left)
	if err != nil || right == "" {
		return nil, err
	}
	b, err := q.parseMeasure(right)
	if err != nil {
		return nil, err
	}
	holds := operators[operator]
	return func(e *entry.Entry) bool {
		for column := range max(1, len(q.columns)) {
			x, knownX := a(e, column)
			y, knownY := b(e, column)
			if knownX && knownY && holds(x, y) {
				return true
			}
		}
		return false
	}, nil
}

// parseMeasure reads a number, or the start of a measure's name.
func (q *Query) parseMeasure(typed string) (measure, error) {
	if n, err := strconv.ParseFloat(strings.Replace(typed, ",", ".", 1), 64); err == nil {
		return func(*entry.Entry, int) (float64, bool) { return n, true }, nil
	}
	name, err := q.measureName(typed)
	if err != nil {
		return nil, err
	}
	if name == "len" {
		return func(e *entry.Entry, _ int) (float64, bool) { return float64(e.Length), true }, nil
	}
	q.UsesScores = true
	namedColumn, scoreName := q.splitMeasure(name)
	score := scores[scoreName]
	return func(e *entry.Entry, column int) (float64, bool) {
		if namedColumn != anyColumn {
			column = namedColumn
		}
		if column >= len(e.Parses) || e.Parses[column] == nil || e.Parses[column].Absent {
			return 0, false
		}
		return score(e.Parses[column])
	}, nil
}

// measureName completes the name of a measure.
func (q *Query) measureName(typed string) (string, error) {
	names := slices.Concat([]string{"len", "f1", "cross", "doubt"}, q.columns)
	for _, c := range q.columns {
		names = append(names, c+".f1", c+".cross", c+".doubt")
	}
	folded := text.Fold(typed)
	name, err := complete(typed+":", "measure", folded, names)
	looksLikeLabel := strings.IndexFunc(typed, unicode.IsUpper) == 0
	if err != nil && looksLikeLabel && text.Nearest(folded, names) == "" {
		return "", fmt.Errorf("%s: unknown measure; if this is a tree pattern, write tree: before it", typed)
	}
	return name, err
}

// splitMeasure reads COLUMN.SCORE, a score alone, or a column alone, which means its F1.
func (q *Query) splitMeasure(name string) (column int, score string) {
	if column := slices.Index(q.columns, name); column >= 0 {
		return column, "f1"
	}
	if dot := strings.LastIndexByte(name, '.'); dot >= 0 {
		return slices.Index(q.columns, name[:dot]), name[dot+1:]
	}
	return anyColumn, name
}
