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
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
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
	Errors []ErrorFilter
	// UsesScores is set if the result changes as parses arrive.
	UsesScores bool
	// Excluded lists the negated words, since -il could be taken for the clitic.
	Excluded []string
}

type term struct {
	matches predicate
	negated bool
}

// A predicate is a test of one sentence.
type predicate = func(*entry.Entry) bool

// anyColumn stands for a column of parses that a term does not name.
const anyColumn = -1

var (
	// token is one term. It may hold spaces between quotes.
	token      = regexp.MustCompile(`[^\s"]*"[^"]*"?|\S+`)
	keyed      = regexp.MustCompile(`^([a-zA-Z]+|[^:"]+\.error):(.*)$`)
	comparison = regexp.MustCompile(`^([^<>=!]+)(<=|>=|!=|==|<|>|=)(.*)$`)
	// spacedOperator finds the spaces in "len > 4", which would make three terms of it.
	spacedOperator = regexp.MustCompile(`(\w) +(<=|>=|!=|<|>|=) *(\w|$)|(\w)(<=|>=|!=|<|>|=) +(\d)`)
)

// Parse reads a filter. An unfinished term, such as "len>", is ignored, so that the
// list does not flicker while it is typed.
func Parse(filter string, columns []string, p *profile.Profile) (*Query, error) {
	q := &Query{columns: columns, profile: p}
	terms, pattern, patternIsNegated := cutPattern(filter, p)
	terms = spacedOperator.ReplaceAllString(terms, "$1$2$3$4$5$6")
	for _, typed := range token.FindAllString(terms, -1) {
		negated := len(typed) > 1 && (typed[0] == '-' || typed[0] == '!')
		if negated {
			typed = typed[1:]
		}
		matches, err := q.parseTerm(typed, negated)
		if err != nil {
			return nil, err
		}
		if matches != nil {
			q.terms = append(q.terms, term{matches, negated})
		}
	}
	if err := q.addPattern(pattern, patternIsNegated, len(filter)-len(pattern)); err != nil {
		return nil, err
	}
	return q, nil
}

// parseTerm reads one term, without its sign. An unfinished term gives nil.
func (q *Query) parseTerm(typed string, negated bool) (predicate, error) {
	if m := keyed.FindStringSubmatch(typed); m != nil {
		return q.keyTerm(strings.ToLower(m[1]), strings.Trim(m[2], `"`))
	}
	if m := comparison.FindStringSubmatch(typed); m != nil && typed[0] != '"' {
		return q.comparisonTerm(m[1], m[2], m[3])
	}
	word := newWordTerm(typed, negated)
	if word == nil {
		return nil, nil //nolint:nilnil // the term is unfinished
	}
	q.words = append(q.words, word)
	if negated {
		q.Excluded = append(q.Excluded, typed)
	}
	return word.matches, nil
}

// Run returns the entries that match, in order. A word that is in none of them
// is taken for a typo, and matches the nearest words of the vocabulary instead.
func (q *Query) Run(ctx context.Context, entries []*entry.Entry, v *Vocabulary) ([]*entry.Entry, error) {
	for _, w := range q.words {
		if !w.exact && !slices.ContainsFunc(entries, w.matches) {
			w.correct(v)
		}
	}
	var found []*entry.Entry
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
func (q *Query) FirstFinding(e *entry.Entry) int {
	for _, wanted := range q.findings {
		if i := slices.IndexFunc(e.Findings, wanted); i >= 0 {
			return i
		}
	}
	return 0
}

// Guesses lists the words that Run put in the place of typos.
func (q *Query) Guesses() (words []string) {
	for _, w := range q.words {
		words = append(words, w.guesses...)
	}
	return words
}

// Marks reports, for each word of a sentence, whether to highlight it: whether a word
// term or a tag: term matches it, or it is under one of nodes, which come from Nodes.
func (q *Query) Marks(e *entry.Entry, nodes []*corpus.Tree) []bool {
	words := e.Tree.Words()
	marks := make([]bool, len(words))
	for _, n := range nodes {
		under := n.Words()
		if len(under) == 0 {
			continue
		}
		if first := slices.Index(words, under[0]); first >= 0 {
			for i := range under {
				marks[first+i] = true
			}
		}
	}
	if len(q.words)+len(q.tags) == 0 {
		return marks
	}
	start := 0 // of the word in e.Searchable
	for i, word := range words {
		end := start + len(text.Searchable(word.Word))
		matchesWord := func(w *wordTerm) bool { return w.overlaps(e.Searchable, start, end) }
		matchesTag := func(tag string) bool { return strings.EqualFold(tag, word.Label) }
		marks[i] = marks[i] || slices.ContainsFunc(q.words, matchesWord) || slices.ContainsFunc(q.tags, matchesTag)
		start = end
	}
	return marks
}
