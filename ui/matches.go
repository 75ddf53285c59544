package ui

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
)

// matchCache holds the nodes that the filter's tree pattern finds in the trees on
// screen. A pattern can take any time on one tree, so drawing only reads the cache.
type matchCache struct {
	pattern string
	nodes   map[*corpus.Tree][]*corpus.Tree

	// A tree that could not be searched at once is searched in the background.
	slow    *corpus.Tree
	finding task
}

// of returns the matches in a tree, or nil until they are known.
func (m *matchCache) of(tree *corpus.Tree) []*corpus.Tree { return m.nodes[tree] }

// update searches the trees on screen, and forgets the others.
func (m *matchCache) update(a *app) {
	q := a.list.query
	if q.Pattern() != m.pattern {
		m.finding.stop()
		m.pattern, m.nodes = q.Pattern(), map[*corpus.Tree][]*corpus.Tree{}
	}
	if !q.HasPattern() {
		return
	}
	trees := treesOnScreen(a)
	maps.DeleteFunc(m.nodes, func(tree *corpus.Tree, _ []*corpus.Tree) bool { return !slices.Contains(trees, tree) })
	if m.finding.running() && slices.Contains(trees, m.slow) {
		return
	}
	m.finding.stop()
	// Scrolling through slow trees pays this at many keys, so the list allows less.
	limit := longestPause
	if a.screen == onList {
		limit = 30 * time.Millisecond
	}
	ctx, cancel := context.WithTimeout(a.ctx, limit)
	defer cancel()
	for _, tree := range trees {
		if _, known := m.nodes[tree]; known {
			continue
		}
		nodes, err := q.Nodes(ctx, tree)
		if err != nil {
			m.findLater(a, tree)
			return
		}
		m.nodes[tree] = nodes
	}
}

func (m *matchCache) findLater(a *app, tree *corpus.Tree) {
	q := a.list.query
	m.slow = tree
	m.finding.start(a, func(ctx context.Context) result {
		nodes, _ := q.Nodes(ctx, tree) // if cancelled, they are never shown
		return func(a *app) {
			m.nodes[tree] = nodes
			a.compare.markMatches(a)
		}
	})
}

// treesOnScreen lists the gold trees that the next frame may show, from the cursor down first.
func treesOnScreen(a *app) (trees []*corpus.Tree) {
	switch l := &a.list; {
	case a.screen == onCompare && a.compare.entry != nil:
		trees = append(trees, a.compare.entry.Tree)
	case a.screen == onList && len(l.rows) > 0:
		below := l.rows[l.cursor:min(len(l.rows), l.cursor+a.size.Y)]
		above := l.rows[max(0, l.cursor-a.size.Y):l.cursor]
		for _, index := range slices.Concat(below, above) {
			trees = append(trees, a.ws.Entry(index).Tree)
		}
	}
	return trees
}

// markMatches marks those that are known in the gold tree.
func (c *compareScreen) markMatches(a *app) {
	if a.screen != onCompare || c.entry == nil {
		return
	}
	c.Matches = nil
	matches := a.matches.of(c.entry.Tree)
	for _, n := range c.Columns[0].Nodes {
		if slices.Contains(matches, n.Tree) {
			c.Matches = append(c.Matches, n)
		}
	}
}
