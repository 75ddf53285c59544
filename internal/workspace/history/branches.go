package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
)

// alignOtherBranches finds the sentences to which other people gave other keys. That happens
// if they began a track of their own, or were the first to see an inserted sentence.
//
// Each of their baselines is aligned with the version that is most like it. The current
// version would be a worse guide, since it may have changed much since.
func (f *file) alignOtherBranches() {
	if f.current == nil {
		return
	}
	placed := f.nearest.lineage()
	others := slices.DeleteFunc(f.baselinesOfTracks(), func(v *baseline) bool { return slices.Contains(placed, v) })
	if len(others) == 0 {
		return
	}
	lineage := slices.Clone(placed)
	placed = append(placed, f.current)
	for _, v := range others {
		needsPlace := func(e *entry) bool { return e.sentence.edited && e.sentence.canonical().place == nowhere }
		// A version that has been seen here can also place what the one before it could not.
		isSeenHere := slices.ContainsFunc(v.entries, needsPlace) && hasVersion(placed, v.texts())
		if !slices.ContainsFunc(v.added, needsPlace) && !isSeenHere {
			continue
		}
		to := nearestVersion(placed, v)
		f.alignBranch(v, to, lineage)
		placed = append(placed, v)
	}
}

// hasVersion reports whether one of some baselines is exactly a version with these hashes.
func hasVersion(baselines []*baseline, texts []uint64) bool {
	return slices.ContainsFunc(baselines, func(v *baseline) bool { return v.hasTexts(texts) })
}

// alignBranch unites the sentences of a baseline with those of a version whose sentences have
// their places. lineage is that of the file's nearest baseline.
func (f *file) alignBranch(v, to *baseline, lineage []*baseline) {
	// These are made anew for each baseline, since an alignment changes which sentences are canonical.
	inNearest := f.nearest.positions()
	inLineage := sentencesOf(lineage)
	isSameVersion := to.hasTexts(v.texts())
	isReliable := v == f.nearestLocal || isSameVersion
	alignBaselines(v, to, func(s *sentence, followsSame bool) bool {
		// If identify could not tell this sentence from a copy, an alignment that knows
		// no more must not decide.
		if _, wasAligned := inNearest[s]; wasAligned {
			return true
		}
		if isReliable {
			return false
		}
		// A piece is only in the versions that have its split. recogniseLostSentences finds the others.
		isPiece := s.index < 0 && !v.isRebuilt
		return inLineage[s] || isPiece && !followsSame
	})
}

// alignBaselines unites the sentences that pair up, unless skip is true of them. followsSame tells
// skip that the sentence has the same text in both baselines, and follows the same sentence.
func alignBaselines(from, to *baseline, skip func(s *sentence, followsSame bool) bool) {
	inFrom, inTo := from.positions(), to.positions()
	for i, j := range align.Pairs(from.fingerprints(), to.fingerprints()) {
		if j == align.None {
			continue
		}
		a, b := from.entries[i].sentence, to.entries[j].sentence
		_, aInBoth := inTo[a.canonical()]
		_, bInBoth := inFrom[b.canonical()]
		if aInBoth || bInBoth {
			continue // its partner is known already
		}
		hasSameText := from.entries[i].Text == to.entries[j].Text
		followsSame := hasSameText && i > 0 && j > 0 && from.entries[i-1].isSame(to.entries[j-1])
		if !skip(a.canonical(), followsSame) {
			unite(b, a)
		}
	}
}

// sentencesOf returns every sentence that a baseline of a lineage has had.
func sentencesOf(lineage []*baseline) map[*sentence]bool {
	all := map[*sentence]bool{}
	for _, v := range lineage {
		for _, e := range v.added {
			all[e.sentence.canonical()] = true
		}
	}
	return all
}

// nearestVersion returns the candidate that differs least from a baseline. Of several,
// it is the first, so that the answer stays the same as the journal grows.
func nearestVersion(candidates []*baseline, v *baseline) *baseline {
	texts := v.texts()
	if i := slices.IndexFunc(candidates, func(c *baseline) bool { return c.hasTexts(texts) }); i >= 0 {
		return candidates[i]
	}
	if n := len(candidates); n > maxCompared {
		candidates = slices.Concat(candidates[:maxCompared/2], candidates[n-maxCompared/2:])
	}
	return highest(candidates, func(c *baseline) int { return 2*overlap(c.texts(), texts) - len(c.entries) })[0]
}
