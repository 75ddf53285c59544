package corpus

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
)

var atomEscaper = strings.NewReplacer("(", "-LRB-", ")", "-RRB-", " ", "_", "\t", "_", "\n", "_", "\r", "_")

func escapeAtom(s string) string { return atomEscaper.Replace(s) }

func bracketLabel(category, function string) string {
	if function != "" && function[0] != '=' {
		category += "-"
	}
	return escapeAtom(category + function)
}

func (d dialect) rewrite(s *Sentence, tree *Tree) (string, error) {
	w, err := newRewriter(s)
	if err != nil {
		return "", err
	}
	w.speller = bracketSpeller{w, d}
	source := w.source(tree)
	// What is left unbalanced is the wrapper of a damaged tree.
	missing := sexpr.Balance(source)
	for ; missing < 0; missing++ {
		source = strings.TrimSuffix(strings.TrimRight(source, " \t\r\n"), ")")
	}
	return source + strings.Repeat(")", missing), nil
}

type bracketSpeller struct {
	w *rewriter
	dialect
}

func (sp bracketSpeller) lead(first bool, _, end int) string {
	if first || !sp.w.multiline() {
		return " "
	}
	return sp.w.newline + sp.w.indentation(end+1)
}

func (bracketSpeller) closing(int) string          { return "" }
func (bracketSpeller) close(*Tree, *origin) string { return ")" }

func (sp bracketSpeller) open(t *Tree, o *origin, _ bool) string {
	was, written := &Tree{}, "("
	if o != nil && o.openEnd > o.start {
		was, written = o.was, sp.w.src[o.start:o.openEnd]
	}
	compound := len(t.Parts) > 0
	if t.Label == was.Label && t.Function == was.Function && compound == (len(was.Parts) > 0) && (t.Lemma == was.Lemma || !sp.spmrl) {
		return written
	}
	category := t.Label
	switch {
	case compound && sp.spmrl:
		category += "+"
	case compound && sp.coreNLP:
		category = "MW" + category
	case category == "PONCT" && sp.coreNLP:
		category = "PUNC"
	}
	label := "(" + bracketLabel(category, t.Function)
	if _, list, ok := strings.Cut(written, "##"); ok || sp.spmrl && t.Lemma != "" {
		label += "##" + updateFeatures(list, t, was)
	}
	return label
}

func (sp bracketSpeller) leaf(t *Tree, o *origin, inCompound bool) string {
	open := sp.open(t, o, inCompound)
	if o != nil && len(under(o.was)) == 0 && t.Word == o.was.Word && (t.Lemma == o.was.Lemma || !sp.lemmas) {
		form := sp.w.src[o.openEnd:o.closeStart]
		switch bare := o.openEnd == o.start; {
		case bare && t.Label == "":
			return form
		case !bare && (t.Empty || !strings.ContainsAny(strings.TrimSpace(form), " \t\r\n")):
			return open + form + ")"
		}
	}
	if t.Word == "" {
		return open + ")"
	}
	form := escapeAtom(t.Word)
	if sp.lemmas && t.Lemma != "" {
		form += "-" + escapeAtom(t.Lemma)
	}
	return open + " " + form + ")"
}
