package query

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// Errors is a kind of error, in one column of parses or, at -1, in any.
type Errors struct {
	diagnose.Kind
	Column int
}

// errorTerm reads a class, a label that was misplaced or missed, or both with a
// slash between. key is "error", or a column's name before ".error".
func (q *Query) errorTerm(key, value string) (predicate, error) {
	wanted := Errors{Column: -1}
	if model, named := strings.CutSuffix(key, ".error"); named {
		name, err := complete(key+":", "model", text.Fold(model), q.columns)
		if err != nil {
			return nil, err
		}
		wanted.Column = slices.Index(q.columns, name)
	}
	class, label, _ := strings.Cut(value, "/")
	if q.profile.IsPhrase(class) || q.profile.IsTag(class) {
		class, label = "", class
	}
	wanted.Label = label
	if class != "" {
		var names []string
		for _, c := range q.profile.ErrorClasses() {
			names = append(names, c.Name)
		}
		var err error
		wanted.Class, err = complete(key+":"+value, "class of error", text.Fold(class), names)
		if err != nil {
			return nil, err
		}
	}
	q.UsesScores, q.Errors = true, append(q.Errors, wanted)
	return func(e *workspace.Entry) bool {
		for k, p := range e.Parses {
			if p != nil && (wanted.Column < 0 || wanted.Column == k) && slices.ContainsFunc(p.Errors, wanted.Holds) {
				return true
			}
		}
		return false
	}, nil
}
