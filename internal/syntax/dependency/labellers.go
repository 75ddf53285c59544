package dependency

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// ByConfiguration names a relation as Collins (2003, §7.1) does: by the phrase in which a word
// meets its head, the head child, the dependent child, and the side on which that child
// stands. A subject is "S VP NP L".
var ByConfiguration = Labeller{Root: "ROOT", Attach: configuration}

// ByFunction names a relation by the dependent child's function in lower case, or else "dep".
var ByFunction = Labeller{Root: "root", Attach: function}

func configuration(phrase *corpus.Tree, head, dependent int) Relation {
	side := "R"
	if dependent < head {
		side = "L"
	}
	headLabel := phraseLabel(phrase.Children[head])
	dependentLabel := phraseLabel(phrase.Children[dependent])
	return Relation(phrase.Label + " " + headLabel + " " + dependentLabel + " " + side)
}

// phraseLabel returns "TAG" for any word, so that a tagging error does not also make the
// relation wrong.
func phraseLabel(node *corpus.Tree) string {
	if node.IsWord() {
		return "TAG"
	}
	return node.Label
}

// function returns the first part of the function that is not an index, as the 1 of SBJ-1 is.
func function(phrase *corpus.Tree, _, dependent int) Relation {
	isSeparator := func(r rune) bool { return r == '-' || r == '=' }
	for part := range strings.FieldsFuncSeq(phrase.Children[dependent].Function, isSeparator) {
		if strings.Trim(part, "0123456789") != "" {
			return Relation(strings.ToLower(part))
		}
	}
	return "dep"
}
