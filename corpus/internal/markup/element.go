// Package markup reads and edits XML as treebanks contain it.
//
// Unlike encoding/xml it goes on after an error, so that damage costs only one
// sentence. It keeps the position of every element and attribute, so that a
// correction changes nothing else. It supports neither namespaces nor DTDs.
package markup

import (
	"iter"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// An Element is an element or, if it has no name, a run of text that is not
// blank. Offsets count from the start of the parsed text.
type Element struct {
	Name       string
	Attrs      []Attr
	Start      int
	OpenEnd    int // after the opening tag
	CloseStart int // of the closing tag; equal to End if there is none
	End        int
	First      *Element // first child
	Next       *Element // next sister

	last   *Element // last child
	indent int      // of the opening tag, or noIndent
}

// An Attr is an attribute. Its value is as written: see [Unescape].
type Attr struct {
	Name, Value string
	Start       int // of the name
	ValueStart  int // after the opening quote
	End         int // after the closing quote
}

// IsText reports whether e is a run of text.
func (e *Element) IsText() bool { return e.Name == "" }

// Text returns a run of text, unescaped and trimmed. src is the text that was parsed.
func (e *Element) Text(src string) string {
	return strings.TrimSpace(Unescape(src[e.Start:e.End]))
}

// Extent returns the offsets of e.
func (e *Element) Extent() format.Extent {
	return format.Extent{Start: e.Start, OpenEnd: e.OpenEnd, CloseStart: e.CloseStart, End: e.End}
}

// Children yields the child elements and the runs of text, in order.
func (e *Element) Children() iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		for child := e.First; child != nil; child = child.Next {
			if !yield(child) {
				return
			}
		}
	}
}

// Value returns the unescaped value of an attribute, or "" if it is absent.
func (e *Element) Value(name string) string {
	for i := range e.Attrs {
		if e.Attrs[i].Name == name {
			return Unescape(e.Attrs[i].Value)
		}
	}
	return ""
}
