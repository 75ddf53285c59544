package brackets

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A reader turns the brackets of one sentence after another into nodes.
type reader struct {
	dialect
	*format.Builder
	brackets sexpr.Parser
}

// parse is a format.Parser.
func (r *reader) parse(b *format.Builder) (root *format.Node, number string, err error) {
	r.Builder = b
	top, fault, err := r.brackets.Parse(b.Source.Text)
	if err != nil {
		return nil, "", err
	}
	if fault != nil {
		r.ReportFault(*fault)
	}
	if tree := unwrap(top); tree != top {
		return r.node(tree, true, false), "", nil
	}

	// The text is not a single bracket, so supply a root over what there is.
	if fault == nil && top.First != nil {
		r.ReportAt(format.Malformed, 0, "the text is not one tree")
	}
	children := r.children(top, false)
	return &format.Node{Label: "ROOT", Children: children, Empty: len(children) == 0}, "", nil
}

// unwrap descends through the brackets that only enclose the tree and its notes.
func unwrap(expr *sexpr.Node) *sexpr.Node {
	for format.IsWrapper(expr.Text) {
		tree := onlyTreeIn(expr)
		if tree == nil {
			break
		}
		expr = tree
	}
	return expr
}

// onlyTreeIn returns the one child of a wrapper that is not a note or, if all are
// notes, one of those. It returns nil if the wrapper holds an atom or several trees.
func onlyTreeIn(wrapper *sexpr.Node) *sexpr.Node {
	var tree *sexpr.Node
	for child := range wrapper.Children() {
		switch {
		case child.Atom:
			return nil
		case tree == nil, format.IsNote(tree.Text) && child.Text != "ID":
			tree = child
		case !format.IsNote(child.Text):
			return nil
		}
	}
	return tree
}

func (r *reader) node(expr *sexpr.Node, isRoot, inCompound bool) *format.Node {
	n := r.NewNode(expr.Extent())
	if expr.Atom {
		r.SetWord(n, unescape(expr.Text))
		r.ReportMissingTag(n)
		return n
	}
	label, features, _ := strings.Cut(format.Clean(expr.Text), featureMark)
	n.Label, n.Function = splitLabel(label)
	if features != "" {
		readFeatures(n, features)
	}

	inside := contentsOf(expr)
	tag, isCompound := r.compoundTag(n.Label, inside)
	switch {
	case format.IsNote(n.Label) && inside.brackets > 0:
		n.Empty = true
	case expr.First == nil && (isRoot || slices.Contains(phraseLabels, n.Label)):
		n.Empty = true
	case inside.brackets == 0:
		r.readWord(n, expr, inCompound)
	case isCompound && !isRoot:
		n.Label = tag
		n.Parts = r.children(expr, true)
		n.Word = format.CompoundForm(n.Parts)
	default:
		n.Children = r.children(expr, inCompound)
		if n.Label == "" && isRoot {
			n.Label = "ROOT"
		}
	}
	return n
}

// phraseLabels tells "(NP)", a phrase without children, from "(NC)", a word without a form.
var phraseLabels = []string{
	"SENT", "NP", "PP", "AP", "AdP", "VN", "VPinf", "VPpart", "Srel", "Ssub", "Sint", "COORD",
	"S", "SBAR", "VP", "ADJP", "ADVP",
}

func (r *reader) children(parent *sexpr.Node, inCompound bool) []*format.Node {
	mark := r.StartChildren()
	for child := range parent.Children() {
		r.AddChild(r.node(child, false, inCompound))
	}
	return r.EndChildren(mark)
}

// contents describes the children of a bracket.
type contents struct {
	brackets  int  // how many are brackets, and not atoms
	hasPhrase bool // one of them holds brackets, and its label is not a word's category
}

func contentsOf(expr *sexpr.Node) contents {
	var c contents
	for child := range expr.Children() {
		if child.Atom {
			continue
		}
		c.brackets++
		holdsBrackets := child.First != nil && !child.First.Atom
		c.hasPhrase = c.hasPhrase || holdsBrackets && !ftb.IsCat(child.Text)
	}
	return c
}

// compoundTag reports whether a bracket is a compound word and, if so, returns its tag.
func (d dialect) compoundTag(label string, inside contents) (tag string, ok bool) {
	if !d.french || inside.brackets == 0 {
		return "", false
	}
	if tag, ok := strings.CutSuffix(label, "+"); ok && tag != "" {
		return tag, true
	}
	if tag, ok := strings.CutPrefix(label, "MW"); ok && ftb.IsCat(tag) {
		return tag, true
	}
	if d.spmrl {
		return label, label == "CLS" || label == "CLO" || label == "CLR"
	}
	// With the 13 categories, an unmarked compound is a word's category over several words.
	if d.fineTags || inside.brackets == 1 || !ftb.IsCat(label) || label == "PONCT" {
		return "", false
	}
	return label, d.ftbExport || !inside.hasPhrase
}

// readWord reads a bracket that holds only atoms: a word or an empty element.
func (r *reader) readWord(n *format.Node, expr *sexpr.Node, inCompound bool) {
	form := ""
	for atom := range expr.Children() {
		if form != "" {
			form += " "
		}
		form += atom.Text
	}
	n.Empty = r.isEmptyElement(n.Label, form)
	if r.lemmas && !n.Empty {
		var lemma string
		form, lemma = splitLemma(form)
		n.Lemma = format.Clean(unescape(lemma))
	}
	if r.french && n.Label == "PUNC" {
		n.Label = "PONCT"
	}
	r.SetWord(n, unescape(form))
	if n.Empty {
		return
	}
	switch {
	case n.Word == "":
		r.Report(format.MissingWord, n, "the word is missing from a "+cmp.Or(n.Label, "bracket"))
	case expr.First != nil && expr.First.Next != nil:
		r.Report(format.FloatingText, n, text.Quote(form)+" is several words under one tag")
	case n.Label == "" && !inCompound:
		r.ReportMissingTag(n)
	}
}

var (
	// corpusSearchTrace matches 0, *, *con* and *T*-1.
	corpusSearchTrace = regexp.MustCompile(`^(0|\*|\*[A-Za-z]*\*)(-\d+)?$`)
	// symbolTags are the tags of numbers, symbols and bullets, for which 0 or * is a real word.
	symbolTags = []string{"NUM", "CD", "SYM", "LS", "NFP"}
)

// isEmptyElement reports whether a leaf is a trace or a note, and not a word of the sentence.
func (d dialect) isEmptyElement(tag, form string) bool {
	if tag == "-NONE-" || form == "*T*" || format.IsNote(tag) && !d.french {
		return true
	}
	return d.corpusSearch && corpusSearchTrace.MatchString(form) && !slices.Contains(symbolTags, tag)
}
