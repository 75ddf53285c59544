package convert

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

const xmlHead = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// attributes writes the pairs of name and value whose value is not empty.
func attributes(pairs ...string) string {
	var b strings.Builder
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			fmt.Fprintf(&b, ` %s="%s"`, pair[0], text.EscapeXML(pair[1]))
		}
	}
	return b.String()
}

func (w *writer) ftb(s *corpus.Sentence, tree *corpus.Tree) {
	if s.File.Format != corpus.Brackets {
		w.lose("attributes of the source's XML that are not the FTB's own for a word or a phrase")
	}
	// An id is the file's name and the number, so that this file's ids stay distinct.
	fmt.Fprintf(w, "<SENT%s>\n", attributes("nb", s.ID, "fct", tree.Function))
	children := tree.Children
	if tree.Label != "SENT" {
		// In another scheme, an empty P or D is not half of a contraction.
		children = []*corpus.Tree{cmp.Or(w.pruned(tree), tree)}
		w.lose("a root other than SENT, which is put under one")
	}
	for _, c := range children {
		w.ftbNode(c, "  ", "cat")
	}
	w.WriteString("</SENT>\n")
}

var elementName = regexp.MustCompile(`^[\pL_][\pL\d_.-]*$`)

// ftbNode writes a word's tag in the attribute cat, or in catint inside a compound.
func (w *writer) ftbNode(t *corpus.Tree, indent, cat string) {
	function := attributes("fct", strings.ReplaceAll(t.Function, "_", "-"))
	name, attrs, under := t.Label, function, t.Children
	switch {
	case t.Empty && (w.Tags == "28" || w.profile.Root != "SENT" || t.Label != "D" && t.Label != "P"):
		w.lose(empties)
		return
	case len(t.Children) > 0 && !holdsWord(t):
		w.lose(empties)
		return
	case len(t.Children) == 0:
		name, attrs, under = "w", wordAttributes(t, cat)+function, t.Parts
		cat = "catint"
	case !elementName.MatchString(name) || name == "w" || name == "SENT":
		name = "X"
		w.lose("phrase labels that are not names in XML, which become X")
	}
	switch {
	case len(under) > 0:
		fmt.Fprintf(w, "%s<%s%s>\n", indent, name, attrs)
		for _, c := range under {
			w.ftbNode(c, indent+"  ", cat)
		}
		fmt.Fprintf(w, "%s</%s>\n", indent, name)
	case t.Empty || t.Word == "":
		fmt.Fprintf(w, "%s<w%s/>\n", indent, attrs)
	default:
		fmt.Fprintf(w, "%s<w%s>%s</w>\n", indent, attrs, text.EscapeXML(t.Word))
	}
}

func holdsWord(t *corpus.Tree) bool {
	for n := range t.All() {
		if n.IsWord() {
			return true
		}
	}
	return false
}

func wordAttributes(t *corpus.Tree, cat string) string {
	if cat == "catint" {
		return ` catint="` + text.EscapeXML(t.Label) + `"` + attributes("lemma", t.Lemma, "mph", t.Morph, "subcat", t.Subcat)
	}
	compound, ee, ei := "", "", ""
	if len(t.Parts) > 0 {
		compound = "yes"
	}
	if ftb.IsCat(t.Label) {
		ee, ei = ftb.EE(t.Label, t.Subcat, t.Morph), ftb.EI(t.Label, t.Subcat, t.Morph)
	}
	return attributes("cat", t.Label, "compound", compound, "ee", ee, "ei", ei, "lemma", t.Lemma, "mph", t.Morph, "subcat", t.Subcat)
}

func (w *writer) tiger(s *corpus.Sentence, tree *corpus.Tree) {
	sentence := "s" + strconv.Itoa(w.count)
	var words, phrases strings.Builder
	nodes := 0
	var add func(t *corpus.Tree) string
	add = func(t *corpus.Tree) string {
		var edges strings.Builder
		for _, c := range t.Children {
			fmt.Fprintf(&edges, "        <edge%s/>\n", attributes("label", cmp.Or(c.Function, "--"), "idref", add(c)))
		}
		nodes++
		id := sentence + "_" + strconv.Itoa(nodes)
		if len(t.Children) == 0 {
			fmt.Fprintf(&words, "      <t%s/>\n",
				attributes("id", id, "word", t.Word, "pos", cmp.Or(t.Label, "--"), "lemma", t.Lemma, "subcat", t.Subcat, "morph", t.Morph))
		} else {
			fmt.Fprintf(&phrases, "      <nt%s>\n%s      </nt>\n", attributes("id", id, "cat", cmp.Or(t.Label, "--")), &edges)
		}
		return id
	}
	root := ""
	tree = w.pruned(tree)
	if tree != nil {
		// A function is on an edge, so a root that has one needs a node above it.
		if tree.Function != "" {
			tree = &corpus.Tree{Label: "VROOT", Children: []*corpus.Tree{tree}}
		}
		root = add(tree)
	}
	if s.File.Format != corpus.Brackets {
		w.lose(ids)
	}
	fmt.Fprintf(w, "<s%s>\n  <graph%s>\n    <terminals>\n%s    </terminals>\n    <nonterminals>\n%s    </nonterminals>\n  </graph>\n</s>\n",
		attributes("id", sentence), attributes("root", root), &words, &phrases)
}
