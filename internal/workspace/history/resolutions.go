package history

import (
	"slices"
	"strings"
)

// findSettled finds the patches that have lost a conflict. A choice is void if the
// side that it kept has lost in another. When two people each keep their own version,
// their conflict thus comes back, instead of both versions being dropped.
func (e *evaluation) findSettled(counts func(*patch) bool) {
	var resolutions []*patch
	var overruled []string
	for _, p := range e.group.patches {
		if len(p.Settles) > 0 && counts(p) {
			resolutions = append(resolutions, p)
			overruled = append(overruled, p.Overrules...)
		}
	}
	if len(resolutions) == 0 {
		return
	}
	e.resolutions = slices.DeleteFunc(resolutions, func(p *patch) bool { return slices.Contains(overruled, p.ref) })
	e.settled = map[string]bool{}
	for _, p := range e.resolutions {
		if !e.isCancelled(p) {
			for _, ref := range p.Settles {
				e.settled[ref] = true
			}
		}
	}
}

func (e *evaluation) isCancelled(resolution *patch) bool {
	return len(e.resolutionsAgainst(resolution.parents, resolution.Settles)) > 0
}

// resolutionsAgainst returns those that settle one of the patches that are kept against some others.
func (e *evaluation) resolutionsAgainst(kept []*patch, others []string) []*patch {
	return slices.DeleteFunc(slices.Clone(e.resolutions), func(resolution *patch) bool {
		return !isSettledBy(resolution.Settles, kept, others)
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
