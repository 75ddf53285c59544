// Package profile holds what ftbtui knows of a language and of an annotation
// scheme. All of it is data: see docs/profiles.md for the format.
package profile

import (
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// A Profile describes one annotation scheme.
type Profile struct {
	Version int
	Name    string
	// Root is the label of a tree's root, where the scheme has only one.
	Root string
	// Tags and Phrases give each label a description.
	Tags, Phrases map[string]string
	Functions     []string
	// Punctuation lists the tags that scores ignore.
	Punctuation  []string
	Verbs        []string
	Conjunctions []string
	// Universal lists the tags that each Universal Dependencies tag stands for.
	Universal map[string][]string
	// Requires lists, for a phrase, labels of which a child should have one.
	Requires map[string][]string
	// Splits refines tags inside the parsers: tag, then class, then its words.
	Splits map[string]map[string][]string
	// Heads gives, for each phrase, the rules that are tried in turn.
	Heads     map[string][]HeadRule
	Arguments Arguments
	Parser    Parser
	// Thesis holds the rules of Arun (2004), appendices A and B. See AsThesis.
	Thesis struct {
		Heads     map[string][]HeadRule
		Arguments []ArgumentRule
	}
	Tokenizer Tokenizer
	Errors    []ErrorClass
	// Unscored lists the phrases that scores ignore. See Raised.
	Unscored []string `toml:"-"`

	source string
}

// Parser names the labels that some models treat apart.
type Parser struct {
	// Flat lists the phrases under which bigram-flat is the bigram model.
	Flat []string
	// Base is the phrase that has a base form: NP.
	Base string
	// Nucleus is the phrase that bigram-vng marks where it holds one of Clitics.
	// Those are tags, or a tag and one of its classes: "CL subject".
	Nucleus string
	Clitics []string
}

// Tokenizer says how raw text is cut into the treebank's tokens.
type Tokenizer struct {
	// Elisions are cut from the front of a word, with their apostrophe.
	Elisions []string
	// Clitics are cut from the end of a word.
	Clitics []string
	// Abbreviations keep their full stop.
	Abbreviations []string
	// Unsplit words are left whole, whatever they begin or end with.
	Unsplit []string
	// Compounds are joined even if the training corpus lacks them.
	Compounds []string
	// Variants are the forms that may replace one another at the end of a compound.
	Variants [][]string
	// DigitGroups joins 12 000 into one token.
	DigitGroups bool `toml:"digit_groups"`
}

// Source returns the text of the profile, which Parse reads back.
func (p *Profile) Source() string { return p.source }

// Raised returns the profile that scores trees as if their coordination were raised.
func (p *Profile) Raised() *Profile {
	raised := *p
	raised.Unscored = []string{"COORD"}
	return &raised
}

// RaisedIf returns Raised, or else p.
func (p *Profile) RaisedIf(raised bool) *Profile {
	if raised {
		return p.Raised()
	}
	return p
}

// AsThesis returns the profile with the thesis's head and argument rules, if it
// has them, and with no classes of tags but those of punctuation and clitics.
func (p *Profile) AsThesis() *Profile {
	if len(p.Thesis.Heads) == 0 {
		return p
	}
	thesis := *p
	thesis.Heads, thesis.Arguments = p.Thesis.Heads, Arguments{Always: p.Thesis.Arguments}
	thesis.Splits = maps.Clone(p.Splits)
	maps.DeleteFunc(thesis.Splits, func(tag string, _ map[string][]string) bool {
		return !p.IsPunctuation(tag) && !slices.ContainsFunc(p.Parser.Clitics, func(c string) bool { return strings.HasPrefix(c, tag+" ") })
	})
	return &thesis
}

// IsTag reports whether label is a part of speech of the scheme.
func (p *Profile) IsTag(label string) bool {
	_, ok := p.Tags[label]
	return ok
}

// IsPhrase reports whether label is a phrase label of the scheme.
func (p *Profile) IsPhrase(label string) bool {
	_, ok := p.Phrases[label]
	return ok
}

// IsPunctuation reports whether tag is one of punctuation.
func (p *Profile) IsPunctuation(tag string) bool { return slices.Contains(p.Punctuation, tag) }

// Detect returns the built-in profile that knows most of the labels in the
// sentences.
func Detect(sentences []*corpus.Sentence) *Profile {
	return Best(CountLabels(sentences))
}

// Best returns the built-in profile that knows most of the labels.
func Best(labels map[string]int) *Profile {
	return slices.MaxFunc(builtins(), func(a, b *Profile) int { return a.Known(labels) - b.Known(labels) })
}

// CountLabels counts the labels in a sample of the sentences.
func CountLabels(sentences []*corpus.Sentence) map[string]int {
	const enough = 100
	count := map[string]int{}
	for i := 0; i < len(sentences); i += max(1, len(sentences)/enough) {
		for n := range sentences[i].Tree.All() {
			if !n.Empty && len(n.Parts) == 0 { // a compound may have a coarser tag
				count[n.Label]++
			}
		}
	}
	return count
}

// Known sums the counts of the labels that are in the scheme.
func (p *Profile) Known(labels map[string]int) (known int) {
	for label, n := range labels {
		if p.IsTag(label) || p.IsPhrase(label) {
			known += n
		}
	}
	return known
}
