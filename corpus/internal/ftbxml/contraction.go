package ftbxml

import (
	"cmp"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// classifyBlankWords marks a word without a form as Empty if it is the unwritten half
// of a contraction, and reports it as missing if not. An empty determiner follows a
// word such as "du" or "au". An empty preposition precedes a word such as "duquel".
func (r *reader) classifyBlankWords(root *format.Node) {
	words := appendSimpleWords(make([]*format.Node, 0, 64), root)
	// A contraction's empty determiner may come anywhere before the next noun.
	determinerExpected := false
	for i, word := range words {
		if word.Word != "" {
			determinerExpected = ftb.HoldsArticle(word.Word) || determinerExpected && word.Label != "N"
			continue
		}
		absorbedByDe := i > 0 && word.Lemma == "le" && endsWithDe(words[i-1].Word)
		switch {
		case word.Label == "D" && (determinerExpected || absorbedByDe):
			word.Empty = true
			determinerExpected = false
		case word.Label == "P" && i+1 < len(words) && ftb.HoldsPreposition(words[i+1].Word):
			word.Empty = true
		default:
			r.Report(format.MissingWord, word, missingWordMessage(word))
		}
	}
}

func missingWordMessage(word *format.Node) string {
	if word.Lemma != "" {
		return "no word for the " + cmp.Or(word.Label, "lemma") + " " + text.Quote(word.Lemma)
	}
	return "the word is missing from a " + cmp.Or(word.Label, "<w>")
}

// endsWithDe reports whether the last part of a form is "de", which absorbs a plural or
// partitive article after it, as in "besoin de [des] livres".
func endsWithDe(form string) bool {
	last := text.Fold(form[strings.LastIndexByte(form, '_')+1:])
	return last == "de" || last == "d'"
}

// appendSimpleWords appends the words under n, with each compound replaced by its parts.
func appendSimpleWords(words []*format.Node, n *format.Node) []*format.Node {
	if n.IsWord() && !n.IsCompound() {
		return append(words, n)
	}
	for _, nested := range n.Nested() {
		words = appendSimpleWords(words, nested)
	}
	return words
}
