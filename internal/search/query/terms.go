package query

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

var keys = []string{"is", "has", "error", "tree", "tag", "phrase", "function", "lemma", "note", "id", "file"}

// states are the values of is:.
var states = map[string]predicate{
	"discarded":  func(e *entry.Entry) bool { return e.Status == entry.Discarded },
	"corrected":  (*entry.Entry).IsCorrected,
	"reviewed":   func(e *entry.Entry) bool { return e.Mark == journal.Reviewed },
	"flagged":    func(e *entry.Entry) bool { return e.Mark == journal.Flagged },
	"unreviewed": func(e *entry.Entry) bool { return e.Mark == "" },
	"noted":      func(e *entry.Entry) bool { return e.Note != "" },
	"pinned":     func(e *entry.Entry) bool { return len(e.Pins) > 0 },
	"error":      anyFinding(func(f check.Finding) bool { return f.Kind.IsError() }),
	"warning":    anyFinding(func(f check.Finding) bool { return !f.Kind.IsError() }),
	"clean":      func(e *entry.Entry) bool { return len(e.Findings) == 0 },
	"fallback":   anyParse(func(p *parsed.Parse) bool { return p.Note != "" }),
	"seen":       anyParse(func(p *parsed.Parse) bool { return p.Seen }),
}

var stateNames = append(slices.Clone(entry.StatusNames), "unreviewed", "noted", "pinned", "fallback", "seen")

func anyParse(holds func(*parsed.Parse) bool) predicate {
	return func(e *entry.Entry) bool {
		return slices.ContainsFunc(e.Parses, func(p *parsed.Parse) bool { return p != nil && holds(p) })
	}
}

func anyFinding(holds func(check.Finding) bool) predicate {
	return func(e *entry.Entry) bool { return slices.ContainsFunc(e.Findings, holds) }
}

func anyNode(holds func(*corpus.Tree) bool) predicate {
	return func(e *entry.Entry) bool {
		for n := range e.Tree.All() {
			if holds(n) {
				return true
			}
		}
		return false
	}
}

// keyTerm reads key:value,value. A sentence matches if it has any of the values.
func (q *Query) keyTerm(key, values string) (predicate, error) {
	if !slices.Contains(keys, key) && !strings.HasSuffix(key, ".error") {
		return nil, unknownName(key+":", "key", key, keys)
	}
	var alternatives []predicate
	for value := range strings.FieldsFuncSeq(values, func(r rune) bool { return r == ',' }) {
		p, err := q.valueTest(key, value)
		if err != nil {
			return nil, err
		}
		alternatives = append(alternatives, p)
	}
	if len(alternatives) == 0 {
		return nil, nil //nolint:nilnil // the term is unfinished
	}
	return func(e *entry.Entry) bool {
		return slices.ContainsFunc(alternatives, func(p predicate) bool { return p(e) })
	}, nil
}

// valueTest returns the test for one value of a key.
func (q *Query) valueTest(key, value string) (predicate, error) {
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
		return q.findingTest(value)
	case "tag":
		q.tags = append(q.tags, value)
		hasTag := func(n *corpus.Tree) bool { return n.IsWord() && strings.EqualFold(n.Label, value) }
		return anyNode(hasTag), nil
	case "phrase":
		isPhrase := func(n *corpus.Tree) bool { return len(n.Children) > 0 && strings.EqualFold(n.Label, value) }
		return anyNode(isPhrase), nil
	case "function":
		return anyNode(func(n *corpus.Tree) bool { return hasFunction(n, value) }), nil
	case "lemma":
		return anyNode(func(n *corpus.Tree) bool { return n.Lemma != "" && text.Fold(n.Lemma) == folded }), nil
	case "note":
		return func(e *entry.Entry) bool { return e.Note != "" && strings.Contains(text.Fold(e.Note), folded) }, nil
	case "id":
		return func(e *entry.Entry) bool { return matchesID(text.Fold(e.ID), folded) }, nil
	default: // file
		return func(e *entry.Entry) bool { return strings.Contains(text.Fold(e.File.Name), folded) }, nil
	}
}

// findingTest matches the findings of every kind whose name starts with value.
func (q *Query) findingTest(value string) (predicate, error) {
	prefix := text.Fold(value)
	var kinds []string
	for _, d := range check.Kinds {
		kinds = append(kinds, string(d.Kind))
	}
	if _, err := complete("has:"+value, "kind of finding", prefix, kinds); err != nil {
		return nil, err
	}
	wanted := func(f check.Finding) bool { return strings.HasPrefix(string(f.Kind), prefix) }
	q.findings = append(q.findings, wanted)
	return anyFinding(wanted), nil
}

// matchesID reports whether typed is all of an id, its end after a hyphen, or its start.
// A start that ends in a digit does not count, or x-1 would match x-12.
func matchesID(id, typed string) bool {
	return id == typed || strings.HasSuffix(id, "-"+typed) || strings.HasPrefix(id, typed) && !endsInDigit(typed)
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

// complete returns the name that equals typed, or else the first that starts with it.
// Its error quotes term, and calls a name a what.
func complete(term, what, typed string, names []string) (string, error) {
	i := slices.IndexFunc(names, func(name string) bool { return text.Fold(name) == typed })
	if i < 0 {
		i = slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(text.Fold(name), typed) })
	}
	if i < 0 {
		return "", unknownName(term, what, typed, names)
	}
	return names[i], nil
}

func unknownName(term, what, typed string, names []string) error {
	if hint := text.Suggest(typed, names); hint != "" {
		return fmt.Errorf("%s unknown %s%s", term, what, hint)
	}
	return fmt.Errorf("%s unknown %s; there are %s", term, what, strings.Join(names, ", "))
}
