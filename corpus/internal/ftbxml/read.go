package ftbxml

import (
	"cmp"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A reader turns the elements of one sentence after another into nodes.
type reader struct {
	*format.Builder
	xml markup.Parser

	// These concern the current sentence.
	hasBlankWord bool                  // some <w> has no text
	floating     map[*format.Node]bool // the words that were reported as floating text
	pieces       []compoundPiece
}

// parse is a format.Parser.
func (r *reader) parse(b *format.Builder) (root *format.Node, number string, err error) {
	r.Builder = b
	r.hasBlankWord = false
	r.floating = nil
	r.pieces = nil

	top, err := r.xml.ParseSentence(b)
	if err != nil {
		return nil, "", err
	}
	if e := top.First; e != nil && e.Name == "SENT" && e.Next == nil {
		root = r.phrase(e, false)
		number = format.JoinBlanks(format.Clean(e.Value("nb")))
	} else {
		children := r.children(top, false)
		root = &format.Node{Label: "SENT", Children: children, Empty: len(children) == 0}
		r.ReportAt(format.Malformed, 0, "the opening <SENT> is missing")
	}

	if r.hasBlankWord {
		r.classifyBlankWords(root)
	}
	r.linkCompoundPieces()
	for n := range root.All() {
		if n.IsWord() && n.Label == "" && !r.floating[n] {
			r.ReportMissingTag(n)
		}
	}
	return root, number, nil
}

func (r *reader) phrase(e *markup.Element, inCompound bool) *format.Node {
	n := r.NewNode(e.Extent())
	n.Label = format.Clean(e.Name)
	n.Function = functionOf(e)
	n.Children = r.children(e, inCompound)
	n.Empty = len(n.Children) == 0
	return n
}

// functionOf returns an element's function. A-OBJ becomes A_OBJ, since in a label a
// hyphen separates the category from the function.
func functionOf(e *markup.Element) string {
	function := format.JoinBlanks(format.Clean(e.Value("fct")))
	return strings.ReplaceAll(function, "-", "_")
}

func (r *reader) children(parent *markup.Element, inCompound bool) []*format.Node {
	mark := r.StartChildren()
	for e := parent.First; e != nil; e = e.Next {
		next := e.Next
		switch {
		case isBlankWord(e) && r.isFloatingText(next):
			r.AddChild(r.wordWithOutsideText(e, next, inCompound))
			e = next
		case r.isFloatingText(e) && isBlankWord(next) && !mayBeHalfOfContraction(next):
			r.AddChild(r.wordWithOutsideText(next, e, inCompound))
			e = next
		case e.Name == "w":
			r.AddChild(r.word(e, e.Extent(), inCompound))
		case !e.IsText():
			r.AddChild(r.phrase(e, inCompound))
		case r.isFloatingText(e):
			n := r.NewNode(e.Extent())
			r.setFloatingWord(n, e, "is in no <w> element")
			r.AddChild(n)
		}
	}
	return r.EndChildren(mark)
}

// isBlankWord reports whether e, which may be nil, is a <w> with nothing in it.
func isBlankWord(e *markup.Element) bool { return e != nil && e.Name == "w" && e.First == nil }

// isFloatingText reports whether e, which may be nil, is text that is not blank.
func (r *reader) isFloatingText(e *markup.Element) bool {
	return e != nil && e.IsText() && e.Text(r.Source.Text) != ""
}

// mayBeHalfOfContraction reports whether a <w> has a tag for which it may rightly be blank.
func mayBeHalfOfContraction(w *markup.Element) bool {
	tag := cmp.Or(w.Value("cat"), w.Value("catint"))
	return tag == "D" || tag == "P"
}

// wordWithOutsideText reads a blank <w> whose text stands just before or after it.
func (r *reader) wordWithOutsideText(w, form *markup.Element, inCompound bool) *format.Node {
	extent := w.Extent()
	extent.Before = max(0, w.Start-form.Start)
	extent.End = max(w.End, form.End)
	n := r.word(w, extent, inCompound)
	r.setFloatingWord(n, form, "is outside its <w> element")
	return n
}

// setFloatingWord gives n a form that was found outside any <w>, and reports it.
func (r *reader) setFloatingWord(n *format.Node, form *markup.Element, cause string) {
	r.SetWord(n, form.Text(r.Source.Text))
	r.Report(format.FloatingText, n, text.Quote(n.Word)+" "+cause)
	if r.floating == nil {
		r.floating = map[*format.Node]bool{}
	}
	r.floating[n] = true
}

// word reads a <w>. It is a compound if it holds an element: the attribute
// compound is ignored, because the corpus both omits it and misuses it.
func (r *reader) word(w *markup.Element, extent format.Extent, inCompound bool) *format.Node {
	n := r.NewNode(extent)
	r.readAttributes(n, w, inCompound)
	source := r.Source.Text
	form := ""
	for child := range w.Children() {
		if !child.IsText() {
			n.Parts = r.children(w, true)
			n.Word = format.CompoundForm(n.Parts)
			return n
		}
		// A comment or a CDATA section cuts the text into several runs.
		if form != "" && text.IsBlank(rune(source[child.Start-1])) {
			form += " "
		}
		form += markup.Unescape(source[child.Start:child.End])
	}
	r.SetWord(n, form)
	if n.Word == "" {
		r.hasBlankWord = true
	}
	return n
}

func (r *reader) readAttributes(n *format.Node, w *markup.Element, inCompound bool) {
	ownTagAttribute, _ := tagAttributes(inCompound)
	var piece compoundPiece
	for i := range w.Attrs {
		attr := &w.Attrs[i]
		switch attr.Name {
		case "cat", "catint":
			// Either gives the tag. If there are both, the one that suits the word's place wins.
			if n.Label == "" || attr.Value != "" && attr.Name == ownTagAttribute {
				n.Label = cleanValue(attr)
			}
		case "lemma":
			n.Lemma = cleanValue(attr)
		case "subcat":
			n.Subcat = cleanValue(attr)
		case "mph":
			n.Morph = cleanValue(attr)
		case "fct":
			n.Function = functionOf(w)
		case "id":
			piece.id = cleanValue(attr)
		case "next":
			piece.next = cleanValue(attr)
		case "prev":
			piece.prev = cleanValue(attr)
		}
	}
	if piece != (compoundPiece{}) {
		piece.word = n
		r.pieces = append(r.pieces, piece)
	}
}

func cleanValue(attr *markup.Attr) string { return format.Clean(markup.Unescape(attr.Value)) }

// tagAttributes returns the attribute that should hold a word's tag, and the one that
// should not. The parts of a compound use catint, and all other words use cat.
func tagAttributes(inCompound bool) (own, other string) {
	if inCompound {
		return "catint", "cat"
	}
	return "cat", "catint"
}
