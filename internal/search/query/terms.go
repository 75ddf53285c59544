package query

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

type predicate = func(*workspace.Entry) bool

var keys = []string{"is", "has", "error", "tree", "tag", "phrase", "function", "lemma", "note", "id", "file"}

var states = map[string]predicate{
	"discarded":  func(e *workspace.Entry) bool { return e.Status == workspace.Discarded },
	"corrected":  (*workspace.Entry).IsCorrected,
	"reviewed":   func(e *workspace.Entry) bool { return e.Mark == journal.Reviewed },
	"flagged":    func(e *workspace.Entry) bool { return e.Mark == journal.Flagged },
	"unreviewed": func(e *workspace.Entry) bool { return e.Mark == "" },
	"noted":      func(e *workspace.Entry) bool { return e.Note != "" },
	"pinned":     func(e *workspace.Entry) bool { return len(e.Pins) > 0 },
	"error":      anyFinding(func(f check.Finding) bool { return f.Kind.IsError() }),
	"warning":    anyFinding(func(f check.Finding) bool { return !f.Kind.IsError() }),
	"clean":      func(e *workspace.Entry) bool { return len(e.Findings) == 0 },
	"fallback":   anyParse(func(p *workspace.Parse) bool { return p.Note != "" }),
	"seen":       anyParse(func(p *workspace.Parse) bool { return p.Seen }),
}

var stateNames = append(slices.Clone(workspace.StatusNames), "unreviewed", "noted", "pinned", "fallback", "seen")

func anyParse(holds func(*workspace.Parse) bool) predicate {
	return func(e *workspace.Entry) bool {
		return slices.ContainsFunc(e.Parses, func(p *workspace.Parse) bool { return p != nil && holds(p) })
	}
}

func anyFinding(holds func(check.Finding) bool) predicate {
	return func(e *workspace.Entry) bool { return slices.ContainsFunc(e.Findings, holds) }
}

func anyNode(holds func(*corpus.Tree) bool) predicate {
	return func(e *workspace.Entry) bool {
		for n := range e.Tree.All() {
			if holds(n) {
				return true
			}
		}
		return false
	}
}

func (q *Query) keyTerm(key, values string) (predicate, error) {
	if !slices.Contains(keys, key) && !strings.HasSuffix(key, ".error") {
		return nil, unknown(key+":", "key", key, keys)
	}
	var alternatives []predicate
	for value := range strings.FieldsFuncSeq(values, func(r rune) bool { return r == ',' }) {
		p, err := q.value(key, value)
		if err != nil {
			return nil, err
		}
		alternatives = append(alternatives, p)
	}
	if len(alternatives) == 0 {
		return nil, nil //nolint:nilnil // the term is only begun
	}
	return func(e *workspace.Entry) bool {
		return slices.ContainsFunc(alternatives, func(p predicate) bool { return p(e) })
	}, nil
}

func (q *Query) value(key, value string) (predicate, error) {
	if strings.HasSuffix(key, "error") {
		return q.errorTerm(key, value)
	}
	folded := text.Fold(value)
	switch key {
	case "is":
		name, err := complete("is:"+value, "state", folded, stateNames)
		q.UsesScores = q.UsesScores || name == "fallback" || name == "seen"
		return states[name], err
	case "has":
		var kinds []string
		for _, d := range check.Kinds {
			kinds = append(kinds, string(d.Kind))
		}
		_, err := complete("has:"+value, "kind of finding", folded, kinds)
		wanted := func(f check.Finding) bool { return strings.HasPrefix(string(f.Kind), folded) }
		q.findings = append(q.findings, wanted)
		return anyFinding(wanted), err
	case "tag":
		q.tags = append(q.tags, value)
		return anyNode(func(n *corpus.Tree) bool { return n.IsWord() && strings.EqualFold(n.Label, value) }), nil
	case "phrase":
		return anyNode(func(n *corpus.Tree) bool { return len(n.Children) > 0 && strings.EqualFold(n.Label, value) }), nil
	case "function":
		return anyNode(func(n *corpus.Tree) bool { return hasFunction(n, value) }), nil
	case "lemma":
		return anyNode(func(n *corpus.Tree) bool { return n.Lemma != "" && text.Fold(n.Lemma) == folded }), nil
	case "note":
		return func(e *workspace.Entry) bool { return e.Note != "" && strings.Contains(text.Fold(e.Note), folded) }, nil
	case "id":
		return func(e *workspace.Entry) bool {
			id := text.Fold(e.ID)
			return id == folded || strings.HasSuffix(id, "-"+folded) || strings.HasPrefix(id, folded) && !endsInDigit(folded)
		}, nil
	}
	return func(e *workspace.Entry) bool { return strings.Contains(text.Fold(e.File.Name), folded) }, nil
}

