package transform

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// Leaves returns the words and empty elements under t in order, with the parts of
// a compound in its place.
func Leaves(t *corpus.Tree) (leaves []*corpus.Tree) {
	for n := range AllWithParts(t) {
		if len(n.Children)+len(n.Parts) == 0 {
			leaves = append(leaves, n)
		}
	}
	return leaves
}

// AllWithParts is Tree.All, entering compounds too.
func AllWithParts(t *corpus.Tree) iter.Seq[*corpus.Tree] {
	return func(yield func(*corpus.Tree) bool) { walkParts(t, yield) }
}

func walkParts(t *corpus.Tree, yield func(*corpus.Tree) bool) bool {
	more := yield(t)
	for _, under := range [...][]*corpus.Tree{t.Children, t.Parts} {
		for i := 0; more && i < len(under); i++ {
			more = walkParts(under[i], yield)
		}
	}
	return more
}

// changed returns a copy of tree after f has changed each node, parts included.
func changed(tree *corpus.Tree, f func(*corpus.Tree)) *corpus.Tree {
	tree = tree.Clone()
	for n := range AllWithParts(tree) {
		f(n)
	}
	return tree
}

// WithoutFunctions returns tree with bare categories.
func WithoutFunctions(tree *corpus.Tree) *corpus.Tree {
	return changed(tree, func(n *corpus.Tree) { n.Function = "" })
}

// RaiseCoordination replaces each coordinated phrase with its children (Arun 2004, §4.1.4).
// This cannot be undone.
func RaiseCoordination(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	return Splice(tree, func(_, phrase *corpus.Tree) bool { return p.IsCoordination(phrase.Label) })
}

// WithParts gives parts, without tags, to the compounds that are one token with underscores.
func WithParts(tree *corpus.Tree) *corpus.Tree {
	tree = tree.Clone()
	for _, w := range tree.Words() {
		if forms := strings.Split(w.Word, "_"); len(w.Parts) == 0 && len(forms) > 1 && !slices.Contains(forms, "") {
			for _, form := range forms {
				w.Parts = append(w.Parts, &corpus.Tree{Word: form})
			}
		}
	}
	return tree
}

// ContractCompounds forgets the parts of compounds.
func ContractCompounds(tree *corpus.Tree) *corpus.Tree {
	return changed(tree, func(n *corpus.Tree) { n.Parts = nil })
}

// CompoundSuffix ends the label of an expanded compound.
const CompoundSuffix = "Cmp"

// ExpandCompounds makes each compound a phrase, such as PCmp, over its parts. A
// part without a tag takes the compound's (Arun 2004, §4.1.2).
func ExpandCompounds(tree *corpus.Tree) *corpus.Tree {
	return changed(WithParts(tree), func(n *corpus.Tree) {
		if len(n.Parts) == 0 {
			return
		}
		for _, p := range n.Parts {
			p.Label = cmp.Or(p.Label, n.Label)
		}
		*n = corpus.Tree{Label: n.Label + CompoundSuffix, Function: n.Function, Children: n.Parts}
	})
}

var pennPunctuation = map[string]string{
	".": ".", "!": ".", "?": ".", "(*)": ".", ",": ",", "(": "-LRB-", "[": "-LRB-", ")": "-RRB-", "]": "-RRB-",
	`"`: "''", "»": "''", "”": "''", "'": "''", "«": "``", "“": "``",
}

// PennPunctuation replaces PONCT with the Penn Treebank's tags (Arun 2004, table 4.1).
func PennPunctuation(tree *corpus.Tree) *corpus.Tree {
	return changed(tree, func(n *corpus.Tree) {
		if n.Label == "PONCT" && n.IsWord() {
			n.Label = cmp.Or(pennPunctuation[n.Word], ":")
		}
	})
}

