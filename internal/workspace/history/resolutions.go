package history

import (
	"slices"
	"strings"
)

// findSettled finds the patches that have lost a conflict, according to the resolutions that count.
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

// isCancelled reports whether the side that a resolution kept has lost in another. If two people
// each keep their own version, their conflict thus comes back, and the versions are not both dropped.
func (e *evaluation) isCancelled(resolution *patch) bool {
	return len(e.resolutionsAgainst(resolution.parents, resolution.Settles)) > 0
}

// resolutionsAgainst returns the resolutions in which one of the kept patches has lost.
// others refers to the patches against which those were kept.
func (e *evaluation) resolutionsAgainst(kept []*patch, others []string) []*patch {
	return slices.DeleteFunc(slices.Clone(e.resolutions), func(resolution *patch) bool {
		return !isSettledBy(resolution.Settles, kept, others)
	})
}

// isSettledBy reports whether refs has one of the kept patches. It compares the same part of a
// patch as others does: if others has "e1.0/mark", it looks for "e2.0/mark", and not for "e2.0".
func isSettledBy(refs []string, kept []*patch, others []string) bool {
	_, field, _ := strings.Cut(others[0], "/")
	return slices.ContainsFunc(kept, func(p *patch) bool {
		return slices.Contains(refs, strings.TrimSuffix(p.ref+"/"+field, "/"))
	})
}

// withTheirLosers returns some references, and those of the patches that had lost to them in
// earlier resolutions. These would otherwise come back when their winners are settled.
func (e *evaluation) withTheirLosers(refs []string) []string {
	refs = slices.Clone(refs)
	for _, resolution := range slices.Backward(e.resolutions) {
		if isSettledBy(refs, resolution.parents, resolution.Settles) && !e.isCancelled(resolution) {
			refs = append(refs, resolution.Settles...)
		}
	}
	return refs
}

// isGivenUp reports whether a patch has lost a conflict. One whose version the user took is
// settled too, but lives on in the resolution.
func (e *evaluation) isGivenUp(ref string) bool {
	takes := func(resolution *patch) bool {
		changesField := func(f field) bool { return slices.ContainsFunc(resolution.writes, f.isChangedBy) }
		return slices.Contains(resolution.Settles, ref) &&
			(resolution.changesTree() || slices.ContainsFunc(fields, changesField))
	}
	return e.settled[ref] && !slices.ContainsFunc(e.resolutions, takes)
}
