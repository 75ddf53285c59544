package transform

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// This file converts between the categories of the French Treebank's XML and the 28 tags.
// Package ftb defines both sets. The labels of phrases and functions come from the profile.

// FineTags gives a tree the 28 tags. The word that holds a contraction gets a contracted tag,
// and the functions of a verbal nucleus move to its clitics.
func FineTags(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	tree = mapNodes(tree, func(n *corpus.Tree) {
		if n.IsWord() {
			n.Label = ftb.Fine(n.Label, n.Subcat, n.Morph)
		}
	})
	var lastPreposition *corpus.Tree // which the next empty determiner belongs to
	afterEmptyPreposition := false
	for n := range tree.All() {
		switch {
		case n.Label == p.Roles.Nucleus:
			moveFunctionsToClitics(n, p.Roles.Subject)
		case n.Empty && n.Label == ftb.Determiner && lastPreposition != nil:
			lastPreposition.Label = ftb.PrepositionDeterminer
			lastPreposition = nil
		case n.Empty && n.Label == ftb.Preposition:
			afterEmptyPreposition = true
		case n.IsWord() && afterEmptyPreposition:
			afterEmptyPreposition = false
			if strings.HasPrefix(n.Label, ftb.Pronoun) {
				n.Label = ftb.PrepositionPronoun
			} else {
				n.Label = ftb.PrepositionDeterminer
			}
		case n.IsWord() && n.Label == ftb.Preposition:
			lastPreposition = n
		}
	}
	return tree
}

func isClitic(t *corpus.Tree) bool { return t.IsWord() && ftb.Coarse(t.Label) == ftb.Clitic }

// moveFunctionsToClitics gives the functions of a nucleus, such as SUJ/OBJ, to its clitics from
// left to right. If there are more clitics than functions, the reflexive ones get none. If there
// are too few clitics, the nucleus keeps its functions.
func moveFunctionsToClitics(nucleus *corpus.Tree, subject string) {
	functions := strings.Split(nucleus.Function, "/")
	clitics := slices.DeleteFunc(slices.Clone(nucleus.Children), func(c *corpus.Tree) bool { return !isClitic(c) })
	if len(clitics) > len(functions) {
		clitics = slices.DeleteFunc(clitics, func(c *corpus.Tree) bool { return c.Label == ftb.ReflexiveClitic })
	}
	if nucleus.Function == "" || len(clitics) < len(functions) {
		return
	}
	// A lone subject goes to the subject clitic, even if that is not the first: "le voit-il".
	subjectClitic := slices.IndexFunc(clitics, func(c *corpus.Tree) bool { return c.Label == ftb.SubjectClitic })
	if subjectClitic >= 0 && nucleus.Function == subject {
		clitics = clitics[subjectClitic:]
	}
	for i, function := range functions {
		clitics[i].Function = function
	}
	nucleus.Function = ""
}

// Categories turns the 28 tags into the categories of the XML, and what else a tag says into
// features. The functions of clitics move to their nucleus. Contracted tags stay, as in
// Sequoia's XML.
func Categories(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	return mapNodes(tree, func(n *corpus.Tree) {
		if n.IsWord() {
			subcat, morph := ftb.Implied(n.Label)
			n.Label = ftb.Coarse(n.Label)
			n.Subcat = cmp.Or(n.Subcat, subcat)
			n.Morph = cmp.Or(n.Morph, morph)
		}
		if n.Label == p.Roles.Nucleus && n.Function == "" {
			moveFunctionsToNucleus(n)
		}
	})
}

func moveFunctionsToNucleus(nucleus *corpus.Tree) {
	var functions []string
	for _, c := range nucleus.Children {
		if isClitic(c) && c.Function != "" {
			functions = append(functions, c.Function)
			c.Function = ""
		}
	}
	nucleus.Function = strings.Join(functions, "/")
}

// CoarseTags gives a tree the 13 tags, with an empty word for the hidden half of each contraction.
func CoarseTags(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	return mapNodes(Categories(tree, p), func(parent *corpus.Tree) {
		for _, child := range slices.Clone(parent.Children) {
			insertEmptyHalf(parent, child, p.Contractions.NounPhrase)
			cat := ftb.Uncontracted(child.Label)
			if cat != child.Label && !ftb.ValidSubcat(cat, child.Subcat) {
				child.Subcat = ""
			}
			child.Label = cat
		}
	})
}

// insertEmptyHalf adds the empty word of a contraction, if word is one. An empty preposition goes
// before the word. An empty determiner goes after it, inside the noun phrase if one follows.
func insertEmptyHalf(parent, word *corpus.Tree, nounPhrase string) {
	at := slices.Index(parent.Children, word)
	switch {
	case word.Label == ftb.PrepositionPronoun && ftb.HoldsPreposition(word.Word):
		parent.Children = slices.Insert(parent.Children, at, &corpus.Tree{Label: ftb.Preposition, Empty: true})
	case word.Label == ftb.PrepositionDeterminer && ftb.HoldsArticle(word.Word):
		determiner := &corpus.Tree{Label: ftb.Determiner, Lemma: ftb.ArticleLemma, Empty: true}
		following := parent.Children[at+1:]
		if len(following) > 0 && following[0].Label == nounPhrase && !following[0].Empty {
			following[0].Children = slices.Insert(following[0].Children, 0, determiner)
		} else {
			parent.Children = slices.Insert(parent.Children, at+1, determiner)
		}
	}
}
