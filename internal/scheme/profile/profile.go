// Package profile holds what ftbtui knows of a language and of an annotation
// scheme. All of it is data: see docs/profiles.md for the format.
package profile

import (
	"maps"
	"slices"
	"strings"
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
	// Requires lists, for a phrase, the labels of which at least one should be among its children.
	Requires map[string][]string
	// Splits divides tags into classes inside the parsers. Splits[tag][class] lists the words of a class.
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

	Roles           Roles
	Contractions    Contractions
	FineTags        FineTags        `toml:"fine_tags"`
	PennPunctuation PennPunctuation `toml:"penn_punctuation"`

	// Unscored lists the phrases that scores ignore. See Raised.
	Unscored []string `toml:"-"`

	source string
}

// Parser names the labels that some models treat specially.
type Parser struct {
	// Flat lists the phrases under which bigram-flat is the bigram model.
	Flat []string
	// Base is the phrase that --base-nps marks where it is not recursive.
	Base string
	// Nucleus is the phrase that bigram-vng marks where it holds one of Clitics.
	Nucleus string
	// Clitics lists tags, each alone or with one of its classes in Splits: "CL subject".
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

// Source returns the text of the profile as it was written, without the defaults. Model files
// store it, and the keys of caches hash it.
func (p *Profile) Source() string { return p.source }

// Raised returns the profile that scores trees as if their coordination were raised.
func (p *Profile) Raised() *Profile {
	raised := *p
	raised.Unscored = p.Roles.Coordination
	return &raised
}

// RaisedIf returns p.Raised() if raised is set, and otherwise p.
func (p *Profile) RaisedIf(raised bool) *Profile {
	if raised {
		return p.Raised()
	}
	return p
}

// AsThesis returns the profile with the thesis's head and argument rules. Of the splits, it
// keeps only those of punctuation and clitics. A profile without such rules is returned as it is.
func (p *Profile) AsThesis() *Profile {
	if len(p.Thesis.Heads) == 0 {
		return p
	}
	thesis := *p
	thesis.Heads = p.Thesis.Heads
	thesis.Arguments = Arguments{Always: p.Thesis.Arguments}
	thesis.Splits = maps.Clone(p.Splits)
	maps.DeleteFunc(thesis.Splits, func(tag string, _ map[string][]string) bool {
		isClassOfTag := func(clitic string) bool { return strings.HasPrefix(clitic, tag+" ") }
		return !p.IsPunctuation(tag) && !slices.ContainsFunc(p.Parser.Clitics, isClassOfTag)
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
