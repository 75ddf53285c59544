package profile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// A HeadRule picks the first child, from one side, that has any of its labels.
// Without labels it picks the first child that is not punctuation.
type HeadRule struct {
	fromRight bool
	labels    []string
}

// UnmarshalText reads a rule such as "left NC NPP".
func (r *HeadRule) UnmarshalText(rule []byte) error {
	fields := strings.Fields(string(rule))
	if len(fields) == 0 || fields[0] != "left" && fields[0] != "right" {
		return fmt.Errorf("the head rule %q must start with left or right", rule)
	}
	*r = HeadRule{fields[0] == "right", fields[1:]}
	return nil
}

// Head returns the index of the head among the children of a phrase.
func (p *Profile) Head(phrase *corpus.Tree) int {
	for _, rule := range p.Heads[phrase.Label] {
		if i := p.find(phrase.Children, rule); i >= 0 {
			return i
		}
	}
	return max(0, p.find(phrase.Children, HeadRule{}))
}

func (p *Profile) find(children []*corpus.Tree, rule HeadRule) int {
	for i := range children {
		if rule.fromRight {
			i = len(children) - 1 - i
		}
		if c := children[i]; !c.Empty && p.among(c.Label, rule.labels) {
			return i
		}
	}
	return -1
}

func (p *Profile) among(label string, labels []string) bool {
	if len(labels) == 0 {
		return !p.IsPunctuation(label)
	}
	return slices.Contains(labels, label)
}

// Arguments says which children of a phrase are arguments of its head.
type Arguments struct {
	// Functions mark a phrase as an argument.
	Functions []string
	// Always holds the rules for arguments that bear no function.
	Always []ArgumentRule
	// Guessed holds the rules that stand in for Functions in a corpus without any.
	Guessed []ArgumentRule
}

// An ArgumentRule marks the nearest child, on one side of the head, that has any
// of its labels. Without labels it marks the nearest that is not punctuation.
type ArgumentRule struct {
	Parents []string
	Side    string
	Labels  []string
	// Farthest marks the last such child instead.
	Farthest bool
}

// MarkArguments reports, for each child of a phrase, whether it is an argument.
// byFunction says whether the corpus has functions to go by.
func (p *Profile) MarkArguments(phrase *corpus.Tree, head int, byFunction bool) []bool {
	marks := make([]bool, len(phrase.Children))
	p.applyRules(p.Arguments.Always, phrase, head, marks)
	if !byFunction {
		p.applyRules(p.Arguments.Guessed, phrase, head, marks)
		return marks
	}
	for i, c := range phrase.Children {
		marks[i] = marks[i] || i != head && !c.IsWord() && p.HasArgumentFunction(c)
	}
	return marks
}

// HasArgumentFunction reports whether a node's function is that of an argument.
func (p *Profile) HasArgumentFunction(t *corpus.Tree) bool {
	for f := range strings.FieldsFuncSeq(t.Function, func(r rune) bool { return r == '-' || r == '=' }) {
		if slices.Contains(p.Arguments.Functions, f) {
			return true
		}
	}
	return false
}

func (p *Profile) applyRules(rules []ArgumentRule, phrase *corpus.Tree, head int, marks []bool) {
	for _, rule := range rules {
		if !slices.Contains(rule.Parents, phrase.Label) {
			continue
		}
		step := 1
		if rule.Side == "left" {
			step = -1
		}
		found := -1
		for i := head + step; i >= 0 && i < len(marks) && (found < 0 || rule.Farthest); i += step {
			if p.among(phrase.Children[i].Label, rule.Labels) {
				found = i
			}
		}
		if found >= 0 {
			marks[found] = true
		}
	}
}
