package history

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// identifySentences gives the sentences of the files their keys.
func (h *History) identifySentences() {
	for _, f := range h.files {
		if len(f.tracks) > 0 {
			f.findNearest()
			h.identify(f)
		}
	}
	for _, pair := range h.aliases {
		unite(h.sentenceByKey(pair[0]), h.sentenceByKey(pair[1]))
	}
	for _, s := range h.edited {
		s.recordedAs = s.canonical()
	}
	for _, f := range h.files {
		f.alignOtherBranches()
	}
	h.followSentencesAcrossFiles()
}

// baselinesOfTracks lists them in the journal's order.
func (f *file) baselinesOfTracks() []*baseline {
	var all []*baseline
	for _, t := range f.tracks {
		all = append(all, t.baselines...)
	}
	slices.SortFunc(all, func(a, b *baseline) int { return a.position - b.position })
	return all
}

func (f *file) findNearest() {
	all := f.baselinesOfTracks()
	local := slices.DeleteFunc(slices.Clone(all), func(v *baseline) bool { return !v.isLocal })
	others := slices.DeleteFunc(all, func(v *baseline) bool {
		return v.isLocal || v.isUnconfirmed && !v.hasTexts(f.texts())
	})
	f.nearestLocal = nearest(local, f.texts())
	if f.nearestLocal != nil {
		others = append(others, f.nearestLocal)
	}
	f.nearest = nearest(others, f.texts())
}

// maxCompared bounds the work of nearest on a journal of many years.
const maxCompared = 64

// nearest returns the baseline that shares most sentences with a version, the last
// of them if several do, or nil if there are none. Beyond the last maxCompared, only
// those that are exactly that version are considered.
func nearest(candidates []*baseline, texts []uint64) *baseline {
	var best *baseline
	most := -1
	for i, v := range slices.Backward(candidates) {
		shared := -1
		if v.hasTexts(texts) {
			shared = len(texts)
		} else if len(candidates)-i <= maxCompared {
			shared = overlap(v.texts(), texts)
		}
		if shared > most {
			best, most = v, shared
		}
		if most == len(texts) {
			break
		}
	}
	return best
}

// identify aligns the file with its nearest baseline. A sentence without a partner
// there gets a new key.
func (h *History) identify(f *file) {
	f.current = &baseline{id: journal.NewID(), track: &track{file: f}, entries: make([]*entry, len(f.Sentences))}
	h.baselineByID[f.current.id] = f.current
	old := f.nearest
	if old != nil && !old.isRebuilt {
		f.current.parent, f.current.track = old, old.track
	}
	switch {
	case old == nil:
	case old.hasTexts(f.texts()):
		copy(f.current.entries, old.entries)
	default:
		for i, j := range align.Pairs(old.fingerprints(), f.fingerprints()) {
			if j == align.None {
				continue
			}
			f.current.entries[j] = old.entries[i]
			if old.entries[i].Text != f.texts()[j] {
				f.current.entries[j] = &entry{f.fingerprints()[j], old.entries[i].sentence}
			}
		}
	}
	for i, e := range f.current.entries {
		if e == nil || e.sentence.place != nowhere {
			e = &entry{f.fingerprints()[i], &sentence{origin: f.current.id, index: i}}
			f.current.entries[i] = e
		}
		e.sentence.place = f.start + i
	}
}

// ensureKeys gives keys to the sentences of a file that has no history yet.
func (h *History) ensureKeys(f *file) {
	if f.current == nil {
		h.identify(f)
	}
}

// noteNewAliases finds the edited sentences that were identified by more than the journal's
// word. Recording them keeps them identified, however the files go on to change.
func (h *History) noteNewAliases() {
	for _, s := range h.edited {
		now := s.canonical()
		if now == cmp.Or(s.recordedAs, s) || now.group == nil {
			continue
		}
		if f := h.fileOf(now.group); f != nil {
			f.newAliases = append(f.newAliases, [2]string{s.key(), now.key()})
		}
	}
}

// alignOtherBranches finds the sentences that other people gave keys of their own,
// because they began another track or met an inserted sentence first. Each of their
// baselines is aligned with the version that is nearest to it, not with the present
// one, which may have changed much since.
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
		if !slices.ContainsFunc(v.added, needsPlace) {
			continue
		}
		to := nearestVersion(placed, v)
		// Each alignment may change which sentence stands for the others.
		inNearest, inLineage := f.nearest.positions(), sentencesOf(lineage)
		// Where one alignment could not tell copies apart, another that is no better informed must not decide.
		isSame := to.hasTexts(v.texts())
		isBetterInformed := v == f.nearestLocal || isSame
		alignBaselines(v, to, func(s *sentence, followsSame bool) bool {
			_, isJudged := inNearest[s]
			// A piece is only in the versions that have its split. Those of others are recognised later.
			isPiece := s.index < 0 && !v.isRebuilt
			return isJudged || inLineage[s] && !isBetterInformed || isPiece && !isSame && !followsSame && v != f.nearestLocal
		})
		placed = append(placed, v)
	}
}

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

// alignBaselines unites the sentences that pair up, except those that are settled. followsSame
// is set if a sentence has the same text in both, and so has the one before it.
func alignBaselines(from, to *baseline, isSettled func(s *sentence, followsSame bool) bool) {
	inFrom, inTo := from.positions(), to.positions()
	for i, j := range align.Pairs(from.fingerprints(), to.fingerprints()) {
		if j == align.None {
			continue
		}
		a, b := from.entries[i].sentence, to.entries[j].sentence
		_, aInBoth := inTo[a.canonical()]
		_, bInBoth := inFrom[b.canonical()]
		followsSame := i > 0 && j > 0 && from.entries[i].Text == to.entries[j].Text &&
			from.entries[i-1].isSame(to.entries[j-1])
		// Otherwise it is already known which sentence that is.
		if !aInBoth && !bInBoth && !isSettled(a.canonical(), followsSame) {
			unite(b, a)
		}
	}
}
