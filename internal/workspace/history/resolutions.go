package history

import (
	"slices"
	"strings"
)

// findSettled finds the patches that have lost a conflict. A choice is void if the
// side that it kept has lost in another. When two people each keep their own version,
// their conflict thus comes back, instead of both versions being dropped.
func (e *evaluation) findSettled(counts func(*patch) bool) {
	var choices []*patch
	var overruled []string
	for _, p := range e.passage.patches {
		if len(p.Settles) > 0 && counts(p) {
			choices = append(choices, p)
			overruled = append(overruled, p.Overrules...)
		}
	}
	if len(choices) == 0 {
		return
	}
	e.choices = slices.DeleteFunc(choices, func(p *patch) bool { return slices.Contains(overruled, p.ref) })
	e.settled = map[string]bool{}
	for _, p := range e.choices {
		if !e.isVoid(p) {
			for _, ref := range p.Settles {
				e.settled[ref] = true
			}
		}
	}
}

func (e *evaluation) isVoid(choice *patch) bool {
	return len(e.choicesAgainst(choice.parents, choice.Settles)) > 0
}

// choicesAgainst returns those that settle one of the patches that are kept against some others.
func (e *evaluation) choicesAgainst(kept []*patch, others []string) []*patch {
	return slices.DeleteFunc(slices.Clone(e.choices), func(choice *patch) bool {
		return !isSettledBy(choice.Settles, kept, others)
	})
}

// isSettledBy reports whether some references settle one of the kept patches, in the respect in
// which those were kept against some others: as a whole, or only for a mark or a note.
func isSettledBy(refs []string, kept []*patch, others []string) bool {
	_, field, _ := strings.Cut(others[0], "/")
	return slices.ContainsFunc(kept, func(p *patch) bool {
		return slices.Contains(refs, strings.TrimSuffix(p.ref+"/"+field, "/"))
	})
}
