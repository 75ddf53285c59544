package convert

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

func (w *writer) writeFTB(s *corpus.Sentence, tree *corpus.Tree) {
	if s.File.Format.Traits().XML {
		w.lose("attributes of the source's XML that are not the FTB's own for a word or a phrase")
	}
	// The whole id is written, with the name of its file, so that sentences from several
	// files keep distinct numbers.
	fmt.Fprintf(w, "<%s%s>\n", ftb.Sentence, attributes("nb", s.ID, "fct", tree.Function))
	children := tree.Children
	if tree.Label != ftb.Sentence {
		// The tree is in another scheme, where an empty element is never half of a contraction.
		children = []*corpus.Tree{cmp.Or(w.pruned(tree), tree)}
		w.lose("a root other than SENT, which is put under one")
	}
	for _, c := range children {
		w.writeFTBNode(c, "  ", false)
	}
	fmt.Fprintf(w, "</%s>\n", ftb.Sentence)
}

var elementName = regexp.MustCompile(`^[\pL_][\pL\d_.-]*$`)

func (w *writer) writeFTBNode(t *corpus.Tree, indent string, inCompound bool) {
	if !w.keepsInFTB(t) {
		w.lose(lostEmpties)
		return
	}
	name := t.Label
	attrs := attributes("fct", strings.ReplaceAll(t.Function, "_", "-"))
	contents := t.Children
	switch {
	case len(t.Children) == 0:
		name = "w"
		attrs = wordAttributes(t, inCompound) + attrs
		contents = t.Parts
		inCompound = true
	case !elementName.MatchString(name) || name == "w" || name == ftb.Sentence:
		name = "X"
		w.lose("phrase labels that are not names in XML, which become X")
	}
	switch {
	case len(contents) > 0:
		fmt.Fprintf(w, "%s<%s%s>\n", indent, name, attrs)
		for _, c := range contents {
			w.writeFTBNode(c, indent+"  ", inCompound)
		}
		fmt.Fprintf(w, "%s</%s>\n", indent, name)
	case t.Empty || t.Word == "":
		fmt.Fprintf(w, "%s<w%s/>\n", indent, attrs)
	default:
		fmt.Fprintf(w, "%s<w%s>%s</w>\n", indent, attrs, text.EscapeXML(t.Word))
	}
}

// keepsInFTB reports whether a node is written. The only nodes without a word that the format
// has are the empty halves of contractions, and the 28 tags do without those.
func (w *writer) keepsInFTB(t *corpus.Tree) bool {
	if t.Empty {
		return w.Tags != "28" && w.profile.IsFTB() && w.profile.IsEmptyHalf(t)
	}
	for n := range t.All() {
		if n.IsWord() {
			return true
		}
	}
	return false
}

// wordAttributes writes a word's tag in the attribute cat, or in catint inside a compound.
func wordAttributes(t *corpus.Tree, inCompound bool) string {
	features := attributes("lemma", t.Lemma, "mph", t.Morph, "subcat", t.Subcat)
	if inCompound {
		return ` catint="` + text.EscapeXML(t.Label) + `"` + features
	}
	var compound, ee, ei string
	if len(t.Parts) > 0 {
		compound = "yes"
	}
	if ftb.IsCat(t.Label) {
		ee = ftb.EE(t.Label, t.Subcat, t.Morph)
		ei = ftb.EI(t.Label, t.Subcat, t.Morph)
	}
	return attributes("cat", t.Label, "compound", compound, "ee", ee, "ei", ei) + features
}
