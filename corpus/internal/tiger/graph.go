package tiger

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A graph is the elements of a sentence, linked by those of its edges that form a tree.
type graph struct {
	sentenceElement *markup.Element // the <s>, or nil
	graphElement    *markup.Element // the <graph>, or nil
	words, phrases  []*vertex       // in the order of the text
	byID            map[string]*vertex
	edges           []edge
	// damaged is set if a problem was reported in reading the graph.
	damaged bool
}

// A vertex is a <t> or an <nt>.
type vertex struct {
	*markup.Element
	parent *vertex
	edge   *markup.Element // the <edge> from the parent
	// pieces counts the nodes made from the vertex. A discontinuous phrase has several.
	pieces int
}

// An edge is an <edge> element, with the <nt> that it stands in, if any.
type edge struct {
	*markup.Element
	phrase *markup.Element
}

// readGraph builds the graph of the elements under top, and reports its faults to b.
func readGraph(b *format.Builder, top *markup.Element) *graph {
	g := &graph{byID: map[string]*vertex{}}
	g.collect(b, top, nil)
	if g.sentenceElement == nil {
		b.ReportAt(format.Malformed, 0, "the opening <s> is missing")
	}
	for _, e := range g.edges {
		if cause := g.link(e); cause != "" {
			b.ReportAt(format.Malformed, e.Start, "the edge to "+e.Value("idref")+" "+cause)
		}
	}
	g.damaged = b.HasProblems()
	return g
}

// collect records the elements under parent; phrase is the innermost <nt> around them.
// It accepts any element at any depth, because a tag may have been left open.
func (g *graph) collect(b *format.Builder, parent, phrase *markup.Element) {
	for e := range parent.Children() {
		innermost := phrase
		switch e.Name {
		case "s":
			g.sentenceElement = e
		case "graph":
			g.graphElement = e
		case "edge":
			g.edges = append(g.edges, edge{Element: e, phrase: phrase})
		case "t":
			g.words = append(g.words, g.newVertex(b, e))
		case "nt":
			g.phrases = append(g.phrases, g.newVertex(b, e))
			innermost = e
		case "":
			if content := e.Text(b.Source.Text); content != "" {
				b.ReportAt(format.FloatingText, e.Start, text.Quote(content)+" is in no attribute")
			}
		}
		g.collect(b, e, innermost)
	}
}

func (g *graph) newVertex(b *format.Builder, e *markup.Element) *vertex {
	id := e.Value("id")
	if id != "" && g.byID[id] != nil {
		b.ReportAt(format.Malformed, e.Start, "the id "+id+" is given twice")
	}
	v := &vertex{Element: e}
	g.byID[id] = v
	return v
}

// link gives the target of an edge its parent. If the edge cannot be part of a tree, it returns why.
func (g *graph) link(e edge) (cause string) {
	child := g.byID[e.Value("idref")]
	switch {
	case e.phrase == nil:
		return "is in no <nt>"
	case child == nil:
		return "leads nowhere"
	case child.parent != nil:
		return "gives it a second parent"
	}
	parent := g.byID[e.phrase.Value("id")]
	if parent.Name != "nt" || slices.Contains(parent.path(), child) {
		return "closes a cycle"
	}
	child.parent = parent
	child.edge = e.Element
	return ""
}

// path returns the vertices from the top down to v, or nil if v is nil. It stops
// climbing once the path is longer than format.MaxDepth.
func (v *vertex) path() []*vertex {
	var path []*vertex
	for ; v != nil && len(path) <= format.MaxDepth; v = v.parent {
		path = append(path, v)
	}
	slices.Reverse(path)
	return path
}

// isAttached reports whether a word belongs to a real phrase. TIGER's punctuation does
// not: it has no parent, or only the virtual root.
func (v *vertex) isAttached() bool {
	if v.parent == nil {
		return false
	}
	return v.parent.parent != nil || !format.IsWrapper(valueOf(v.parent.Element, "cat"))
}
