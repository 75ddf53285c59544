package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// Contraction is the Value of a MissingWord finding on the empty half of a contraction.
// Only Options.Thesis makes that a finding.
const Contraction = "contraction"

// A sentenceCheck collects what goes against the scheme in one sentence.
type sentenceCheck struct {
	checker  *Checker
	sentence *corpus.Sentence
	profile  *profile.Profile // nil if labels are not checked
	findings []Finding
}

func (c *sentenceCheck) add(kind Kind, n *corpus.Tree, value, format string, args ...any) {
	c.findings = append(c.findings, Finding{
		Kind:    kind,
		Line:    c.sentence.LineOf(n),
		Message: fmt.Sprintf(format, args...),
		Node:    n,
		Value:   value,
	})
}

// walk checks a subtree. compound is the word that it is part of, or nil.
func (c *sentenceCheck) walk(n, compound *corpus.Tree) {
	switch {
	case n.Empty:
		c.checkEmpty(n)
	case c.profile == nil:
		// Labels are not checked.
	case n.IsWord():
		c.checkTag(n, compound)
		c.checkFeatures(n)
	default:
		c.checkLabel(n)
		c.checkRequiredChild(n)
	}
	if n.Function != "" && c.profile != nil {
		c.checkFunction(n)
	}
	for _, child := range n.Children {
		c.walk(child, compound)
	}
	for _, part := range n.Parts {
		c.walk(part, n)
	}
	if slices.ContainsFunc(n.Parts, isUntagged) {
		c.add(UntaggedPart, n, "", "parts of %s have no tag", text.Quote(n.Word))
	}
}

// isUntagged reports whether a part of a compound is a word without a tag.
func isUntagged(part *corpus.Tree) bool { return part.IsWord() && part.Label == "" && part.Word != "" }

func (c *sentenceCheck) checkEmpty(n *corpus.Tree) {
	// Empty nodes are checked even in a file whose labels are not.
	p := cmp.Or(c.profile, c.checker.Profile)
	if p.IsEmptyHalf(n) {
		if c.checker.Thesis {
			const format = "the empty %s of a contraction, which the thesis took for a missing word"
			c.add(MissingWord, n, Contraction, format, n.Label)
			c.findings[len(c.findings)-1].Discards = true
		}
		return
	}
	isTrace := n.Word != ""
	if !isTrace && n != c.sentence.Tree && !slices.Contains(p.Roles.Metadata, n.Label) {
		c.add(EmptyPhrase, n, n.Label, "%s holds nothing", n.Label)
	}
}

func (c *sentenceCheck) checkTag(word, compound *corpus.Tree) {
	if word.Label == "" || c.profile.IsTag(word.Label) {
		return // the reader reports a missing tag
	}
	// Bracketed files with the 28 tags still give a bare category to compounds, to their parts
	// and to numbers.
	isNumber := word.Label == ftb.Noun && strings.ContainsAny(word.Word, "0123456789")
	mayHaveCategory := compound != nil || len(word.Parts) > 0 || isNumber
	if mayHaveCategory && c.profile.IsFTB() && ftb.IsCat(word.Label) {
		return
	}
	c.add(InvalidTag, word, word.Label,
		"%s has the tag %s, which is not in %s", text.Quote(word.Word), word.Label, c.profile.Name)
}

func (c *sentenceCheck) checkFeatures(word *corpus.Tree) {
	cat := word.Label
	if !ftb.IsCat(cat) || !c.sentence.File.Format.Traits().FTBScheme {
		return
	}
	const format = "%s has %s=%s, which a %s cannot have"
	switch {
	case !ftb.ValidSubcat(cat, word.Subcat):
		c.add(BadMorphology, word, cat+" "+word.Subcat, format, text.Quote(word.Word), "subcat", word.Subcat, cat)
	case !ftb.ValidMorph(cat, word.Morph):
		c.add(BadMorphology, word, cat+" "+word.Morph, format, text.Quote(word.Word), "mph", word.Morph, cat)
	}
}

func (c *sentenceCheck) checkLabel(phrase *corpus.Tree) {
	label := phrase.Label
	if c.profile.IsPhrase(label) || phrase == c.sentence.Tree && c.profile.IsWrapper(label) {
		return
	}
	words := quoteWords(phrase)
	switch {
	case c.profile.IsTag(label):
		c.add(TagAsPhrase, phrase, label, "the tag %s is used as a phrase over %s", label, words)
	case label == "":
		c.add(UnknownLabel, phrase, "", "the phrase %s has no label", words)
	default:
		c.add(UnknownLabel, phrase, label, "%s has the label %s, which is not in %s", words, label, c.profile.Name)
	}
}

// checkRequiredChild applies the profile's table [requires].
func (c *sentenceCheck) checkRequiredChild(phrase *corpus.Tree) {
	required := c.profile.Requires[phrase.Label]
	mayBeRequired := func(child *corpus.Tree) bool {
		// The preposition of "auquel" is inside the pronoun, one level down.
		startsFused := len(child.Children) > 0 && child.Children[0].Label == c.profile.Contractions.FusedPronoun
		if startsFused || slices.Contains(required, child.Label) {
			return true
		}
		// A label outside the scheme is reported elsewhere, and may be a typo for the required one.
		return !c.profile.IsTag(child.Label) && !c.profile.IsPhrase(child.Label)
	}
	if len(required) > 0 && !slices.ContainsFunc(phrase.Children, mayBeRequired) {
		c.add(Guideline, phrase, phrase.Label,
			"the %s %s has no %s", phrase.Label, quoteWords(phrase), c.describe(required[0]))
	}
}

func (c *sentenceCheck) describe(label string) string {
	if slices.Contains(c.profile.Verbs, label) {
		return "verb"
	}
	return cmp.Or(c.profile.Tags[label], c.profile.Phrases[label], label)
}

func quoteWords(n *corpus.Tree) string {
	return text.Quote(strings.Join(transform.Forms(n), " "))
}

// splitFunctions cuts a node's function, such as SUJ/OBJ or SBJ-TPC-1, into single
// functions. It leaves out the indices of Penn files.
func splitFunctions(n *corpus.Tree) []string {
	all := strings.FieldsFunc(n.Function, func(r rune) bool { return r == '/' || r == '-' || r == '=' })
	return slices.DeleteFunc(all, func(f string) bool { return strings.Trim(f, "0123456789") == "" })
}

func (c *sentenceCheck) checkFunction(n *corpus.Tree) {
	if slices.Contains(c.profile.Functions, n.Function) {
		return
	}
	for _, f := range splitFunctions(n) {
		if !slices.Contains(c.profile.Functions, f) {
			c.add(BadFunction, n, f, "%s has the function %s, which is not in %s", quoteWords(n), f, c.profile.Name)
		}
	}
}
