package corpus

import (
	"cmp"
	"iter"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/markup"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// ftbSyntax is the XML of the French Treebank, from Le Monde or from Sequoia.
type ftbSyntax struct{}

var ftbElements = []string{"w", "NP", "PP", "AP", "AdP", "VN", "VPinf", "VPpart", "Srel", "Ssub", "Sint", "COORD"}

func (ftbSyntax) split(text string) iter.Seq[piece] { return splitXML(text, "SENT", ftbElements) }

func splitXML(text, sentence string, inner []string) iter.Seq[piece] {
	return func(yield func(piece) bool) {
		for p := range markup.Split(text, sentence, inner) {
			if !yield(piece{p.Start, p.End, p.Stray}) {
				return
			}
		}
	}
}

// parseXML parses the sentence, and reports what is not well formed.
func (r *reader) parseXML() (*markup.Element, error) {
	top, faults, err := r.xml.Parse(r.s.Source)
	for _, f := range faults {
		r.report(Malformed, nil, f.At, f.Cause)
	}
	return top, err
}

func elementExtent(e *markup.Element) extent {
	return extent{start: e.Start, openEnd: e.OpenEnd, closeStart: e.CloseStart, end: e.End}
}

func (ftbSyntax) read(r *reader) (*Tree, string, error) {
	top, err := r.parseXML()
	if err != nil {
		return nil, "", err
	}
	f := ftbReader{reader: r}
	var root *Tree
	number := ""
	if e := top.First; e != nil && e.Name == "SENT" && e.Next == nil {
		root, number = f.phrase(e, false), joinBlanks(clean(e.Value("nb")))
	} else {
		root = &Tree{Label: "SENT", Children: f.children(top, false)}
		root.Empty = len(root.Children) == 0
		r.report(Malformed, nil, 0, "the opening <SENT> is missing")
	}
	f.sortEmptyWords(root)
	f.linkPieces()
	for n := range root.All() {
		if n.IsWord() && n.Label == "" && !f.floating[n] {
			r.problem(MissingTag, n, text.Quote(n.Word)+" has no tag")
		}
	}
	return root, number, nil
}

type ftbReader struct {
	*reader
	hasEmpty bool
	floating map[*Tree]bool
	pieces   []compoundPiece
}

// A compoundPiece is one stretch of a compound that other words interrupt.
type compoundPiece struct {
	word           *Tree
	id, next, prev string
}

func (f *ftbReader) phrase(e *markup.Element, inCompound bool) *Tree {
	t := f.node(elementExtent(e))
	t.Label = clean(e.Name)
	t.Function = ftbFunction(e)
	t.Children = f.children(e, inCompound)
	t.Empty = len(t.Children) == 0
	return t
}

func ftbFunction(e *markup.Element) string {
	return strings.ReplaceAll(joinBlanks(clean(e.Value("fct"))), "-", "_")
}

func (f *ftbReader) children(parent *markup.Element, inCompound bool) []*Tree {
	first := len(f.pending)
	for e := parent.First; e != nil; e = e.Next {
		var t *Tree
		switch next := e.Next; {
		case isBareWord(e) && next != nil && next.Name == "" && f.content(next) != "":
			t, e = f.rejoin(e, next, inCompound), next
		case e.Name == "" && next != nil && isBareWord(next) && f.content(e) != "" && !mayBeSilent(next):
			t, e = f.rejoin(next, e, inCompound), next
		case e.Name == "w":
			t = f.word(e, elementExtent(e), inCompound)
		case e.Name != "":
			t = f.phrase(e, inCompound)
		case f.content(e) == "":
			continue
		default:
			t = f.node(elementExtent(e))
			t.Word = f.form(f.content(e), t)
			f.reportFloating(t, "is in no <w> element")
		}
		f.pending = append(f.pending, t)
	}
	return f.collect(first)
}

func isBareWord(e *markup.Element) bool { return e.Name == "w" && e.First == nil }

func mayBeSilent(e *markup.Element) bool {
	tag := cmp.Or(e.Value("cat"), e.Value("catint"))
	return tag == "D" || tag == "P"
}

func (r *reader) content(e *markup.Element) string {
	return strings.TrimSpace(markup.Unescape(r.s.Source[e.Start:e.End]))
}

// rejoin reads a word whose text has slipped out of its element.
func (f *ftbReader) rejoin(w, form *markup.Element, inCompound bool) *Tree {
	x := elementExtent(w)
	x.before, x.end = max(0, w.Start-form.Start), max(w.End, form.End)
	t := f.word(w, x, inCompound)
	t.Word = f.form(f.content(form), t)
	f.reportFloating(t, "is outside its <w> element")
	return t
}

func (f *ftbReader) reportFloating(t *Tree, how string) {
	if f.floating == nil {
		f.floating = map[*Tree]bool{}
	}
	f.floating[t] = true
	f.problem(FloatingText, t, text.Quote(t.Word)+" "+how)
}

func (f *ftbReader) word(e *markup.Element, x extent, inCompound bool) *Tree {
	t := f.node(x)
	var link compoundPiece
	for i := range e.Attrs {
		a := &e.Attrs[i]
		var field *string
		switch a.Name {
		case "cat", "catint":
			if t.Label == "" || a.Value != "" && inCompound == (a.Name == "catint") {
				field = &t.Label
			}
		case "lemma":
			field = &t.Lemma
		case "subcat":
			field = &t.Subcat
		case "mph":
			field = &t.Morph
		case "fct":
			t.Function = ftbFunction(e)
		case "id":
			field = &link.id
		case "next":
			field = &link.next
		case "prev":
			field = &link.prev
		}
		if field != nil {
			*field = clean(markup.Unescape(a.Value))
		}
	}
	if link != (compoundPiece{}) {
		link.word = t
		f.pieces = append(f.pieces, link)
	}
	// The attribute compound is unreliable both ways: the structure decides.
	form := ""
	for c := range e.Children() {
		if c.Name != "" {
			t.Parts = f.children(e, true)
			t.Word = joinParts(t.Parts)
			return t
		}
		if form != "" && text.IsBlank(rune(f.s.Source[c.Start-1])) {
			form += " "
		}
		form += markup.Unescape(f.s.Source[c.Start:c.End])
	}
	t.Word = f.form(form, t)
	f.hasEmpty = f.hasEmpty || t.Word == ""
	return t
}

// sortEmptyWords tells the silent halves of contractions from words that were
// lost. An empty determiner needs a du or an au before it, and an empty
// preposition a duquel or the like after it.
func (f *ftbReader) sortEmptyWords(root *Tree) {
	if !f.hasEmpty {
		return
	}
	leaves := appendLeaves(make([]*Tree, 0, 64), root)
	fused := false
	for i, t := range leaves {
		switch {
		case t.Word != "":
			fused = ftb.HoldsArticle(t.Word) || fused && t.Label != "N"
		case t.Label == "D" && (fused || i > 0 && isDe(leaves[i-1].Word) && t.Lemma == "le"):
			t.Empty, fused = true, false
		case t.Label == "P" && i+1 < len(leaves) && ftb.HoldsPreposition(leaves[i+1].Word):
			t.Empty = true
		case t.Lemma != "":
			f.problem(MissingWord, t, "no word for the "+cmp.Or(t.Label, "lemma")+" "+text.Quote(t.Lemma))
		default:
			f.problem(MissingWord, t, "the word is missing from a "+cmp.Or(t.Label, "<w>"))
		}
	}
}

// isDe reports whether form is the de that absorbs a plural or partitive
// article, as in "besoin de [des] livres".
func isDe(form string) bool {
	form = text.Fold(form[strings.LastIndexByte(form, '_')+1:])
	return form == "de" || form == "d'"
}

// appendLeaves lists the words under t, and in place of a compound its parts.
func appendLeaves(leaves []*Tree, t *Tree) []*Tree {
	if t.IsWord() && len(t.Parts) == 0 {
		return append(leaves, t)
	}
	for _, c := range t.Children {
		leaves = appendLeaves(leaves, c)
	}
	for _, p := range t.Parts {
		leaves = appendLeaves(leaves, p)
	}
	return leaves
}

// linkPieces resolves split compounds. The pieces stay where they are, as two
// words; one that has no tag or lemma takes its partner's.
func (f *ftbReader) linkPieces() {
	if len(f.pieces) == 0 {
		return
	}
	byID := map[string]*Tree{}
	for _, p := range f.pieces {
		byID[p.id] = p.word
	}
	for _, p := range f.pieces {
		for _, id := range [...]string{p.next, p.prev} {
			switch a, b := p.word, byID[id]; {
			case id == "":
			case b == nil:
				f.problem(splitCompound, a, text.Quote(a.Word)+" is linked to "+id+", which is not in the sentence")
			default:
				a.Label, b.Label = cmp.Or(a.Label, b.Label), cmp.Or(b.Label, a.Label)
				a.Lemma, b.Lemma = cmp.Or(a.Lemma, b.Lemma), cmp.Or(b.Lemma, a.Lemma)
			}
		}
	}
}
