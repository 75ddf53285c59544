package query

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// An ErrorFilter is a kind of error in one column of parses, or in any if Column is -1.
type ErrorFilter struct {
	diagnose.Kind
	Column int
}

// errorTerm reads the value of an error: term. It is a class, a label that was misplaced
// or missed, or class/label. key is "error", or "COLUMN.error".
func (q *Query) errorTerm(key, value string) (predicate, error) {
	wanted := ErrorFilter{Column: anyColumn}
	if model, named := strings.CutSuffix(key, ".error"); named {
		name, err := complete(key+":", "model", text.Fold(model), q.columns)
		if err != nil {
			return nil, err
		}
		wanted.Column = slices.Index(q.columns, name)
	}
	var err error
	wanted.Kind, err = q.errorKind(key, value)
	if err != nil {
		return nil, err
	}
	q.UsesScores = true
	q.Errors = append(q.Errors, wanted)
	return wanted.foundIn, nil
}

func (q *Query) errorKind(key, value string) (diagnose.Kind, error) {
	class, label, _ := strings.Cut(value, "/")
	if q.profile.IsPhrase(class) || q.profile.IsTag(class) {
		return diagnose.Kind{Label: class}, nil
	}
	if class == "" {
		return diagnose.Kind{Label: label}, nil
	}
	var names []string
	for _, c := range q.profile.ErrorClasses() {
		names = append(names, c.Name)
	}
	class, err := complete(key+":"+value, "class of error", text.Fold(class), names)
	return diagnose.Kind{Class: class, Label: label}, err
}

func (wanted ErrorFilter) foundIn(e *entry.Entry) bool {
	for column, p := range e.Parses {
		inColumn := wanted.Column == anyColumn || wanted.Column == column
		if p != nil && inColumn && slices.ContainsFunc(p.Errors, wanted.Holds) {
			return true
		}
	}
	return false
}
