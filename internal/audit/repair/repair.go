// Package repair proposes the likely fix of a finding.
package repair

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// A Mender repairs one sentence, on a clone of its tree.
type Mender struct {
	edit.Editor
	// Tree is the tree with the repairs so far.
	Tree *corpus.Tree

	original *corpus.Tree
	parses   []*corpus.Tree
	clones   map[*corpus.Tree]*corpus.Tree
}

// New returns a mender. The parses, of which there may be none, are over the tree's words.
func New(e edit.Editor, tree *corpus.Tree, parses []*corpus.Tree) *Mender {
	m := &Mender{Editor: e, original: tree, parses: parses}
	m.Tree, m.clones = edit.Clone(tree)
	return m
}

// NeedsParses reports whether the models' opinion can change the fix of a finding.
func NeedsParses(f check.Finding) bool {
	return f.Kind == check.MissingTag || f.Kind == check.InvalidTag || f.Kind == check.UnknownLabel ||
		f.Kind == check.FloatingText && f.Node != nil && f.Node.Label == ""
}

// Mend applies the likely fix of a finding and says what it is, or returns "" if
// there is none. Broken markup needs no change to the tree: writing it mends it.
func (m *Mender) Mend(f check.Finding) string {
	n := m.clones[f.Node]
	if f.Kind == check.Malformed {
		return closing(f.Message)
	}
	if n == nil {
		return ""
	}
	defer edit.RefreshCompounds(m.Tree)
	switch f.Kind {
	case check.MissingTag, check.InvalidTag:
		return m.retag(f.Node, n)
	case check.FloatingText:
		if n.Label == "" {
			return m.retag(f.Node, n)
		}
		return "put " + text.Quote(n.Word) + " back in its word"
	case check.MissingWord:
		return m.restoreWord(n)
	case check.TagAsPhrase:
		return m.dissolve(n, "the false phrase "+n.Label)
	case check.UnknownLabel:
		return m.relabel(f.Node, n)
	case check.UntaggedPart:
		return m.tagParts(n)
	case check.EmptyPhrase:
		edit.Delete(m.Tree, n)
		return "remove the empty " + n.Label
	case check.BadFunction:
		return m.respellFunction(n, f.Value)
	case check.BadMorphology:
		return m.mendFeatures(n)
	default:
		return ""
	}
}

func closing(message string) string {
	if element, ok := strings.CutSuffix(message, " is never closed"); ok {
		return "close " + element + " as the tree shows"
	}
	return "write the markup again as the tree shows"
}

func (m *Mender) tags() []string { return slices.Sorted(maps.Keys(m.Profile.Tags)) }

// likeliestTag asks the models, and the corpus's usage where they differ or are silent.
func (m *Mender) likeliestTag(word *corpus.Tree) string {
	words := m.original.Words()
	i := slices.Index(words, word)
	if i < 0 {
		return m.Usage.Likeliest(m.tags(), word.Word)
	}
	var proposed []string
	for _, p := range m.parses {
		proposed = append(proposed, p.Words()[i].Label)
	}
	return m.RankTags(m.tags(), words, i, proposed)[0]
}

// retag prefers the tag that a bad one misspells, unless the word is never seen
// with it and the evidence points elsewhere.
func (m *Mender) retag(original, n *corpus.Tree) string {
	tag, bad := m.likeliestTag(original), n.Label
	if near := nearestLabel(bad, m.tags()); near != "" {
		seen, _ := m.Usage.Seen(n.Word, near)
		if seen > 0 || strings.EqualFold(near, bad) || near == ftb.Coarse(bad) {
			tag = near
		}
	}
	if subcat, morph := ftb.Implied(bad); tag == ftb.Coarse(bad) && m.Format == corpus.FTB {
		n.Subcat, n.Morph = cmp.Or(subcat, n.Subcat), cmp.Or(n.Morph, morph)
	}
	m.Retag(n, tag)
	return "tag " + text.Quote(n.Word) + " " + tag
}

// nearestLabel finds the label that bad is another name for, begins with (Dmp,
// ADVP), or mistypes.
func nearestLabel(bad string, labels []string) string {
	if bad == "" || slices.Contains(labels, ftb.Coarse(bad)) {
		return ftb.Coarse(bad)
	}
	prefix := ""
	for _, l := range labels {
		if strings.EqualFold(l, bad) {
			return l
		}
		if strings.HasPrefix(bad, l) && len(l) > len(prefix) {
			prefix = l
		}
	}
	if prefix != "" || len(bad) < 3 {
		return prefix
	}
	return text.Nearest(bad, labels)
}

