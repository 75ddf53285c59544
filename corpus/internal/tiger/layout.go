package tiger

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

const (
	vertexIndent = "      "
	edgeIndent   = "        "
)

// A layout collects the lines of a graph that is written anew.
type layout struct {
	*writer
	terminals    []string
	nonterminals []string
	written      map[*vertex]bool // the vertices whose id has been given to a node
	newIDs       int              // how many new ids have been tried
}

// layOut returns a whole <s> for tree, with one element on each line.
func (w *writer) layOut(tree *format.Node) string {
	l := layout{writer: w, written: map[*vertex]bool{}}
	graphTag := w.tag("graph", w.graph.graphElement)
	graphTag.Set("root", l.add(tree))

	lines := []string{w.tag("s", w.graph.sentenceElement).Open(), "  " + graphTag.Open()}
	lines = append(lines, "    <terminals>")
	lines = append(lines, l.terminals...)
	lines = append(lines, "    </terminals>", "    <nonterminals>")
	lines = append(lines, l.nonterminals...)
	lines = append(lines, "    </nonterminals>", "  </graph>", "</s>")
	return strings.Join(lines, w.source.Newline+w.source.Margin())
}

// add adds the lines of n after those of the nodes under it, and returns n's id.
func (l *layout) add(n *format.Node) (id string) {
	v := l.vertices[n.Key]
	id = l.takeID(v)
	tag := l.nodeTag(n)
	tag.Set("id", id)

	var edges []string
	for _, child := range n.Children {
		edgeTag := l.edgeTag(child)
		edgeTag.Set("idref", l.add(child))
		edges = append(edges, edgeIndent+edgeTag.SelfClosing())
	}
	edges = append(edges, l.secondaryEdges(v)...)

	var lines []string
	if len(edges) == 0 {
		lines = []string{vertexIndent + tag.SelfClosing()}
	} else {
		opening := vertexIndent + tag.Open()
		closing := vertexIndent + "</" + tag.Name + ">"
		lines = slices.Concat([]string{opening}, edges, []string{closing})
	}
	if tag.Name == "t" {
		l.terminals = append(l.terminals, lines...)
	} else {
		l.nonterminals = append(l.nonterminals, lines...)
	}
	return id
}

// secondaryEdges returns a line for each <secedge> of v, which may be nil.
func (l *layout) secondaryEdges(v *vertex) []string {
	if v == nil {
		return nil
	}
	var lines []string
	for e := range v.Children() {
		if e.Name == "secedge" {
			lines = append(lines, edgeIndent+l.tag(e.Name, e).SelfClosing())
		}
	}
	return lines
}

// takeID returns the id of v if no other node has it, and otherwise a new id. v may be nil.
func (l *layout) takeID(v *vertex) string {
	if v != nil && !l.written[v] {
		if id := v.Value("id"); id != "" && l.graph.byID[id] == v {
			l.written[v] = true
			return id
		}
	}
	// An id must be unique in the file, so a new one starts with the sentence's own.
	prefix := cmp.Or(valueOf(l.graph.sentenceElement, "id"), "line"+strconv.Itoa(l.source.Line))
	for {
		l.newIDs++
		id := prefix + "_n" + strconv.Itoa(l.newIDs)
		if l.graph.byID[id] == nil {
			return id
		}
	}
}
