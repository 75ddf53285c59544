package profile

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

func (p *Profile) validate() error {
	switch {
	case p.Version < 1:
		return fmt.Errorf("the profile must start with version = %d", version)
	case len(p.Tags) == 0 || len(p.Phrases) == 0:
		return errors.New("the profile needs [tags] and [phrases]")
	}
	for _, rule := range p.argumentRules() {
		if rule.Side != "left" && rule.Side != "right" {
			return fmt.Errorf("an argument's side is left or right, not %q", rule.Side)
		}
	}
	for _, label := range p.usedLabels() {
		if !p.IsTag(label) && !p.IsPhrase(label) {
			known := slices.Concat(sortedKeys(p.Tags), sortedKeys(p.Phrases))
			return fmt.Errorf("%s is in neither [tags] nor [phrases]%s", label, text.Suggest(label, known))
		}
	}
	return p.validateErrorClasses()
}

func (p *Profile) argumentRules() []ArgumentRule {
	return slices.Concat(p.Arguments.Always, p.Arguments.Guessed, p.Thesis.Arguments)
}

// usedLabels lists the labels that the profile's rules mention, and that it must therefore declare.
func (p *Profile) usedLabels() []string {
	used := slices.Concat(p.Punctuation, p.Verbs, p.Conjunctions, sortedKeys(p.Splits))
	for _, heads := range []map[string][]HeadRule{p.Heads, p.Thesis.Heads} {
		for _, phrase := range sortedKeys(heads) {
			used = append(used, phrase)
			for _, rule := range heads[phrase] {
				used = append(used, rule.labels...)
			}
		}
	}
	for _, name := range slices.Concat(p.Parser.Flat, p.Parser.Clitics, []string{p.Parser.Base, p.Parser.Nucleus}) {
		if label, _, _ := strings.Cut(name, " "); label != "" {
			used = append(used, label)
		}
	}
	for _, phrase := range sortedKeys(p.Requires) {
		used = append(used, phrase)
		used = append(used, p.Requires[phrase]...)
	}
	for _, rule := range p.argumentRules() {
		used = slices.Concat(used, rule.Parents, rule.Labels)
	}
	// A default may name a label that the scheme lacks. It then never applies.
	for _, label := range p.roleLabels() {
		if !slices.Contains(defaultRoleLabels(), label) {
			used = append(used, label)
		}
	}
	return used
}

var defaultRoleLabels = sync.OnceValue(func() []string { return Defaults().roleLabels() })

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
