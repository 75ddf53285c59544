package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Repairer applies the likely fixes of one sentence's findings, to a clone of its tree.
//
// A fix is a guess from the tree alone. Whoever saves it should write the tree to its source,
// check the result again, and refuse the fix if it has added an error.
type Repairer struct {
	// Tree is the tree with the repairs so far.
	Tree *corpus.Tree

	editor   edit.Editor
	original *corpus.Tree
	parses   []*corpus.Tree
	clones   map[*corpus.Tree]*corpus.Tree // from the nodes of original to those of Tree
}

// NewRepairer prepares to repair a tree. The parses, of which there may be none, are over the
// tree's words.
func NewRepairer(e edit.Editor, tree *corpus.Tree, parses []*corpus.Tree) *Repairer {
	clone, clones := edit.Clone(tree)
	return &Repairer{Tree: clone, editor: e, original: tree, parses: parses, clones: clones}
}

// NeedsParses reports whether the models' parses can change the fix of the finding.
func (f Finding) NeedsParses() bool {
	switch f.Kind {
	case MissingTag, InvalidTag, UnknownLabel:
		return true
	case FloatingText:
		return f.Node != nil && f.Node.Label == ""
	default:
		return false
	}
}

// Repair applies the likely fix of a finding and describes it. It returns "" if there is none.
// Broken markup and floating text need no change to the tree: writing the tree repairs them.
func (r *Repairer) Repair(f Finding) string {
	if f.Kind == Malformed {
		if f.Unclosed != "" {
			return "close " + f.Unclosed + " as the tree shows"
		}
		return "write the markup again as the tree shows"
	}
	n := r.clones[f.Node]
	if n == nil {
		return ""
	}
	defer edit.RefreshCompounds(r.Tree)
	switch f.Kind {
	case MissingTag, InvalidTag:
		return r.retag(f.Node, n)
	case FloatingText:
		if n.Label == "" {
			return r.retag(f.Node, n)
		}
		return "put " + text.Quote(n.Word) + " back in its word"
	case MissingWord:
		return r.restoreWord(n)
	case TagAsPhrase:
		return r.dissolve(n, "the false phrase "+n.Label)
	case UnknownLabel:
		return r.relabel(f.Node, n)
	case UntaggedPart:
		return r.tagParts(n)
	case EmptyPhrase:
		edit.Delete(r.Tree, n)
		return "remove the empty " + n.Label
	case BadFunction:
		return r.respellFunction(n, f.Value)
	case BadMorphology:
		return r.repairFeatures(n)
	default:
		return ""
	}
}

// dissolve removes a phrase, which the description calls what. The root has no such fix.
func (r *Repairer) dissolve(phrase *corpus.Tree, what string) string {
	if !edit.Dissolve(r.Tree, phrase) {
		return ""
	}
	return "remove " + what
}

// relabel fixes a label that is outside the scheme. In order, it prefers the same label in
// another case, the label that a parse gives the same words, and a label spelt like it. If there
// is none, as for a VP in the French Treebank, the phrase is removed.
func (r *Repairer) relabel(original, phrase *corpus.Tree) string {
	p := r.editor.Profile
	label := nearestLabel(phrase.Label, slices.Sorted(maps.Keys(p.Phrases)))
	if !strings.EqualFold(label, phrase.Label) {
		label = cmp.Or(r.parsedLabel(original), label)
	}
	// The root, and only the root, has the root's label.
	if phrase == r.Tree {
		label = cmp.Or(p.Root, label)
	} else if label == p.Root {
		label = ""
	}
	if label == "" {
		return r.dissolve(phrase, "the phrase "+phrase.Label)
	}
	description := "relabel " + cmp.Or(phrase.Label, "the phrase") + " as " + label
	phrase.Label = label
	return description
}

// parsedLabel returns the first label that a parse gives the words of a phrase, or "".
func (r *Repairer) parsedLabel(phrase *corpus.Tree) string {
	words := phrase.Words()
	if len(words) == 0 || phrase == r.original {
		return ""
	}
	start := slices.Index(r.original.Words(), words[0])
	if start < 0 {
		return "" // the phrase is inside a compound
	}
	wanted := span.Span{Start: start, End: start + len(words)}
	for _, parse := range r.parses {
		spans := span.Of(parse)
		for n := range parse.All() {
			// Taking the label of the phrase's only child would give the same phrase twice.
			repeatsChild := len(phrase.Children) == 1 && phrase.Children[0].Label == n.Label
			if spans[n] == wanted && n != parse && !n.IsWord() && !repeatsChild {
				return n.Label
			}
		}
	}
	return ""
}

// nearestLabel guesses which of labels was meant by bad, or returns "". In order, it tries bad's
// category, bad in another case, the longest label that bad starts with (D for Dmp), and a typo.
func nearestLabel(bad string, labels []string) string {
	if bad == "" || slices.Contains(labels, ftb.Coarse(bad)) {
		return ftb.Coarse(bad)
	}
	prefix := ""
	for _, label := range labels {
		if strings.EqualFold(label, bad) {
			return label
		}
		if strings.HasPrefix(bad, label) && len(label) > len(prefix) {
			prefix = label
		}
	}
	const shortestTypo = 3 // a shorter label is near to too many others
	if prefix != "" || len(bad) < shortestTypo {
		return prefix
	}
	return text.Nearest(bad, labels)
}

// respellFunction replaces a bad function with the one that differs only in case and
// underscores, or else with the nearest.
func (r *Repairer) respellFunction(n *corpus.Tree, bad string) string {
	functions := r.editor.Profile.Functions
	normalise := func(s string) string { return strings.ToUpper(strings.ReplaceAll(s, "_", "")) }
	good := text.Nearest(bad, functions)
	if i := slices.IndexFunc(functions, func(f string) bool { return normalise(f) == normalise(bad) }); i >= 0 {
		good = functions[i]
	}
	if good == "" {
		return ""
	}
	n.Function = strings.Replace(n.Function, bad, good, 1)
	return "change the function " + bad + " to " + good
}
