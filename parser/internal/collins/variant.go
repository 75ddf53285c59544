package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A Memory says what the probability of a modifier depends on in the modifier before it.
type Memory uint8

// The kinds of memory.
const (
	// Class is whether it was a conjunction, punctuation or neither (Arun, eq. 4.28).
	Class Memory = iota
	// Label is its label (eq. 4.29).
	Label
	// FlatLabel is Label under the profile's flat phrases, and Class elsewhere.
	FlatLabel
	// Sister is its label, tag and word, which replace the head's (eq. 4.26).
	Sister
)

// A Variant is what sets one model apart from the others.
type Variant struct {
	Memory Memory
	// Subcats marks arguments, and has a head choose a frame of them (Model 2).
	Subcats bool
	// Clitics tells apart the verbal nuclei that hold their subject (VNG, §4.5.8).
	Clitics bool
	// BaseNPs gives the NPs without an NP child the Sister memory (NPB, §4.5.3.1).
	BaseNPs bool
	// Smoothing is the factor of eq. 4.25.
	Smoothing float32
	// Rare is the count below which a word is known only by its spelling.
	Rare int
}

// The classes by which a variant may split a phrase label.
const (
	baseClass   = "base"
	cliticClass = "clitic"
)

// symbols returns the options that give the symbol table the variant's private labels.
func (v Variant) symbols(p *profile.Profile) symbols.Options {
	opts := symbols.Options{Splits: true, Rare: v.Rare, Private: map[string][]string{}}
	if v.BaseNPs {
		opts.Private[p.Parser.Base] = []string{baseClass}
	}
	if v.Clitics {
		opts.Private[p.Parser.Nucleus] = append(opts.Private[p.Parser.Nucleus], cliticClass)
	}
	return opts
}

// A label numbers a tag, a phrase or one of the symbols below. Tags come first.
type label = uint16

// Symbols that are in no tree. Model files hold these numbers.
const (
	top         label = 1023 - iota // the parent of a root
	stop                            // the modifier that ends a side
	start                           // stands for the previous modifier, next to the head
	conjunction                     // the classes of previous modifier
	punctuation
	other
	none // no label

	labelBits = 10
)

// traits are what the variant and the profile say of a label.
type traits struct {
	plain  label // without its private class, if it is a phrase
	class  label // conjunction, punctuation or other
	memory Memory
	verb   bool // it is the tag of a verb
	clitic bool // it is the tag of a subject clitic
}

// describeLabels fills in the traits of each label, and finds the private ones.
func (m *Model) describeLabels() {
	p := m.Profile
	m.traits = make([]traits, 1<<labelBits)
	for id, name := range m.Names {
		public := m.Public(id)
		t := traits{plain: label(id), class: other, memory: m.Memory}
		if m.IsTag(id) {
			t.verb = slices.Contains(p.Verbs, public)
			t.clitic = slices.Contains(p.Parser.Clitics, name)
			if m.IsPunctuation(id) {
				t.class = punctuation
			} else if slices.Contains(p.Conjunctions, public) {
				t.class = conjunction
			}
		} else if plain, ok := m.Phrase(public); ok {
			t.plain = label(plain)
		}
		if t.memory == FlatLabel {
			t.memory = Class
			if slices.Contains(p.Parser.Flat, public) {
				t.memory = Label
			}
		}
		m.traits[id] = t
	}
	m.baseNP = m.findPrivate(p.Parser.Base, baseClass)
	m.cliticVN = m.findPrivate(p.Parser.Nucleus, cliticClass)
	if m.baseNP != none {
		m.traits[m.baseNP].memory = Sister
	}
}

// findPrivate returns the label of a class of phrase, or none if the grammar lacks it.
func (m *Model) findPrivate(phrase, class string) label {
	if id, ok := m.Phrase(phrase + symbols.Mark + class); ok {
		return label(id)
	}
	return none
}

func (m *Model) isTag(l label) bool { return m.IsTag(int(l)) }

// phrases returns the number of phrase labels.
func (m *Model) phrases() int { return len(m.Names) - m.TagCount }

// bySister reports whether a phrase's modifiers depend on their sister, and not on its head.
func (m *Model) bySister(parent label) bool { return m.traits[parent].memory == Sister }

// begin returns the state in which a side starts.
func (m *Model) begin(parent, head label, f frame, side side) state {
	if m.bySister(parent) {
		return state{parent: parent, head: head, prev: head, side: side}
	}
	return state{parent: parent, head: head, prev: start, frame: f, side: side}
}

// after returns the state that follows a modifier.
func (m *Model) after(s state, modifier label, hasVerb bool, remaining frame) state {
	s.prev = modifier
	switch m.traits[s.parent].memory {
	case Sister:
		return s
	case Class:
		s.prev = m.traits[modifier].class
	case Label, FlatLabel:
	}
	s.frame = remaining
	s.verb = s.verb || hasVerb
	return s
}
