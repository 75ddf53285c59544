package history

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// placeVersion1 finds the sentences that version 1 names, file by file.
func (h *History) placeVersion1(sentences []*oldSentence) {
	var names []oldName
	byFile := map[oldName][]*oldSentence{}
	for _, s := range sentences {
		name := oldName{journal: s.journal, file: s.file}
		if byFile[name] == nil {
			names = append(names, name)
		}
		byFile[name] = append(byFile[name], s)
	}
	for _, name := range names {
		t := h.trackOfVersion1(name, byFile[name])
		if t.isUnopened {
			continue
		}
		p := placer{History: h, unplaced: &baseline{id: "version 1", track: t, isRebuilt: true}}
		p.index(t.file)
		p.placeAll(byFile[name])
	}
}

// trackOfVersion1 finds the file that version 1 meant by a name.
func (h *History) trackOfVersion1(name oldName, sentences []*oldSentence) *track {
	var served []string
	if name.journal != nil {
		served = name.journal.Served
	}
	// meant are the files of that name that the journal is known to have been used for.
	meant := slices.DeleteFunc(slices.Clone(served), func(path string) bool {
		return !strings.HasSuffix(filepath.ToSlash(path), "/"+name.file) || !exists(path)
	})
	files := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool {
		return !f.mayBeCalled(name.file) || len(meant) > 0 && !slices.Contains(meant, f.RealPath)
	})
	files = preferring(files, func(f *file) bool { return f.Name == name.file })
	if len(files) == 1 && len(meant) == 0 && h.isBesideOpenFiles(name.file, files[0]) && files[0].Texts == nil {
		files = nil
	}
	if len(files) == 0 && (len(meant) > 0 || h.isBesideOpenFiles(name.file, nil)) {
		return &track{isUnopened: true}
	}
	found := func(f *file) int { return countFound(f, sentences) }
	if len(files) == 0 {
		// It was renamed: any file will do that has at least half the edited sentences.
		files = slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool {
			return slices.Contains(served, f.RealPath) || 2*found(f) < len(sentences)
		})
	}
	if len(files) > 1 {
		files = highest(files, found)
	}
	if len(files) == 1 {
		return &track{file: files[0]}
	}
	return &track{candidates: files}
}

// textHash returns the TextHash that a Hash begins with.
func textHash(hash string) uint64 {
	n, _ := strconv.ParseUint(hash[:min(len(hash), journal.HashBits/4)], 16, 64) // a damaged one matches nothing
	return n
}

// countFound counts the sentences that a file has, as they were or as they were last left.
func countFound(f *file, sentences []*oldSentence) (n int) {
	has := map[uint64]bool{}
	for _, text := range f.texts() {
		has[text] = true
	}
	for _, s := range sentences {
		now := s.changes[len(s.changes)-1].Now
		if has[textHash(s.original)] || len(now) > 0 && has[journal.TextHash(string(now[0].Source))] {
			n++
		}
	}
	return n
}

// A placer places the sentences of one file.
type placer struct {
	*History
	file *file // or nil
	// unplaced is the baseline of the sentences that the file does not have.
	unplaced *baseline
	byText   map[uint64][]int
	byID     map[string][]int
	// later has the sentences that were first edited after the one in hand, by the hash of their source.
	later map[uint64]*oldSentence
	// past has the first writes of version 2, by the hash of the source that they replaced.
	past map[uint64][]write
}

// baseID leaves out the ~2 of an id, which depends on what else is open.
func baseID(id string) string {
	id, _, _ = strings.Cut(id, "~")
	return id
}

func (p *placer) index(f *file) {
	p.file = f
	p.byText = map[uint64][]int{}
	p.byID = map[string][]int{}
	p.later = map[uint64]*oldSentence{}
	if f == nil {
		return
	}
	p.ensureKeys(f)
	for i, text := range f.texts() {
		id := baseID(f.Sentences[i].ID)
		p.byText[text] = append(p.byText[text], f.start+i)
		p.byID[id] = append(p.byID[id], f.start+i)
	}
}

// withID returns the one of some places that has an id, or nowhere. An exact match is
// preferred to one that differs in its ~2.
func (p *placer) withID(places []int, id string) int {
	places = slices.DeleteFunc(slices.Clone(places), func(place int) bool {
		return baseID(p.originals[place].ID) != baseID(id)
	})
	if len(places) == 0 {
		return nowhere
	}
	exact := slices.IndexFunc(places, func(place int) bool { return p.originals[place].ID == id })
	return places[max(0, exact)]
}

