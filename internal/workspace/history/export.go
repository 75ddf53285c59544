package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// BeginExport records that some files are about to be replaced by their corrected
// versions. It returns a function to call for each file once it has been.
//
// A kill at any point loses nothing. Whichever version is then on disk is a baseline,
// which says what corrections it holds. The History must not be used afterwards, since
// its files are out of date.
func (h *History) BeginExport(files []*corpus.File) (done func(*corpus.File) error, err error) {
	exported := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool {
		return !slices.Contains(files, f.File.File)
	})
	if err := h.append(h.unrecorded(exported)); err != nil {
		return nil, err
	}
	byFile := h.patchesByFile()
	ids := map[*corpus.File]string{}
	var records []*journal.Record
	for _, f := range exported {
		r := h.baselineRecord(journal.OpExport, f, h.corrected(f), byFile[f], isHeldAfterExport)
		ids[f.File.File] = r.ID
		records = append(records, r)
	}
	if err := h.append(&pendingRecords{}, records...); err != nil {
		return nil, err
	}
	return func(f *corpus.File) error {
		r := journal.NewRecord(journal.OpExported)
		r.Of = ids[f]
		return h.append(&pendingRecords{}, r)
	}, nil
}

// isHeldAfterExport reports whether the corrected version of its file has a patch.
func isHeldAfterExport(p *patch) bool {
	switch p.group().evaluation.status(p) {
	case applied:
		return p.changesTree()
	case inactive:
		return false
	}
	return p.held
}

// corrected returns the version of a file that has its corrections.
func (h *History) corrected(f *file) *baseline {
	v := &baseline{id: "corrected", parent: f.nearest, track: f.nearest.track}
	for i, old := range f.nearest.entries {
		place := f.start + i
		for _, s := range h.slotsAt(place) {
			isUnchanged := s.sentence == old.sentence.canonical() && s.parsed.Source == h.originals[place].Source
			if isUnchanged {
				v.entries = append(v.entries, old)
			} else {
				v.entries = append(v.entries, &entry{fingerprint(s.parsed), s.sentence})
			}
		}
	}
	return v
}
