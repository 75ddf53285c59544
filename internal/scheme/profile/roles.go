package profile

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
)

// The types of this file name the labels that the program treats specially. Each key that a
// profile leaves out has the value of builtin/defaults.toml.

// Roles names the labels that have a fixed role in checks, repairs and conversions.
type Roles struct {
	// Coordination lists the phrases that raising coordination removes.
	Coordination []string
	// Wrappers lists the labels of a node that only wraps the real root of a tree.
	Wrappers []string
	// Metadata lists the labels of nodes that may hold no word, such as a sentence's id.
	Metadata []string
	// Traces lists the tags of the empty elements that a conversion keeps where it can.
	Traces []string
	// Nucleus is the phrase that bears the functions of its clitics when tags are coarse.
	Nucleus string
	// Subject is the function of a subject clitic.
	Subject string
	// Noun and Verb are tags. A repair does not tag the first part of a compound Noun as a Verb.
	Noun, Verb string
}

// Contractions describes words such as "du" and "auquel", which fuse a preposition with the
// next word. A corpus may write the hidden half as an empty element.
type Contractions struct {
	// Preposition and Determiner are the tags of those empty elements.
	Preposition, Determiner string
	// NounPhrase is the phrase that an empty determiner opens.
	NounPhrase string `toml:"noun_phrase"`
	// FusedPronoun is the tag of a pronoun that includes its preposition.
	FusedPronoun string `toml:"fused_pronoun"`
}

// FineTags relates a finer tag set, which a model trained elsewhere may use, to the scheme's own.
type FineTags struct {
	// Marker is a tag of the finer set. A scheme that has it is itself that set.
	Marker string
	// Categories gives the coarse tag of each fine one.
	Categories map[string]string
}

// PennPunctuation says how punctuation gets the Penn Treebank's tags.
type PennPunctuation struct {
	// Replaces lists the tags that give way.
	Replaces []string
	// Marks gives the new tag of each mark, and Other that of any mark that it lacks.
	Marks map[string]string
	Other string
}

// IsCoordination reports whether raising coordination removes the phrases with this label.
func (p *Profile) IsCoordination(label string) bool {
	return slices.Contains(p.Roles.Coordination, label)
}

// IsWrapper reports whether a root with this label only wraps the real root.
func (p *Profile) IsWrapper(label string) bool { return slices.Contains(p.Roles.Wrappers, label) }

// IsEmptyHalf reports whether a node is the empty half of a contraction.
func (p *Profile) IsEmptyHalf(node *corpus.Tree) bool {
	return p.IsEmptyDeterminer(node) || node.Empty && node.Label == p.Contractions.Preposition
}

// IsEmptyDeterminer reports whether a node is the empty determiner of a contraction.
func (p *Profile) IsEmptyDeterminer(node *corpus.Tree) bool {
	return node.Empty && node.Label == p.Contractions.Determiner
}

// OwnTag returns what the scheme writes for a tag of the finer set: its category, unless
// the scheme is that set. Any other tag is returned as it is.
func (p *Profile) OwnTag(tag string) string {
	category, isFine := p.FineTags.Categories[tag]
	if !isFine || p.IsTag(p.FineTags.Marker) {
		return tag
	}
	return category
}

// IsFTB reports whether the scheme is the French Treebank's or an adaptation of it, judging
// by its root.
func (p *Profile) IsFTB() bool { return p.Root == ftb.Sentence }

// roleLabels lists the labels that the keys of this file take from the scheme.
func (p *Profile) roleLabels() []string {
	single := []string{
		p.Roles.Nucleus, p.Roles.Noun, p.Roles.Verb,
		p.Contractions.Preposition, p.Contractions.Determiner, p.Contractions.NounPhrase, p.Contractions.FusedPronoun,
	}
	return slices.Concat(p.Roles.Coordination, single, p.PennPunctuation.Replaces)
}