// FineTags gives a tree the 28 tags. The empty half of a contraction becomes P+D
// or P+PRO on the other half, and a VN's functions go to its clitics.
func FineTags(tree *corpus.Tree) *corpus.Tree {
	tree = changed(tree, func(n *corpus.Tree) {
		if n.IsWord() {
			n.Label = ftb.Fine(n.Label, n.Subcat, n.Morph)
		}
	})
	var before *corpus.Tree // the last preposition that may hold an article
	silentP := false
	for n := range tree.All() {
		switch {
		case n.Label == "VN":
			dealFunctions(n)
		case n.Empty && n.Label == "D" && before != nil:
			before.Label, before = "P+D", nil
		case n.Empty && n.Label == "P":
			silentP = true
		case n.IsWord() && silentP:
			silentP = false
			if strings.HasPrefix(n.Label, "PRO") {
				n.Label = "P+PRO"
			} else {
				n.Label = "P+D"
			}
		case n.IsWord() && n.Label == "P":
			before = n
		}
	}
	return tree
}

func isClitic(t *corpus.Tree) bool { return t.IsWord() && ftb.Coarse(t.Label) == "CL" }

// dealFunctions goes from the left. Where clitics outnumber functions, the
// reflexive ones go without. If that does not settle it, the VN keeps them.
func dealFunctions(vn *corpus.Tree) {
	functions := strings.Split(vn.Function, "/")
	clitics := slices.DeleteFunc(slices.Clone(vn.Children), func(c *corpus.Tree) bool { return !isClitic(c) })
	if len(clitics) > len(functions) {
		clitics = slices.DeleteFunc(clitics, func(c *corpus.Tree) bool { return c.Label == "CLR" })
	}
	if vn.Function == "" || len(clitics) < len(functions) {
		return
	}
	if i := slices.IndexFunc(clitics, func(c *corpus.Tree) bool { return c.Label == "CLS" }); i >= 0 && slices.Equal(functions, []string{"SUJ"}) {
		clitics = clitics[i:]
	}
	for i, f := range functions {
		clitics[i].Function = f
	}
	vn.Function = ""
}

// Categories is the inverse of FineTags, as far as the XML goes: what a tag
// implies becomes features. P+D and P+PRO stay, as in Sequoia's XML.
func Categories(tree *corpus.Tree) *corpus.Tree {
	return changed(tree, func(n *corpus.Tree) {
		if n.IsWord() {
			subcat, morph := ftb.Implied(n.Label)
			n.Label, n.Subcat, n.Morph = ftb.Coarse(n.Label), cmp.Or(n.Subcat, subcat), cmp.Or(n.Morph, morph)
		}
		if n.Label != "VN" || n.Function != "" {
			return
		}
		var functions []string
		for _, c := range n.Children {
			if isClitic(c) && c.Function != "" {
				functions, c.Function = append(functions, c.Function), ""
			}
		}
		n.Function = strings.Join(functions, "/")
	})
}

// CoarseTags gives a tree the 13 tags, with an empty word for half of each contraction.
func CoarseTags(tree *corpus.Tree) *corpus.Tree {
	return changed(Categories(tree), func(n *corpus.Tree) {
		for _, c := range slices.Clone(n.Children) {
			i := slices.Index(n.Children, c)
			holder, at, silent := n, i, &corpus.Tree{Empty: true}
			switch {
			case c.Label == "P+PRO" && ftb.HoldsPreposition(c.Word):
				silent.Label = "P"
			case c.Label == "P+D" && ftb.HoldsArticle(c.Word):
				silent.Label, silent.Lemma, at = "D", "le", i+1
				if at < len(n.Children) && n.Children[at].Label == "NP" && !n.Children[at].Empty {
					holder, at = n.Children[at], 0
				}
			}
			if cat := ftb.Uncontracted(c.Label); cat != c.Label && !ftb.ValidSubcat(cat, c.Subcat) {
				c.Subcat = ""
			}
			c.Label = ftb.Uncontracted(c.Label)
			if silent.Label != "" {
				holder.Children = slices.Insert(holder.Children, at, silent)
			}
		}
	})
}

// BareFunction returns a node's function without the indices of Penn files, whose
// traces a parse does not have.
func BareFunction(n *corpus.Tree) string {
	if !strings.ContainsAny(n.Function, "0123456789") {
		return n.Function
	}
	parts := strings.FieldsFunc(n.Function, func(r rune) bool { return r == '-' || r == '=' })
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return strings.Trim(part, "0123456789") == "" }), "-")
}
