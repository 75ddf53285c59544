package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A sentence is one being checked.
type sentence struct {
	*Checker
	*corpus.Sentence
	profile  *profile.Profile // nil if labels are not checked
	findings []Finding
}

func (s *sentence) add(kind Kind, n *corpus.Tree, value, message string) {
	s.findings = append(s.findings, Finding{Kind: kind, Line: s.LineOf(n), Message: message, Node: n, Value: value})
}

// Contraction is the Value of the missing words that only the thesis counts.
const Contraction = "contraction"

// walk checks a subtree. compound is the word that it is part of, or nil.
func (s *sentence) walk(n, compound *corpus.Tree) {
	switch {
	case n.Empty:
		s.empty(n)
	case s.profile == nil:
	case n.IsWord():
		s.word(n, compound)
	default:
		s.phrase(n)
	}
	if n.Function != "" && s.profile != nil {
		s.function(n)
	}
	for _, c := range n.Children {
		s.walk(c, compound)
	}
	for _, p := range n.Parts {
		s.walk(p, n)
	}
	if slices.ContainsFunc(n.Parts, IsUntagged) {
		s.add(UntaggedPart, n, "", "parts of "+text.Quote(n.Word)+" have no tag")
	}
}

// IsUntagged reports whether a part of a compound is a word without a tag.
func IsUntagged(part *corpus.Tree) bool { return part.IsWord() && part.Label == "" && part.Word != "" }

func (s *sentence) empty(n *corpus.Tree) {
	switch silent := n.Label == "D" || n.Label == "P"; {
	case silent && s.Thesis:
		s.add(MissingWord, n, Contraction, "the empty "+n.Label+" of a contraction, which the thesis took for a missing word")
		s.findings[len(s.findings)-1].Discards = true
	case silent, n.Word != "", n == s.Tree, n.Label == "ID", n.Label == "CODE", n.Label == "METADATA":
	default:
		s.add(EmptyPhrase, n, n.Label, n.Label+" holds nothing")
	}
}

func (s *sentence) word(n, compound *corpus.Tree) {
	// Bracket dialects with the 28 tags still give compounds, their parts and
	// numbers a bare category.
	coarse := ftb.IsCat(n.Label) && s.profile.Root == "SENT" &&
		(compound != nil || len(n.Parts) > 0 || n.Label == "N" && strings.ContainsAny(n.Word, "0123456789"))
	if n.Label != "" && !s.profile.IsTag(n.Label) && !coarse {
		s.add(InvalidTag, n, n.Label, text.Quote(n.Word)+" has the tag "+n.Label+", which is not in "+s.profile.Name)
	}
	if s.File.Format != corpus.FTB || !ftb.IsCat(n.Label) {
		return
	}
	if !ftb.ValidSubcat(n.Label, n.Subcat) {
		s.add(BadMorphology, n, n.Label+" "+n.Subcat, text.Quote(n.Word)+" has subcat="+n.Subcat+", which a "+n.Label+" cannot have")
	} else if !ftb.ValidMorph(n.Label, n.Morph) {
		s.add(BadMorphology, n, n.Label+" "+n.Morph, text.Quote(n.Word)+" has mph="+n.Morph+", which a "+n.Label+" cannot have")
	}
}

func (s *sentence) phrase(n *corpus.Tree) {
	required := s.profile.Requires[n.Label]
	switch {
	case s.profile.IsPhrase(n.Label):
	case n == s.Tree && (n.Label == "ROOT" || n.Label == "TOP" || n.Label == "VROOT"):
	case s.profile.IsTag(n.Label):
		s.add(TagAsPhrase, n, n.Label, "the tag "+n.Label+" is used as a phrase over "+words(n))
	case n.Label == "":
		s.add(UnknownLabel, n, "", "the phrase "+words(n)+" has no label")
	default:
		s.add(UnknownLabel, n, n.Label, words(n)+" has the label "+n.Label+", which is not in "+s.profile.Name)
	}
	// A child whose own label is in doubt may be the head.
	heads := func(c *corpus.Tree) bool {
		contracted := len(c.Children) > 0 && c.Children[0].Label == "P+PRO" // auquel holds the preposition
		return contracted || slices.Contains(required, c.Label) || !s.profile.IsTag(c.Label) && !s.profile.IsPhrase(c.Label)
	}
	if len(required) > 0 && !slices.ContainsFunc(n.Children, heads) {
		s.add(Guideline, n, n.Label, "the "+n.Label+" "+words(n)+" has no "+s.describe(required[0]))
	}
}

func (s *sentence) describe(label string) string {
	if slices.Contains(s.profile.Verbs, label) {
		return "verb"
	}
	return cmp.Or(s.profile.Tags[label], s.profile.Phrases[label], label)
}

func words(n *corpus.Tree) string {
	return text.Quote(strings.Join(transform.Forms(n), " "))
}

// Functions cuts a node's function into those it is made of, without Penn indices.
func Functions(n *corpus.Tree) []string {
	all := strings.FieldsFunc(n.Function, func(r rune) bool { return r == '/' || r == '-' || r == '=' })
	return slices.DeleteFunc(all, func(f string) bool { return strings.Trim(f, "0123456789") == "" })
}

func (s *sentence) function(n *corpus.Tree) {
	if slices.Contains(s.profile.Functions, n.Function) {
		return
	}
	for _, f := range Functions(n) {
		if !slices.Contains(s.profile.Functions, f) {
			s.add(BadFunction, n, f, words(n)+" has the function "+f+", which is not in "+s.profile.Name)
		}
	}
}
