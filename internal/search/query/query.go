// Package query is the language of the filter bar.
//
//	filter = { [ "-" ] term } [ [ "-" ] "tree:" pattern ] | pattern
//	term   = word | '"' words '"' | key ":" value { "," value } | measure op measure
//	op     = "<" | "<=" | "=" | "!=" | ">=" | ">"
//
// A sentence must satisfy every term. docs/filters.md lists the keys and measures.
package query

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A Query is a parsed filter, for one run.
type Query struct {
	columns []string
	profile *profile.Profile
	tree    treeTerm
	terms   []term
	words   []*wordTerm
	// tags are those of the tag: terms, whose words are marked.
	tags []string
	// findings are the tests of the has: terms.
	findings []func(check.Finding) bool
	// Errors are those that the query asks for.
	Errors []Errors
	// UsesScores is set if the result changes as parses arrive.
	UsesScores bool
	// Excluded lists the negated words, since -il could be taken for the clitic.
	Excluded []string
}

type term struct {
	matches func(*workspace.Entry) bool
	negated bool
}

var (
	token      = regexp.MustCompile(`[^\s"]*"[^"]*"?|\S+`)
	keyed      = regexp.MustCompile(`^([a-zA-Z]+|[^:"]+\.error):(.*)$`)
	comparison = regexp.MustCompile(`^([^<>=!]+)(<=|>=|!=|==|<|>|=)(.*)$`)
	looseOp    = regexp.MustCompile(`(\w) +(<=|>=|!=|<|>|=) *(\w|$)|(\w)(<=|>=|!=|<|>|=) +(\d)`)
)

// Parse reads a filter. A term that is only begun, such as "len>", is ignored, so
// that the list does not flicker while it is typed.
func Parse(filter string, columns []string, p *profile.Profile) (*Query, error) {
	q := &Query{columns: columns, profile: p}
	terms, pattern, without := cutPattern(filter, p)
	for _, t := range token.FindAllString(looseOp.ReplaceAllString(terms, "$1$2$3$4$5$6"), -1) {
		negated := len(t) > 1 && (t[0] == '-' || t[0] == '!')
		if negated {
			t = t[1:]
		}
		var matches func(*workspace.Entry) bool
		var err error
		if m := keyed.FindStringSubmatch(t); m != nil {
			matches, err = q.keyTerm(strings.ToLower(m[1]), strings.Trim(m[2], `"`))
		} else if m := comparison.FindStringSubmatch(t); m != nil && t[0] != '"' {
			matches, err = q.compare(m[1], m[2], m[3])
		} else if word := newWordTerm(t, negated); word != nil {
			q.words, matches = append(q.words, word), word.matches
			if negated {
				q.Excluded = append(q.Excluded, t)
			}
		}
		if err != nil {
			return nil, err
		}
		if matches != nil {
			q.terms = append(q.terms, term{matches, negated})
		}
	}
	if err := q.addPattern(pattern, without, len(filter)-len(pattern)); err != nil {
		return nil, err
	}
	return q, nil
}

// Run returns the entries that match, in order. A word that is in none of them
// is taken for a typo, and stands for its neighbours in the vocabulary.
func (q *Query) Run(ctx context.Context, entries []*workspace.Entry, v *Vocabulary) ([]*workspace.Entry, error) {
	for _, w := range q.words {
		if !w.exact && !slices.ContainsFunc(entries, w.matches) {
			w.correct(v)
		}
	}
	var found []*workspace.Entry
	for chunk := range slices.Chunk(entries, 1024) {
		for _, e := range chunk {
			if slices.ContainsFunc(q.terms, func(t term) bool { return t.matches(e) == t.negated }) {
				continue
			}
			accepted, err := q.tree.accepts(ctx, e.Tree)
			if err != nil {
				return nil, err
			}
			if accepted {
				found = append(found, e)
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return found, nil
}

// UsesFindings reports whether the query asks for a kind of finding.
func (q *Query) UsesFindings() bool { return len(q.findings) > 0 }

// FirstFinding returns the index of the first finding that the query asks for, or else 0.
func (q *Query) FirstFinding(e *workspace.Entry) int {
	for _, wanted := range q.findings {
		if i := slices.IndexFunc(e.Findings, wanted); i >= 0 {
			return i
		}
	}
	return 0
}

// Guesses lists the words that Run took typos for.
func (q *Query) Guesses() (words []string) {
	for _, w := range q.words {
		words = append(words, w.guesses...)
	}
	return words
}

// Marks reports, for each word of a sentence, whether the query is about it.
// nodes are those that Nodes found in its tree.
func (q *Query) Marks(e *workspace.Entry, nodes []*corpus.Tree) []bool {
	words := e.Tree.Words()
	marks := make([]bool, len(words))
	for _, n := range nodes {
		if own := n.Words(); len(own) > 0 {
			for i := slices.Index(words, own[0]); i >= 0 && len(own) > 0; i, own = i+1, own[1:] {
				marks[i] = true
			}
		}
	}
	if len(q.words)+len(q.tags) == 0 {
		return marks
	}
	at := 0
	for i, word := range words {
		end := at + len(text.Searchable(word.Word))
		marks[i] = marks[i] || slices.ContainsFunc(q.words, func(w *wordTerm) bool { return w.overlaps(e.Searchable, at, end) }) ||
			slices.ContainsFunc(q.tags, func(tag string) bool { return strings.EqualFold(tag, word.Label) })
		at = end
	}
	return marks
}
