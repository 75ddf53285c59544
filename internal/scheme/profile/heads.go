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
	*r = HeadRule{fromRight: fields[0] == "right", labels: fields[1:]}
	return nil
}

// Head returns the index of the head among the children of a phrase.
func (p *Profile) Head(phrase *corpus.Tree) int {
	for _, rule := range p.Heads[phrase.Label] {
		if i := p.findChild(phrase.Children, rule); i >= 0 {
			return i
		}
	}
	return max(0, p.findChild(phrase.Children, HeadRule{}))
}

// HeadWord follows the heads down from a node, and returns the leaf that it reaches.
func (p *Profile) HeadWord(node *corpus.Tree) *corpus.Tree {
	for len(node.Children) > 0 {
		node = node.Children[p.Head(node)]
	}
	return node
}

// findChild returns the index of the child that a rule picks, or -1.
func (p *Profile) findChild(children []*corpus.Tree, rule HeadRule) int {
	for i := range children {
		if rule.fromRight {
			i = len(children) - 1 - i
		}
		if c := children[i]; !c.Empty && p.matches(c.Label, rule.labels) {
			return i
		}
	}
	return -1
}

// matches reports whether a label is one of labels. No labels means any label but punctuation.
func (p *Profile) matches(label string, labels []string) bool {
	if len(labels) == 0 {
		return !p.IsPunctuation(label)
	}
	return slices.Contains(labels, label)
}
