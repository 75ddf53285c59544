package corpus

import (
	"cmp"
	"errors"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// ParseTree reads one bracketed tree, with or without a wrapper around it.
// Any damage is an error.
func ParseTree(brackets string) (*Tree, error) {
	f := &File{Path: "tree", newline: "\n", syntax: detectDialect(brackets)}
	s := &Sentence{File: f, Line: 1, Source: brackets}
	if _, err := newReader(f).read(s); err != nil {
		return nil, err
	}
	for _, p := range s.Problems {
		if p.Kind.Discards() {
			return nil, errors.New(p.Message)
		}
	}
	return s.Tree, nil
}

// A dialect is a variety of brackets.
type dialect struct {
	french   bool // the root is SENT
	fineTags bool // the 28 tags, among which P is a word and never a compound
	ftb1     bool // the FTB's own export, which has no wrapper
	psd      bool // CorpusSearch: traces have no tag of their own
	lemmas   bool // a leaf is form-lemma
	spmrl    bool
	coreNLP  bool
}

var psdLeaf = regexp.MustCompile(`\(([^\s()]+) ([^\s()*0][^\s()]*)\)`)

func detectDialect(text string) dialect {
	head := text[:min(len(text), headSize)]
	has := func(s string) bool { return strings.Contains(head, s) }
	d := dialect{french: has("(SENT"), spmrl: has("##lem=") || has("+ ("), coreNLP: has("(PUNC ") || has("(MW")}
	d.ftb1 = strings.HasPrefix(strings.TrimLeft(head, "\ufeff \t\r\n"), "(SENT") || has("\n(SENT")
	d.fineTags = has("(NC ") || has("(DET ") || has("(NPP ") || has("(NC#")
	d.psd = !d.french && (has("(ID ") || has("(IP-MAT"))
	if d.psd {
		hyphenated, all := 0, 0
		for _, leaf := range psdLeaf.FindAllStringSubmatch(head, 200) {
			if !isNote(leaf[1]) {
				all++
				hyphenated += min(1, strings.Count(leaf[2], "-"))
			}
		}
		d.lemmas = 2*hyphenated > all
	}
	return d
}

func (dialect) split(text string) iter.Seq[piece] {
	return func(yield func(piece) bool) {
		for p := range sexpr.Split(text) {
			if !yield(piece{p.Start, p.End, p.Stray}) {
				return
			}
		}
	}
}

// isNote reports whether a node with this label is about the text, not part of it.
func isNote(label string) bool { return label == "ID" || label == "CODE" || label == "METADATA" }

func (d dialect) read(r *reader) (*Tree, string, error) {
	top, fault, err := r.penn.Parse(r.s.Source)
	if err != nil {
		return nil, "", err
	}
	if fault != nil {
		r.report(Malformed, nil, fault.At, fault.Cause)
	}
	b := bracketReader{r, d}
	n := unwrap(top)
	if n == top {
		if fault == nil && top.First != nil {
			r.report(Malformed, nil, 0, "the text is not one tree")
		}
		root := &Tree{Label: "ROOT", Children: b.children(top, false)}
		root.Empty = len(root.Children) == 0
		return root, "", nil
	}
	return b.tree(n, true, false), "", nil
}

// unwrap descends through the brackets that only enclose the tree and its notes.
func unwrap(n *sexpr.Node) *sexpr.Node {
	for sexpr.IsWrapper(n.Text) {
		var tree *sexpr.Node
		for c := range n.Children() {
			switch {
			case c.Atom:
				return n
			case tree == nil || isNote(tree.Text) && c.Text != "ID":
				tree = c
			case !isNote(c.Text):
				return n
			}
		}
		if tree == nil {
			break
		}
		n = tree
	}
	return n
}

type bracketReader struct {
	*reader
	dialect
}

func nodeExtent(n *sexpr.Node) extent {
	if n.Atom {
		return extent{start: n.Start, openEnd: n.Start, closeStart: n.End, end: n.End}
	}
	return extent{start: n.Start, openEnd: n.LabelEnd, closeStart: n.CloseStart, end: n.End}
}

func (b bracketReader) tree(n *sexpr.Node, root, inCompound bool) *Tree {
	t := b.node(nodeExtent(n))
	if n.Atom {
		t.Word = b.form(unescapeAtom(n.Text), t)
		b.problem(MissingTag, t, text.Quote(t.Word)+" has no tag")
		return t
	}
	label, features, _ := strings.Cut(clean(n.Text), "##")
	t.Label, t.Function = splitLabel(label)
	if features != "" {
		readFeatures(t, features)
	}
	atoms, brackets, phrases := 0, 0, false
	for c := range n.Children() {
		if c.Atom {
			atoms++
		} else {
			brackets++
			phrases = phrases || c.First != nil && !c.First.Atom && !ftb.IsCat(c.Text)
		}
	}
	switch tag, compound := b.compoundTag(t.Label, brackets, phrases); {
	case isNote(t.Label) && brackets > 0, atoms+brackets == 0 && (root || looksLikePhrase(t.Label)):
		t.Empty = true
	case brackets == 0:
		b.word(t, n, inCompound)
	case compound && !root:
		t.Label, t.Parts = tag, b.children(n, true)
		t.Word = joinParts(t.Parts)
	default:
		t.Children = b.children(n, inCompound)
		if t.Label == "" && root {
			t.Label = "ROOT"
		}
	}
	return t
}

func (b bracketReader) children(n *sexpr.Node, inCompound bool) []*Tree {
	first := len(b.pending)
	for c := range n.Children() {
		t := b.tree(c, false, inCompound)
		b.pending = append(b.pending, t)
	}
	return b.collect(first)
}

var psdTrace = regexp.MustCompile(`^(0|\*|\*[A-Za-z]*\*)(-\d+)?$`)

func (b bracketReader) word(t *Tree, n *sexpr.Node, inCompound bool) {
	form := ""
	for c := range n.Children() {
		if form != "" {
			form += " "
		}
		form += c.Text
	}
	// A number, a symbol or a bullet may be written 0 or *.
	trace := b.psd && psdTrace.MatchString(form) && !slices.Contains([]string{"NUM", "CD", "SYM", "LS", "NFP"}, t.Label)
	t.Empty = trace || t.Label == "-NONE-" || form == "*T*" || isNote(t.Label) && !b.french
	if b.lemmas && !t.Empty {
		form, t.Lemma = splitLemma(form)
		t.Lemma = clean(unescapeAtom(t.Lemma))
	}
	if b.french && t.Label == "PUNC" {
		t.Label = "PONCT"
	}
	t.Word = b.form(unescapeAtom(form), t)
	switch {
	case t.Empty:
	case t.Word == "":
		b.problem(MissingWord, t, "the word is missing from a "+cmp.Or(t.Label, "bracket"))
	case n.First != nil && n.First.Next != nil:
		b.problem(FloatingText, t, text.Quote(form)+" is several words under one tag")
	case t.Label == "" && !inCompound:
		b.problem(MissingTag, t, text.Quote(t.Word)+" has no tag")
	}
}

// compoundTag reports whether a bracket that holds others is a compound word.
func (d dialect) compoundTag(label string, children int, holdsPhrase bool) (tag string, ok bool) {
	if !d.french || children == 0 {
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
	return label, !d.fineTags && children > 1 && ftb.IsCat(label) && label != "PONCT" && (d.ftb1 || !holdsPhrase)
}

// looksLikePhrase tells "(NP)", a phrase without children, from "(NC)", a word without a form.
func looksLikePhrase(label string) bool {
	return label != "w" && slices.Contains(ftbElements, label) ||
		slices.Contains([]string{"S", "SBAR", "VP", "ADJP", "ADVP", "SENT"}, label)
}

// splitLemma cuts form-lemma. A hyphenated form has a hyphenated lemma, so the
// cut is at the middle hyphen.
func splitLemma(leaf string) (form, lemma string) {
	parts := strings.Split(leaf, "-")
	cut := len(parts) / 2
	if len(parts)%2 == 1 {
		cut = len(parts) - 1
	}
	form, lemma = strings.Join(parts[:cut], "-"), strings.Join(parts[cut:], "-")
	if form == "" || lemma == "" {
		return leaf, ""
	}
	return form, lemma
}

// splitLabel cuts NP-SUJ and NP=2, and leaves -LRB- whole.
func splitLabel(label string) (category, function string) {
	if strings.HasPrefix(label, "-") {
		return label, ""
	}
	label = unescapeAtom(label)
	i := strings.IndexAny(label, "-=")
	if i <= 0 || i == len(label)-1 {
		return label, ""
	}
	return label[:i], strings.TrimPrefix(label[i:], "-")
}

var atomUnescaper = strings.NewReplacer("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}")

func unescapeAtom(s string) string {
	if !strings.Contains(s, "B-") {
		return s
	}
	return atomUnescaper.Replace(s)
}
