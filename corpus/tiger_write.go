package corpus

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
)

// rewrite patches attributes in place if the tree has kept its shape, and
// otherwise lays the graph out again, with its ids and other attributes.
func (tigerSyntax) rewrite(s *Sentence, tree *Tree) (string, error) {
	r := newReader(s.File)
	r.s = &Sentence{File: s.File, Source: s.Source}
	g, err := r.readGraph()
	if err != nil {
		return "", err
	}
	w := tigerWriter{tigerGraph: g, s: s, byNode: map[int32]*vertex{}, was: map[int32]*Tree{}}
	for _, v := range slices.Concat(g.words, g.phrases) {
		w.byNode[int32(v.Start+1)] = v
	}
	for n := range s.Tree.All() {
		w.was[n.at] = n
	}
	switch {
	case len(r.s.Problems) == 0 && sameShape(s.Tree, tree):
		return w.patch(tree), nil
	case slices.ContainsFunc(s.Problems, func(p Problem) bool { return p.Kind == discontinuous }):
		return "", errors.New("the shape of a discontinuous tree can be changed only in its source")
	}
	return w.layOut(tree), nil
}

func sameShape(a, b *Tree) bool {
	return a.at == b.at && slices.EqualFunc(a.Children, b.Children, sameShape)
}

type tigerWriter struct {
	*tigerGraph
	s      *Sentence
	byNode map[int32]*vertex
	was    map[int32]*Tree

	words, phrases []string // lines
	lastID         int
}

func (w *tigerWriter) tag(e *markup.Element, name string) *xmlTag {
	tag := &xmlTag{}
	if e != nil {
		tag = parseTag(w.s.Source[e.Start:e.OpenEnd])
	}
	tag.name, tag.encoding = name, w.s.File.encoding
	return tag
}

// nodeTag returns the opening tag of t, with the attributes that have changed.
func (w *tigerWriter) nodeTag(t *Tree, v *vertex) *xmlTag {
	name, label, was := "t", "pos", &Tree{}
	if len(t.Children) > 0 {
		name, label = "nt", "cat"
	}
	var e *markup.Element
	if v != nil && v.Name == name {
		e, was = v.Element, cmp.Or(w.was[t.at], was)
	}
	tag := w.tag(e, name)
	for _, f := range [][3]string{
		{"word", t.Word, was.Word}, {label, t.Label, was.Label},
		{"lemma", t.Lemma, was.Lemma}, {"subcat", t.Subcat, was.Subcat}, {"morph", t.Morph, was.Morph},
	} {
		if f[1] != f[2] {
			tag.set(f[0], cmp.Or(f[1], "--"))
		}
	}
	return tag
}

func (w *tigerWriter) edgeTag(t *Tree, v *vertex) *xmlTag {
	var edge *markup.Element
	if v != nil {
		edge = v.edge
	}
	tag := w.tag(edge, "edge")
	if edge == nil || w.was[t.at] == nil || t.Function != w.was[t.at].Function {
		tag.set("label", cmp.Or(t.Function, "--"))
	}
	return tag
}

func (w *tigerWriter) patch(tree *Tree) string {
	tags := map[*markup.Element]*xmlTag{}
	for t := range tree.All() {
		if v := w.byNode[t.at]; v != nil {
			tags[v.Element] = w.nodeTag(t, v)
			if v.edge != nil {
				tags[v.edge] = w.edgeTag(t, v)
			}
		}
	}
	var b strings.Builder
	done := 0
	for _, e := range slices.SortedFunc(maps.Keys(tags), func(a, b *markup.Element) int { return a.Start - b.Start }) {
		b.WriteString(w.s.Source[done:e.Start] + tags[e].String(tags[e].wasEmpty))
		done = e.OpenEnd
	}
	return b.String() + w.s.Source[done:]
}

func (w *tigerWriter) layOut(tree *Tree) string {
	root := w.add(tree)
	graph := w.tag(w.graph, "graph")
	graph.set("root", root)
	lines := slices.Concat(
		[]string{w.tag(w.sentence, "s").String(false), "  " + graph.String(false), "    <terminals>"}, w.words,
		[]string{"    </terminals>", "    <nonterminals>"}, w.phrases,
		[]string{"    </nonterminals>", "  </graph>", "</s>"})
	return strings.Join(lines, w.s.File.newline+strings.Repeat(" ", sexpr.Column(w.s.File.text, w.s.start)))
}

// add writes a subtree, and returns the id of its top.
func (w *tigerWriter) add(t *Tree) string {
	v := w.byNode[t.at]
	tag := w.nodeTag(t, v)
	id := ""
	if v != nil && w.byID[v.Value("id")] == v && v.nodes == 0 {
		id, v.nodes = v.Value("id"), 1
	}
	for id == "" {
		// Ids are unique in a file, so a new one starts with the sentence's own.
		w.lastID++
		id = cmp.Or(tigerValue(w.sentence, "id"), "line"+strconv.Itoa(w.s.Line)) + "_n" + strconv.Itoa(w.lastID)
		if w.byID[id] != nil {
			id = ""
		}
	}
	tag.set("id", id)
	var inside []string
	for _, c := range t.Children {
		edge := w.edgeTag(c, w.byNode[c.at])
		edge.set("idref", w.add(c))
		inside = append(inside, "        "+edge.String(true))
	}
	if v != nil {
		for e := range v.Children() {
			if e.Name == "secedge" {
				inside = append(inside, "        "+w.tag(e, e.Name).String(true))
			}
		}
	}
	lines := []string{"      " + tag.String(len(inside) == 0)}
	if len(inside) > 0 {
		lines = slices.Concat(lines, inside, []string{"      </" + tag.name + ">"})
	}
	if tag.name == "t" {
		w.words = append(w.words, lines...)
	} else {
		w.phrases = append(w.phrases, lines...)
	}
	return id
}
