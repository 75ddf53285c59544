package brackets

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/corpus/internal/splice"
)

func (d dialect) Rewrite(source format.Source, tree *format.Node) (string, error) {
	original, err := splice.Read(d.NewParser(), source)
	if err != nil {
		return "", err
	}
	text := original.Rewrite(tree, speller{dialect: d, original: original})
	return balanceWrapper(text), nil
}

// balanceWrapper adds or removes closing brackets at the end of text. A rewritten
// tree is always balanced, but the wrapper copied from a damaged source may not be.
func balanceWrapper(text string) string {
	missing := sexpr.Balance(text)
	for ; missing < 0; missing++ {
		text = strings.TrimSuffix(strings.TrimRight(text, " \t\r\n"), ")")
	}
	return text + strings.Repeat(")", missing)
}

// speller implements splice.Speller.
type speller struct {
	dialect
	original *splice.Original
}

// GapBeforeChild puts the first child on its parent's line, and aligns the others under it.
func (s speller) GapBeforeChild(first bool, _, openEnd int) string {
	if first || !s.original.IsMultiline() {
		return " "
	}
	return s.original.NewLine(openEnd + 1)
}

func (speller) GapBeforeClose(int) string { return "" }

func (speller) Close(_, _ *format.Node) string { return ")" }

func (s speller) Open(n, old *format.Node, _ bool) string {
	oldOpening := "("
	if old != nil && old.Extent.HasOpening() {
		oldOpening = s.original.Opening(old)
	} else {
		old = &format.Node{}
	}
	if s.sameOpening(n, old) {
		return oldOpening
	}
	opening := "(" + Label(s.category(n), n.Function)
	_, features, hadFeatures := strings.Cut(oldOpening, featureMark)
	if hadFeatures || s.spmrl && n.Lemma != "" {
		opening += featureMark + updateFeatures(features, n, old)
	}
	return opening
}

// sameOpening reports whether two nodes agree in all that a label shows.
func (d dialect) sameOpening(n, old *format.Node) bool {
	if d.spmrl && n.Lemma != old.Lemma {
		return false
	}
	return n.Label == old.Label && n.Function == old.Function && n.IsCompound() == old.IsCompound()
}

// category returns a node's category as the dialect writes it.
func (d dialect) category(n *format.Node) string {
	switch {
	case d.spmrl && n.IsCompound():
		return n.Label + "+"
	case d.coreNLP && n.IsCompound():
		return "MW" + n.Label
	case d.coreNLP && n.Label == "PONCT":
		return "PUNC"
	}
	return n.Label
}

func (s speller) Leaf(n, old *format.Node, inCompound bool) string {
	opening := s.Open(n, old, inCompound)
	if old != nil && s.sameForm(n, old) {
		oldForm := s.original.Source.Text[old.Extent.OpenEnd:old.Extent.CloseStart]
		wasBare := !old.Extent.HasOpening()
		if wasBare && n.Label == "" {
			return oldForm
		}
		// Several atoms under one tag are not kept: they are written below as one.
		severalAtoms := strings.ContainsAny(strings.TrimSpace(oldForm), " \t\r\n")
		if !wasBare && (n.Empty || !severalAtoms) {
			return opening + oldForm + ")"
		}
	}
	if n.Word == "" {
		return opening + ")"
	}
	form := Escape(n.Word)
	if s.lemmas && n.Lemma != "" {
		form += "-" + Escape(n.Lemma)
	}
	return opening + " " + form + ")"
}

// sameForm reports whether old was a leaf too, and agrees with n in all that follows the label.
func (d dialect) sameForm(n, old *format.Node) bool {
	if d.lemmas && n.Lemma != old.Lemma {
		return false
	}
	return len(old.Nested()) == 0 && n.Word == old.Word
}
