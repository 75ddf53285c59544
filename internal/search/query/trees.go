package query

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/search/tregex"
)

var (
	treeKey   = regexp.MustCompile(`(?:^|\s)([-!]?)(?i:tree):`)
	treeStart = regexp.MustCompile(`^[\s(@]*(__|/[^/]+/|[\pL+]+).*(?:[<>$]|\s(?:\.\.?|,,?)\s)`)
)

// cutPattern splits a filter into its terms and the tree pattern that may end it. A filter
// that is only a pattern needs no "tree:", if it starts with a label and has a relation.
func cutPattern(filter string, p *profile.Profile) (terms, pattern string, negated bool) {
	if at := treeKey.FindStringSubmatchIndex(filter); at != nil {
		keyStart, keyEnd := at[0], at[1]
		hasSign := at[3] > at[2]
		return filter[:keyStart], filter[keyEnd:], hasSign
	}
	if m := treeStart.FindStringSubmatch(filter); m != nil {
		label := m[1]
		isWildcardOrRegexp := label[0] == '_' || label[0] == '/'
		if p.IsPhrase(label) || p.IsTag(label) || isWildcardOrRegexp {
			return "", filter, false
		}
	}
	return filter, "", false
}

// addPattern parses the tree pattern, which starts at a byte offset in the filter.
func (q *Query) addPattern(pattern string, negated bool, offset int) error {
	if strings.TrimSpace(pattern) == "" {
		return nil
	}
	parsed, err := tregex.Parse(pattern, q.profile)
	if bad, ok := errors.AsType[*tregex.SyntaxError](err); ok {
		return &tregex.SyntaxError{Offset: offset + bad.Offset, Message: bad.Message}
	}
	if err != nil {
		return err
	}
	q.tree = treeTerm{parsed, pattern, negated}
	return nil
}

// A treeTerm is the pattern that ends a filter. The zero value accepts every tree.
type treeTerm struct {
	pattern *tregex.Pattern
	source  string
	negated bool
}

func (t treeTerm) accepts(ctx context.Context, tree *corpus.Tree) (bool, error) {
	if t.pattern == nil {
		return true, nil
	}
	matched, err := t.pattern.Matches(ctx, tree)
	return matched != t.negated, err
}

// HasPattern reports whether the query has a tree pattern that is not negated, and so finds nodes.
func (q *Query) HasPattern() bool { return q.tree.pattern != nil && !q.tree.negated }

// Pattern returns the text of the pattern that finds nodes, or "".
func (q *Query) Pattern() string {
	if !q.HasPattern() {
		return ""
	}
	return q.tree.source
}

// Nodes lists the nodes of a tree that the query's pattern finds. It may take very
// long. Its only error is that of ctx.
func (q *Query) Nodes(ctx context.Context, tree *corpus.Tree) (nodes []*corpus.Tree, err error) {
	if !q.HasPattern() {
		return nil, nil
	}
	matches, err := q.tree.pattern.Find(ctx, tree)
	for _, m := range matches {
		nodes = append(nodes, m.Node)
	}
	return slices.Compact(nodes), err // a word and its tag are the same node
}
