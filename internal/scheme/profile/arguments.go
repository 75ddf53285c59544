package profile

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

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
		if i != head && !c.IsWord() && p.HasArgumentFunction(c) {
			marks[i] = true
		}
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

// applyRules marks the child that each rule picks.
func (p *Profile) applyRules(rules []ArgumentRule, phrase *corpus.Tree, head int, marks []bool) {
	for _, rule := range rules {
		if !slices.Contains(rule.Parents, phrase.Label) {
			continue
		}
		if i := p.findArgument(phrase.Children, head, rule); i >= 0 {
			marks[i] = true
		}
	}
}

// findArgument returns the index of the child that a rule picks, or -1.
func (p *Profile) findArgument(children []*corpus.Tree, head int, rule ArgumentRule) int {
	step := 1
	if rule.Side == "left" {
		step = -1
	}
	found := -1
	for i := head + step; i >= 0 && i < len(children); i += step {
		if p.matches(children[i].Label, rule.Labels) {
			found = i
			if !rule.Farthest {
				break
			}
		}
	}
	return found
}
