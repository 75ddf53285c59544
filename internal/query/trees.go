package query

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/internal/tregex"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

var (
	treeKey   = regexp.MustCompile(`(?:^|\s)([-!]?)tree:`)
	treeStart = regexp.MustCompile(`^[\s(@]*(__|/[^/]+/|[\pL+]+).*(?:[<>$]|\s(?:\.\.?|,,?)\s)`)
)

// cutPattern splits a filter into its terms and the tree pattern that may end it.
// One that stands alone needs no key, if it starts with a label and has a relation.
func cutPattern(filter string, p *profile.Profile) (terms, pattern string, negated bool) {
	if at := treeKey.FindStringSubmatchIndex(filter); at != nil {
		return filter[:at[0]], filter[at[1]:], at[3] > at[2]
	}
	if m := treeStart.FindStringSubmatch(filter); m != nil && (p.IsPhrase(m[1]) || p.IsTag(m[1]) || strings.ContainsAny(m[1][:1], "_/")) {
		return "", filter, false
	}
	return filter, "", false
}

func (q *Query) addPattern(pattern string, negated bool, offset int) error {
	if strings.TrimSpace(pattern) == "" {
		return nil
	}
	parsed, err := tregex.Parse(pattern, q.profile)
	if bad := (*tregex.SyntaxError)(nil); errors.As(err, &bad) {
		return &tregex.SyntaxError{Offset: offset + bad.Offset, Message: bad.Message}
	} else if err != nil {
		return err
	}
	if !negated {
		q.pattern = parsed
	}
	q.terms = append(q.terms, term{func(e *workspace.Entry) bool { return parsed.Matches(e.Tree) }, negated})
	return nil
}

// HasPattern reports whether the query finds nodes.
func (q *Query) HasPattern() bool { return q.pattern != nil }

// Nodes lists those of a tree that the query's pattern is about.
func (q *Query) Nodes(tree *corpus.Tree) (nodes []*corpus.Tree) {
	if q.pattern == nil {
		return nil
	}
	for _, m := range q.pattern.Find(tree) {
		nodes = append(nodes, m.Node)
	}
	return slices.Compact(nodes) // a word and its tag are one
}
