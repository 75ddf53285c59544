package tregex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// maxLength is far above any query that people write, and bounds the recursion.
const maxLength = 10_000

// A parser builds a Pattern. It has a method for each rule of the grammar.
type parser struct {
	scanner
	*Pattern
	usedNames map[int]bool // those that are referred to, and Target
}

// Parse reads a query. The profile gives the head rules for <#. The error is a *SyntaxError.
func Parse(query string, scheme *profile.Profile) (*Pattern, error) {
	p := parser{scanner{query: query}, &Pattern{profile: scheme}, map[int]bool{}}
	if len(query) > maxLength {
		p.fail(0, "the pattern is longer than %d bytes", maxLength)
	}
	p.roots = append(p.roots, p.pattern())
	for p.accept("|") {
		p.roots = append(p.roots, p.pattern())
	}
	switch rest := p.rest(); {
	case strings.HasPrefix(rest, ")"), strings.HasPrefix(rest, "]"):
		p.fail(p.at, "this %c closes nothing", rest[0])
	case rest != "":
		p.fail(p.at, "expected a relation, such as < or $")
	}
	if p.err != nil {
		return nil, p.err
	}
	if target := slices.Index(p.names, Target); target >= 0 {
		p.usedNames[target] = true
	}
	for _, root := range p.roots {
		p.markNode(root)
	}
	return p.Pattern, nil
}

// markNode sets usesNames in n and in all that is under it, and returns that of n.
func (p *parser) markNode(n *node) bool {
	n.usesNames = p.usedNames[n.name]
	for _, c := range n.all {
		n.usesNames = p.markCondition(c) || n.usesNames
	}
	return n.usesNames
}

func (p *parser) markCondition(c *condition) bool {
	c.usesNames = c.to != nil && p.markNode(c.to)
	if c.relation.through != nil {
		c.usesNames = p.markNode(c.relation.through) || c.usesNames
	}
	for _, part := range c.parts {
		c.usesNames = p.markCondition(part) || c.usesNames
	}
	return c.usesNames
}

func (p *parser) pattern() *node {
	n := p.node()
	if startsCondition(p.rest()) {
		n.all = append(n.all, p.either())
	}
	return n
}

func (p *parser) node() *node {
	if p.accept("(") {
		open := p.at - 1
		n := p.pattern()
		p.close(")", open)
		return n
	}
	n := &node{id: len(p.nodes), name: -1}
	p.nodes = append(p.nodes, n)
	switch {
	case p.accept("="):
		p.reference(n, sameNode)
	case p.accept("~"):
		p.reference(n, sameLabel)
	default:
		n.labels = p.labels(p.profile)
		if !strings.HasPrefix(p.rest(), "==") && p.accept("=") {
			name := p.name()
			if !slices.Contains(p.names, name) {
				p.names = append(p.names, name)
			}
			n.name = slices.Index(p.names, name)
		}
	}
	return n
}

func (p *parser) reference(n *node, how reference) {
	at := p.at
	name := p.name()
	n.name = slices.Index(p.names, name)
	n.refers = how
	if n.name < 0 {
		p.fail(at, "no node before this is named %s", name)
	}
	p.usedNames[n.name] = true
}

// close reads the bracket that closes the one at the offset open.
func (p *parser) close(bracket string, open int) {
	switch {
	case p.accept(bracket):
	case p.rest() == "":
		p.fail(open, "this %c is not closed", p.query[open])
	default:
		p.fail(p.at, "expected a relation or %s", bracket)
	}
}

func (p *parser) either() *condition {
	parts := []*condition{p.all()}
	for strings.HasPrefix(p.rest(), "|") && startsCondition(p.rest()[1:]) {
		p.accept("|")
		parts = append(parts, p.all())
	}
	return join(or, parts)
}

func (p *parser) all() *condition {
	parts := []*condition{p.condition()}
	for p.accept("&") || startsCondition(p.rest()) {
		parts = append(parts, p.condition())
	}
	return join(and, parts)
}

func join(op operator, parts []*condition) *condition {
	if len(parts) == 1 {
		return parts[0]
	}
	return &condition{op: op, parts: parts}
}

func (p *parser) condition() *condition {
	switch {
	case p.accept("!"):
		return &condition{op: not, parts: []*condition{p.condition()}}
	case p.accept("?"):
		return &condition{op: optional, parts: []*condition{p.condition()}}
	case p.accept("["):
		return p.group("]")
	case p.accept("("):
		return p.group(")")
	}
	r := p.relation()
	return &condition{relation: r, to: p.node()}
}

// group reads conditions up to a closing bracket. The opening one has just been read.
func (p *parser) group(closing string) *condition {
	open := p.at - 1
	c := p.either()
	p.close(closing, open)
	return c
}

// relation reads a relation's symbol, with the number or the node that may follow it.
func (p *parser) relation() relation {
	symbol := relationAt(p.rest())
	at := p.at
	if symbol == "" {
		p.fail(at, "expected a relation, such as < or $")
		return relation{}
	}
	p.at += len(symbol)
	r := relations[symbol]
	switch symbol {
	case "<", ">", "<-", ">-":
		if digits := p.take(func(r rune) bool { return '0' <= r && r <= '9' }); digits != "" {
			n, err := strconv.Atoi(digits)
			if err != nil || n == 0 {
				p.fail(at, "children are counted from 1")
			}
			if r.step == nthChild { // <- and >- count from the end
				n = -n
			}
			r.step = nthChild
			r.n = n
		}
	case "<+", ">+", ".+", ",+":
		if !strings.HasPrefix(p.rest(), "(") {
			p.fail(at, "%s needs the nodes to pass through, as in %[1]s(NP)", symbol)
		}
		r.through = p.node()
	}
	if relationAt(p.query[p.at:]) != "" {
		p.fail(at, "there is no relation %s", symbol+relationAt(p.query[p.at:]))
	}
	return r
}

// relationAt returns the longest relation that s starts with.
func relationAt(s string) string {
	for n := min(3, len(s)); n > 0; n-- {
		if _, ok := relations[s[:n]]; ok {
			return s[:n]
		}
	}
	return ""
}

func startsCondition(s string) bool {
	s = strings.TrimLeft(s, spaces+"!?(")
	return strings.HasPrefix(s, "[") || relationAt(s) != ""
}
