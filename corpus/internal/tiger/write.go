package tiger

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
)

// Rewrite changes attributes in place if the tree has kept its shape. Otherwise it
// writes the whole graph again, keeping the ids and the other attributes.
func (syntax) Rewrite(source format.Source, tree *format.Node) (string, error) {
	r := new(reader)
	old, err := new(format.Builder).Read(r.parse, source)
	if err != nil {
		return "", err
	}
	w := newWriter(source, r.graph, old.Root)
	if !r.graph.damaged && sameShape(old.Root, tree) {
		return w.updateInPlace(tree), nil
	}
	if old.Problems.Has(format.Discontinuous) {
		return "", errors.New("the shape of a discontinuous tree can be changed only in its source")
	}
	return w.layOut(tree), nil
}

// sameShape reports whether two trees have the same nodes in the same places.
func sameShape(a, b *format.Node) bool {
	return a.Key == b.Key && slices.EqualFunc(a.Children, b.Children, sameShape)
}

// A writer makes the tags of an edited tree from those of the source.
type writer struct {
	source   format.Source
	graph    *graph
	vertices map[format.Key]*vertex
	oldNodes map[format.Key]*format.Node
}

func newWriter(source format.Source, g *graph, oldRoot *format.Node) *writer {
	size := len(g.words) + len(g.phrases)
	w := &writer{
		source:   source,
		graph:    g,
		vertices: make(map[format.Key]*vertex, size),
		oldNodes: make(map[format.Key]*format.Node, size),
	}
	for _, v := range slices.Concat(g.words, g.phrases) {
		w.vertices[format.KeyAt(v.Start)] = v
	}
	for n := range oldRoot.All() {
		w.oldNodes[n.Key] = n
	}
	return w
}

// tag returns an opening tag with the attributes of e, which may be nil.
func (w *writer) tag(name string, e *markup.Element) *markup.Tag {
	oldTag := ""
	if e != nil {
		oldTag = w.source.Text[e.Start:e.OpenEnd]
	}
	return markup.EditTag(name, oldTag, w.source.Encoding)
}

// nodeTag returns the <t> or <nt> tag of n, with the attributes updated that have changed.
func (w *writer) nodeTag(n *format.Node) *markup.Tag {
	name := "t"
	labelAttribute := "pos"
	if len(n.Children) > 0 {
		name = "nt"
		labelAttribute = "cat"
	}
	var element *markup.Element
	old := &format.Node{}
	if v := w.vertices[n.Key]; v != nil && v.Name == name {
		element = v.Element
		old = cmp.Or(w.oldNodes[n.Key], old)
	}
	tag := w.tag(name, element)
	update := func(attribute, oldValue, value string) {
		if value != oldValue {
			tag.Set(attribute, cmp.Or(value, noValue))
		}
	}
	update("word", old.Word, n.Word)
	update(labelAttribute, old.Label, n.Label)
	update("lemma", old.Lemma, n.Lemma)
	update("subcat", old.Subcat, n.Subcat)
	update("morph", old.Morph, n.Morph)
	return tag
}

// edgeTag returns the tag of the edge that leads to n, labelled with its function.
func (w *writer) edgeTag(n *format.Node) *markup.Tag {
	var element *markup.Element
	if v := w.vertices[n.Key]; v != nil {
		element = v.edge
	}
	tag := w.tag("edge", element)
	old := w.oldNodes[n.Key]
	if element == nil || old == nil || n.Function != old.Function {
		tag.Set("label", cmp.Or(n.Function, noValue))
	}
	return tag
}

// updateInPlace returns the source with the opening tag of each node and edge replaced.
func (w *writer) updateInPlace(tree *format.Node) string {
	tags := map[*markup.Element]*markup.Tag{}
	for n := range tree.All() {
		v := w.vertices[n.Key]
		if v == nil {
			continue
		}
		tags[v.Element] = w.nodeTag(n)
		if v.edge != nil {
			tags[v.edge] = w.edgeTag(n)
		}
	}
	byOffset := func(a, b *markup.Element) int { return a.Start - b.Start }
	var out strings.Builder
	copied := 0
	for _, e := range slices.SortedFunc(maps.Keys(tags), byOffset) {
		out.WriteString(w.source.Text[copied:e.Start])
		out.WriteString(tags[e].String())
		copied = e.OpenEnd
	}
	out.WriteString(w.source.Text[copied:])
	return out.String()
}
