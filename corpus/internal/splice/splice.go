// Package splice writes an edited tree over the text of a sentence, for the formats
// in which a node's text lies inside its parent's. What the edit did not touch keeps
// its bytes, including blanks and comments. A format supplies only a [Speller].
package splice

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// A Speller writes the syntax of one format. In each method, old is the node that n
// was copied from, or nil if n is new. Where n does not differ from old, the method
// returns the text of the source.
type Speller interface {
	// Leaf returns the whole text of a node that has nothing nested in it.
	Leaf(n, old *format.Node, inCompound bool) string
	// Open returns the opening of a phrase or a compound.
	Open(n, old *format.Node, inCompound bool) string
	// Close returns the closing of a phrase or a compound.
	Close(n, old *format.Node) string
	// GapBeforeChild returns the blanks before a child that is new or has moved.
	// The opening of its parent runs from the column openStart to openEnd.
	GapBeforeChild(first bool, openStart, openEnd int) string
	// GapBeforeClose returns the blanks before the closing of a new node, which opens at the column openStart.
	GapBeforeClose(openStart int) string
}

// Rewrite returns the text of the sentence with tree in place of its root.
func (o *Original) Rewrite(tree *format.Node, speller Speller) string {
	var prefix, suffix string // around the root, such as a wrapper
	if o.Root.Key != format.NoKey {
		prefix = o.Source.Text[:o.Root.Extent.Start]
		suffix = o.Source.Text[o.Root.Extent.End:]
	}
	w := writer{original: o, speller: speller}
	// The margin is written so that columns are those of the file, and is then removed.
	w.out.WriteString(o.margin)
	w.out.WriteString(prefix)
	w.write(tree, 0, false)
	return w.out.String()[len(o.margin):] + suffix
}

type writer struct {
	original *Original
	speller  Speller
	out      strings.Builder
}

// write writes n, whose lines have moved right by shift columns.
func (w *writer) write(n *format.Node, shift int, inCompound bool) {
	place := w.original.places[n.Key]
	old := place.node
	if len(n.Nested()) == 0 {
		w.out.WriteString(w.speller.Leaf(n, old, inCompound))
		return
	}

	openStart := w.column()
	w.out.WriteString(w.speller.Open(n, old, inCompound))
	openEnd := w.column()

	for i, child := range n.Nested() {
		childPlace := w.original.places[child.Key]
		childShift := shift
		if w.keepsGap(childPlace, old, i == 0) {
			w.out.WriteString(w.original.shiftGap(childPlace.gapBefore, shift))
		} else {
			w.out.WriteString(w.speller.GapBeforeChild(i == 0, openStart, openEnd))
			if childPlace.node != nil {
				childShift = w.column() - w.original.columnOf(childPlace.node)
			}
		}
		w.write(child, childShift, inCompound || n.IsCompound())
	}

	if old != nil && len(old.Nested()) > 0 && old.Extent.HasClosing() {
		w.out.WriteString(w.original.shiftGap(place.gapBeforeClose, shift))
	} else {
		w.out.WriteString(w.speller.GapBeforeClose(openStart))
	}
	w.out.WriteString(w.speller.Close(n, old))
}

// keepsGap reports whether a child can keep the gap that preceded it in the source. It must
// have the same parent and, if the format lays out a first child differently, still be first or not.
func (w *writer) keepsGap(child place, parent *format.Node, first bool) bool {
	if parent == nil || child.parent != parent {
		return false
	}
	if child.first == first {
		return true
	}
	return w.speller.GapBeforeChild(true, 0, 0) == w.speller.GapBeforeChild(false, 0, 0)
}

// column returns the column at which the next byte will be written.
func (w *writer) column() int { return format.Column(w.out.String(), w.out.Len()) }
