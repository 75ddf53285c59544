// Package tregex finds nodes in trees by patterns in the syntax of Tregex (Levy
// and Andrew 2006).
//
//	query     = pattern { "|" pattern }
//	pattern   = node [ either ]
//	node      = "(" pattern ")" | [ "!" ] [ "@" ] label { "|" label } [ "=" name ] | ( "=" | "~" ) name
//	label     = "__" | word | '"' text '"' | "/" regexp "/"
//	either    = all { "|" all }
//	all       = condition { [ "&" ] condition }
//	condition = ( "!" | "?" ) condition | "[" either "]" | relation node
//
// As in Tregex, a word is a node under its tag. docs/search.md lists the relations.
package tregex

import (
	"context"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// Target is the name by which a pattern says which of its nodes it is about.
const Target = "this"

// A Pattern is a parsed query. It is safe for concurrent use.
type Pattern struct {
	profile  *profile.Profile
	roots    []*node // alternatives
	nodes    []*node
	names    []string
	matchers sync.Pool
}

// A node describes a node of a tree, and what must hold around it.
type node struct {
	id     int // its index in Pattern.nodes
	labels labels
	// name is an index in Pattern.names, or -1. The match gives that name to the tree's
	// node or, if refers is set, compares the tree's node with the one so named.
	name   int
	refers reference
	all    []*condition
	// usesNames is set if the node, or one in its conditions, has a name that is referred
	// to or is Target. Its matches then depend on one another, and cannot be memoised.
	usesNames bool
}

// A reference says how a node relates to a named one.
type reference uint8

const (
	noReference reference = iota
	sameNode              // =name
	sameLabel             // ~name
)

type operator uint8

const (
	related operator = iota
	and
	or
	not
	optional
)

// A condition is something that must hold around a node. If op is related, relation
// must lead to a match of to. Any other op combines parts.
type condition struct {
	op        operator
	relation  relation
	to        *node
	parts     []*condition
	usesNames bool // as in node
}

// A Match is a node that a pattern found.
type Match struct {
	Node *corpus.Tree
	// Word is set if it is the form of Node, and not its tag.
	Word bool
}

// Matches reports whether the pattern matches anywhere in a tree. Its only error is
// that of ctx, with which the answer means nothing.
func (p *Pattern) Matches(ctx context.Context, tree *corpus.Tree) (bool, error) {
	m := p.matcher(ctx, tree)
	defer p.matchers.Put(m)
	for at := range m.places {
		for _, root := range p.roots {
			if m.node(root, at, succeed) {
				return true, ctx.Err()
			}
		}
	}
	return false, ctx.Err()
}

// Find returns, in order and once each, the nodes that some match names Target or,
// in a pattern without that name, those of the pattern's first node. Its only error
// is that of ctx.
func (p *Pattern) Find(ctx context.Context, tree *corpus.Tree) (found []Match, err error) {
	m := p.matcher(ctx, tree)
	defer p.matchers.Put(m)
	var hits []int
	target := slices.Index(p.names, Target)
	collect := func() bool {
		if named := m.named[target]; named >= 0 && !slices.Contains(hits, named) {
			hits = append(hits, named)
		}
		return false // go on to the next match
	}
	for _, root := range p.roots {
		for at := range m.places {
			if target >= 0 {
				m.node(root, at, collect)
			} else if m.node(root, at, succeed) {
				hits = append(hits, at)
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	slices.Sort(hits)
	for _, at := range slices.Compact(hits) {
		found = append(found, Match{Node: m.places[at].tree, Word: m.places[at].word})
	}
	return found, nil
}