func endsInDigit(s string) bool { return strings.TrimRight(s, "0123456789") != s }

func hasFunction(n *corpus.Tree, function string) bool {
	for f := range strings.FieldsFuncSeq(n.Function, func(r rune) bool { return r == '/' || r == '-' }) {
		if strings.EqualFold(f, strings.ReplaceAll(function, "-", "_")) {
			return true
		}
	}
	return false
}

// complete returns the name that typed is, or else the first that it begins.
func complete(term, what, typed string, names []string) (string, error) {
	for _, fits := range []func(name, typed string) bool{func(a, b string) bool { return a == b }, strings.HasPrefix} {
		if i := slices.IndexFunc(names, func(name string) bool { return fits(text.Fold(name), typed) }); i >= 0 {
			return names[i], nil
		}
	}
	return "", unknown(term, what, typed, names)
}

func unknown(term, what, typed string, names []string) error {
	if hint := text.Suggest(typed, names); hint != "" {
		return fmt.Errorf("%s unknown %s%s", term, what, hint)
	}
	return fmt.Errorf("%s unknown %s; there are %s", term, what, strings.Join(names, ", "))
}

// A measure gives a number for a sentence, if that is known yet. One that names
// no model, such as f1, is asked for each column in turn.
type measure func(e *workspace.Entry, column int) (float64, bool)

var operators = map[string]func(a, b float64) bool{
	"<": func(a, b float64) bool { return a < b }, "<=": func(a, b float64) bool { return a <= b },
	">": func(a, b float64) bool { return a > b }, ">=": func(a, b float64) bool { return a >= b },
	"=": func(a, b float64) bool { return a == b }, "==": func(a, b float64) bool { return a == b },
	"!=": func(a, b float64) bool { return a != b },
}

func (q *Query) compare(left, op, right string) (predicate, error) {
	a, err := q.measure(left)
	if err != nil || right == "" {
		return nil, err
	}
	b, err := q.measure(right)
	holds := operators[op]
	return func(e *workspace.Entry) bool {
		for column := range max(1, len(q.columns)) {
			x, knownX := a(e, column)
			if y, knownY := b(e, column); knownX && knownY && holds(x, y) {
				return true
			}
		}
		return false
	}, err
}

var scores = map[string]func(*workspace.Parse) float64{
	"doubt": func(p *workspace.Parse) float64 { return p.Doubt },
	"f1":    func(p *workspace.Parse) float64 { return p.F1() },
	"cross": func(p *workspace.Parse) float64 { return float64(p.Crossing) },
}

func (q *Query) measure(typed string) (measure, error) {
	columns := q.columns
	if n, err := strconv.ParseFloat(strings.Replace(typed, ",", ".", 1), 64); err == nil {
		return func(*workspace.Entry, int) (float64, bool) { return n, true }, nil
	}
	names := slices.Concat([]string{"len", "f1", "cross", "doubt"}, columns)
	for _, c := range columns {
		names = append(names, c+".f1", c+".cross", c+".doubt")
	}
	name, err := complete(typed+":", "measure", text.Fold(typed), names)
	if err != nil && strings.IndexFunc(typed, unicode.IsUpper) == 0 && text.Suggest(text.Fold(typed), names) == "" {
		return nil, fmt.Errorf("%s: unknown measure; if this is a tree pattern, write tree: before it", typed)
	}
	if err != nil || name == "len" {
		return func(e *workspace.Entry, _ int) (float64, bool) { return float64(e.Length), true }, err
	}
	q.UsesScores = true
	own, score := slices.Index(columns, name), scores[name]
	if own >= 0 {
		score = scores["f1"]
	} else if dot := strings.LastIndexByte(name, '.'); dot >= 0 {
		own, score = slices.Index(columns, name[:dot]), scores[name[dot+1:]]
	}
	isDoubt := name == "doubt" || own >= 0 && name == columns[own]+".doubt"
	return func(e *workspace.Entry, column int) (float64, bool) {
		if own >= 0 {
			column = own
		}
		if column >= len(e.Parses) || e.Parses[column] == nil || e.Parses[column].Absent || isDoubt && !e.Parses[column].HasBeliefs() {
			return 0, false
		}
		return score(e.Parses[column]), true
	}, nil
}
