package corpus

import (
	"iter"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// tigerSyntax is TIGER-XML: a list of words, and a graph of phrases over them.
type tigerSyntax struct{}

func (tigerSyntax) split(text string) iter.Seq[piece] {
	return splitXML(text, "s", []string{"graph", "terminals", "nonterminals"})
}

// A vertex is a <t> or an <nt>.
type vertex struct {
	*markup.Element
	parent *vertex
	edge   *markup.Element // from the parent
	nodes  int             // how many nodes of the tree it has become
}

type tigerGraph struct {
	sentence, graph *markup.Element
	words, phrases  []*vertex
	byID            map[string]*vertex
}

// readGraph collects the vertices at any depth, since a tag may be left open.
func (r *reader) readGraph() (*tigerGraph, error) {
	top, err := r.parseXML()
	if err != nil {
		return nil, err
	}
	g := &tigerGraph{byID: map[string]*vertex{}}
	var edges [][2]*markup.Element
	var walk func(e, phrase *markup.Element)
	walk = func(e, phrase *markup.Element) {
		switch v, id := (&vertex{Element: e}), e.Value("id"); e.Name {
		case "s":
			g.sentence = e
		case "graph":
			g.graph = e
		case "edge":
			edges = append(edges, [2]*markup.Element{phrase, e})
		case "t", "nt":
			if g.byID[id] != nil && id != "" {
				r.report(Malformed, nil, e.Start, "the id "+id+" is given twice")
			}
			g.byID[id] = v
			if e.Name == "t" {
				g.words = append(g.words, v)
			} else {
				g.phrases, phrase = append(g.phrases, v), e
			}
		case "":
			if e != top && r.content(e) != "" {
				r.report(FloatingText, nil, e.Start, text.Quote(r.content(e))+" is in no attribute")
			}
		}
		for c := range e.Children() {
			walk(c, phrase)
		}
	}
	walk(top, nil)
	if g.sentence == nil {
		r.report(Malformed, nil, 0, "the opening <s> is missing")
	}
	for _, edge := range edges {
		if cause := g.link(edge[0], edge[1]); cause != "" {
			r.report(Malformed, nil, edge[1].Start, "the edge to "+edge[1].Value("idref")+" "+cause)
		}
	}
	return g, nil
}

// link follows an edge, or says why it cannot be part of a tree.
func (g *tigerGraph) link(from, edge *markup.Element) string {
	child := g.byID[edge.Value("idref")]
	switch {
	case from == nil:
		return "is in no <nt>"
	case child == nil:
		return "leads nowhere"
	case child.parent != nil:
		return "gives it a second parent"
	}
	parent := g.byID[from.Value("id")]
	if parent.Name != "nt" || slices.Contains(parent.path(), child) {
		return "closes a cycle"
	}
	child.parent, child.edge = parent, edge
	return ""
}

// path returns the vertices from the top down to v, but no more than a tree may have.
func (v *vertex) path() (path []*vertex) {
	for ; v != nil && len(path) <= maxDepth; v = v.parent {
		path = append(path, v)
	}
	slices.Reverse(path)
	return path
}

func tigerValue(e *markup.Element, name string) string {
	if e == nil || e.Value(name) == "--" {
		return ""
	}
	return clean(e.Value(name))
}

func (r *reader) vertexNode(v *vertex) *Tree {
	t := r.node(elementExtent(v.Element))
	t.Function = strings.ReplaceAll(joinBlanks(tigerValue(v.edge, "label")), "-OBJ", "_OBJ")
	v.nodes++
	if v.Name == "nt" {
		t.Label = tigerValue(v.Element, "cat")
		return t
	}
	t.Label, t.Word = tigerValue(v.Element, "pos"), r.form(v.Value("word"), t)
	t.Lemma, t.Subcat, t.Morph = tigerValue(v.Element, "lemma"), tigerValue(v.Element, "subcat"), tigerValue(v.Element, "morph")
	t.Empty = t.Label == "-NONE-"
	switch {
	case t.Empty:
	case t.Word == "":
		r.problem(MissingWord, t, "the word is missing from <t> "+v.Value("id"))
	case t.Label == "":
		r.problem(MissingTag, t, text.Quote(t.Word)+" has no tag")
	}
	return t
}

// isLoose reports whether a word hangs from nothing, or from the virtual root,
// as TIGER's punctuation does. It breaks no phrase that it stands in.
func (v *vertex) isLoose() bool {
	return v.parent == nil || v.parent.parent == nil && sexpr.IsWrapper(tigerValue(v.parent.Element, "cat"))
}

// read keeps the words in the order of their list. A phrase that other words
// interrupt becomes a node for each stretch, and is reported.
func (tigerSyntax) read(r *reader) (*Tree, string, error) {
	g, err := r.readGraph()
	if err != nil {
		return nil, "", err
	}
	top := &Tree{Label: "ROOT"}
	var open []*vertex
	nodes, loose := []*Tree{top}, []*Tree(nil)
	for i, v := range g.words {
		path := v.parent.path()
		if len(path) >= maxDepth {
			return nil, "", markup.ErrTooDeep
		}
		if v.isLoose() && slices.ContainsFunc(g.words[i+1:], func(next *vertex) bool { return !next.isLoose() }) && open != nil {
			loose = append(loose, r.vertexNode(v))
			continue
		}
		shared := 0
		for shared < min(len(open), len(path)) && open[shared] == path[shared] {
			shared++
		}
		open, nodes = path, nodes[:shared+1]
		nodes[shared].Children, loose = append(nodes[shared].Children, loose...), nil
		for _, down := range append(path[shared:len(path):len(path)], v) {
			t, parent := r.vertexNode(down), nodes[len(nodes)-1]
			parent.Children, nodes = append(parent.Children, t), append(nodes, t)
			if down.nodes == 2 {
				r.problem(discontinuous, t, t.Label+" "+down.Value("id")+" is discontinuous: it is shown in pieces, and the words are in their order")
			}
		}
	}
	for _, v := range g.phrases {
		if v.nodes == 0 && len(g.words) > 0 {
			r.report(emptyPhrase, nil, v.Start, tigerValue(v.Element, "cat")+" "+v.Value("id")+" holds no word")
		}
	}
	for len(top.Children) == 1 && sexpr.IsWrapper(top.Label) && (top.at == 0 || !top.Children[0].IsWord()) {
		top = top.Children[0]
	}
	top.Empty = len(g.words) == 0
	return top, "", nil
}