func (m *Mender) restoreWord(n *corpus.Tree) string {
	switch {
	case n.Empty:
		return ""
	case n.Lemma == "":
		if len(m.Tree.Words()) == 1 {
			return ""
		}
		edit.Delete(m.Tree, n)
		return "remove the " + cmp.Or(n.Label, "word") + " that has no form"
	}
	n.Word = strings.ReplaceAll(cmp.Or(m.Usage.Form(n), n.Lemma), " ", "_")
	return "write " + text.Quote(n.Word) + ", from the lemma"
}

func (m *Mender) dissolve(n *corpus.Tree, what string) string {
	if !edit.Dissolve(m.Tree, n) {
		return ""
	}
	return "remove " + what
}

// relabel takes the label that a model gives the same words, then a near one. A
// phrase that the scheme has no name for, such as a VP, is removed.
func (m *Mender) relabel(original, n *corpus.Tree) string {
	phrases := slices.Sorted(maps.Keys(m.Profile.Phrases))
	label := nearestLabel(n.Label, phrases)
	if !strings.EqualFold(label, n.Label) {
		label = cmp.Or(m.proposedLabel(original), label)
	}
	if n == m.Tree {
		label = cmp.Or(m.Profile.Root, label)
	} else if label == m.Profile.Root {
		label = ""
	}
	if label == "" {
		return m.dissolve(n, "the phrase "+n.Label)
	}
	was := n.Label
	n.Label = label
	return "relabel " + cmp.Or(was, "the phrase") + " as " + label
}

func (m *Mender) proposedLabel(phrase *corpus.Tree) string {
	own := phrase.Words()
	if len(own) == 0 || phrase == m.original {
		return ""
	}
	start := slices.Index(m.original.Words(), own[0])
	for _, p := range m.parses {
		for n := range p.All() {
			// A label that a child already has over these words would only be doubled.
			doubled := len(phrase.Children) == 1 && phrase.Children[0].Label == n.Label
			if words := n.Words(); start >= 0 && n != p && !n.IsWord() && !doubled && len(words) == len(own) && words[0] == p.Words()[start] {
				return n.Label
			}
		}
	}
	return ""
}

func (m *Mender) tagParts(compound *corpus.Tree) string {
	var tags []string
	for i, p := range compound.Parts {
		if check.IsUntagged(p) {
			// The first part of a noun is seldom a verb: pouvoir, in pouvoir d'achat.
			p.Label = m.Usage.Likeliest(m.tags(), p.Word)
			if i == 0 && compound.Label == "N" && p.Label == "V" {
				p.Label = "N"
			}
			// A part has a bare category, and none of its own for a contraction.
			if m.Format == corpus.FTB {
				p.Label = ftb.Uncontracted(p.Label)
			}
		}
		tags = append(tags, p.Label)
	}
	return "tag the parts of " + text.Quote(compound.Word) + " " + strings.Join(tags, " ")
}

func (m *Mender) respellFunction(n *corpus.Tree, bad string) string {
	bare := func(s string) string { return strings.ToUpper(strings.ReplaceAll(s, "_", "")) }
	good := ""
	if i := slices.IndexFunc(m.Profile.Functions, func(f string) bool { return bare(f) == bare(bad) }); i >= 0 {
		good = m.Profile.Functions[i]
	} else if good = text.Nearest(bad, m.Profile.Functions); good == "" {
		return ""
	}
	n.Function = strings.Replace(n.Function, bad, good, 1)
	return "change the function " + bad + " to " + good
}

func (m *Mender) mendFeatures(n *corpus.Tree) string {
	seen, usual := m.Usage.Seen(n.Word, n.Label)
	if !ftb.ValidSubcat(n.Label, n.Subcat) {
		i := slices.IndexFunc(ftb.Subcats(n.Label), func(s string) bool { return strings.EqualFold(s, n.Subcat) })
		switch {
		case i >= 0:
			n.Subcat = ftb.Subcats(n.Label)[i]
		case seen > 0 && ftb.ValidSubcat(n.Label, usual.Subcat):
			n.Subcat = usual.Subcat
		default:
			n.Subcat = ""
		}
	}
	// The known slips are "ms ms", "P3s3s", "VKfs" and "ks".
	if !ftb.ValidMorph(n.Label, n.Morph) {
		first, _, _ := strings.Cut(n.Morph, " ")
		bare := strings.TrimPrefix(first, n.Label)
		guesses := []string{bare, strings.ToUpper(bare[:min(1, len(bare))]) + bare[min(1, len(bare)):], usual.Morph, bare[:min(3, len(bare))]}
		n.Morph = ""
		if i := slices.IndexFunc(guesses, func(g string) bool { return g != "" && ftb.ValidMorph(n.Label, g) }); i >= 0 {
			n.Morph = guesses[i]
		}
	}
	return "make " + text.Quote(n.Word) + " " + ftb.EE(n.Label, n.Subcat, n.Morph)
}