func (p *placer) placeAll(sentences []*oldSentence) {
	// lastEdit has the position of the last active edit of each id.
	lastEdit := map[string]int{}
	for _, s := range sentences {
		lastEdit[s.id] = max(lastEdit[s.id], s.lastActive())
	}
	for _, s := range slices.Backward(sentences) {
		s.isPlaced = p.place(s)
		if s.isPlaced {
			s.baseline = p.file.current
		} else {
			s.baseline = p.unplaced
			s.placeWithSameID = p.withID(p.byID[baseID(s.id)], s.id)
			// In version 1, the user gave up an edit by editing the sentence that had taken its id.
			s.wasGivenUp = lastEdit[s.id] > s.lastActive()
		}
		if s.sentence == nil {
			s.sentence = p.sentenceByKey(journal.Hash(reference(s.changes[0].edit.ID, s.changes[0].n))[:16])
		}
		p.later[textHash(s.original)] = s
	}
}

func (s *oldSentence) isJoinedAway() bool { return len(s.changes[len(s.changes)-1].Now) == 0 }

func (s *oldSentence) lastActive() int {
	for _, c := range slices.Backward(s.changes) {
		if c.edit.isActive() {
			return c.edit.position
		}
	}
	return 0
}

// place finds a sentence in the file, and reports whether it did. As in version 1, it takes only
// a sentence with the very same source, or with a source that one of its changes left.
func (p *placer) place(s *oldSentence) bool {
	if p.file == nil {
		return false
	}
	if first := s.changes[0].patch; first != nil {
		i := slices.IndexFunc(first.Sentences, func(c journal.Change) bool { return c.ID == s.id })
		s.sentence = first.writes[i].sentence
		if first.writes[i].was != nil {
			s.source = first.writes[i].was.Source
		}
		return true
	}
	found := p.byText[textHash(s.original)]
	place := p.withID(found, s.id)
	if place == nowhere && (p.placeInPast(s) || p.placeExported(s)) {
		return true
	}
	if place == nowhere && len(found) == 1 { // sentences were added or removed above it
		place = found[0]
	}
	if place != nowhere {
		s.sentence = p.file.sentenceAt(place)
		s.source = journal.Source(p.originals[place].Source)
	}
	return place != nowhere
}

// placeInPast finds a sentence that has been corrected and exported here since someone
// else edited it in version 1.
func (p *placer) placeInPast(s *oldSentence) bool {
	if p.past == nil {
		p.past = p.firstWrites()
	}
	writes := p.past[textHash(s.original)]
	isAnother := func(w write) bool { return w.sentence.canonical() != writes[0].sentence.canonical() }
	if len(writes) == 0 || slices.ContainsFunc(writes, isAnother) {
		return false
	}
	// With a copy of it in the file, it could be either.
	own := writes[0].sentence.canonical().place
	if slices.ContainsFunc(p.byText[textHash(s.original)], func(place int) bool { return place != own }) {
		return false
	}
	s.sentence = writes[0].sentence
	s.source = writes[0].was.Source
	return true
}

// firstWrites returns the value of past: the writes of the file's patches of version 2 that have no parent.
func (p *placer) firstWrites() map[uint64][]write {
	byText := map[uint64][]write{}
	for _, patch := range p.patches {
		for _, w := range patch.writes {
			isFirst := w.was != nil && len(patch.parents) == 0
			if isFirst && patch.baseline.track.file == p.file && !isVersion1(patch.edit.Record) {
				text := journal.TextHash(string(w.was.Source))
				byText[text] = append(byText[text], w)
			}
		}
	}
	return byText
}

// placeExported finds a sentence that an export in place replaced, which version 1 did not record.
func (p *placer) placeExported(s *oldSentence) bool {
	for _, c := range slices.Backward(s.changes) {
		var pieces []*sentence
		for _, state := range c.Now {
			text := journal.TextHash(string(state.Source))
			places := p.byText[text]
			editedAgain := p.later[text]
			place := p.withID(places, s.id)
			switch {
			case place != nowhere:
				pieces = append(pieces, p.file.sentenceAt(place))
			case len(places) == 1:
				pieces = append(pieces, p.file.sentenceAt(places[0]))
			case editedAgain != nil && len(places) == 0 && (editedAgain.isPlaced || editedAgain.isJoinedAway()):
				pieces = append(pieces, editedAgain.sentence)
			case len(places) > 0:
				pieces = append(pieces, nil) // it is one of several copies
			}
		}
		if len(pieces) > 0 && len(pieces) == len(c.Now) && c.edit.isActive() {
			s.sentence = pieces[0]
			s.exported = c
			s.pieces = pieces
			return true
		}
	}
	return false
}
