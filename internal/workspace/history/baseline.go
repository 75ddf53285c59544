package history

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A baseline is one version of a file.
type baseline struct {
	journal.Baseline
	id        string
	workspace string // where it was recorded
	position  int    // among all the baselines, in the journal's order
	parent    *baseline
	track     *track
	entries   []*entry
	// added are the entries that the parent lacks: the new sentences, and the changed ones.
	added    []*entry
	isExport bool
	// isLocal is set if this workspace has seen the version on disk. Another person's
	// versions, and an export that was cut short, may never have been here.
	isLocal bool
	// isUnconfirmed is set for an export that was begun, and may never have been written.
	isUnconfirmed bool
	// isRebuilt is set if it is not in the journal, and lists only the sentences that were edited.
	isRebuilt bool
}

// An entry is a sentence as a baseline has it.
type entry struct {
	journal.Fingerprint
	sentence *sentence
}

// isSame reports whether two entries are one sentence, with one text.
func (e *entry) isSame(other *entry) bool {
	return e.Text == other.Text && e.sentence.canonical() == other.sentence.canonical()
}

// A track is the baselines of one file: a first one, those that derive from it, and the
// tracks of other people that were found to be of the same file.
type track struct {
	baselines []*baseline
	// latest is its last local baseline, or else its last.
	latest *baseline
	// file is the open file that is its present version, or nil.
	file *file
	// isUnopened is set if the file exists, and is not open. With neither, the file is gone.
	isUnopened bool
	// candidates are the open files that could equally well be its present version.
	candidates []*file
}

// baselines is what a journal says of files.
type baselines struct {
	baselineByID map[string]*baseline
	tracks       []*track
	// pieces has the sentences whose key names no baseline, such as those that splits made.
	pieces map[string]*sentence
	// aliases are the pairs of keys that the journal says name the same sentence.
	aliases [][2]string
	// everHeld has the references of the patches that some version of some file has held.
	// exportedHere has those that an export of this workspace wrote.
	everHeld, exportedHere map[string]bool
	// inventory has, by real path, the digest of each file that was open while this workspace
	// was edited. foreignInventory has the same for other workspaces.
	inventory, foreignInventory map[string]string
}

func readBaselines(l *log, workspace string) *baselines {
	b := &baselines{
		baselineByID:     map[string]*baseline{},
		pieces:           map[string]*sentence{},
		everHeld:         map[string]bool{},
		exportedHere:     map[string]bool{},
		inventory:        map[string]string{},
		foreignInventory: map[string]string{},
	}
	exported := map[string]bool{}
	for _, f := range l.fileRecords {
		if f.Op == journal.OpExported {
			exported[f.Of] = true
		}
	}
	for _, f := range l.fileRecords {
		isHere := f.Workspace == workspace && !f.merged
		switch {
		case f.Op == journal.OpFiles && isHere:
			maps.Copy(b.inventory, f.Files)
		case f.Op == journal.OpFiles:
			maps.Copy(b.foreignInventory, f.Files)
		case f.Op == journal.OpBaseline, f.Op == journal.OpExport:
			isUnconfirmed := f.Op == journal.OpExport && !exported[f.ID]
			b.addBaseline(f.Record, isHere && !isUnconfirmed)
			b.baselineByID[f.ID].isUnconfirmed = isUnconfirmed
		}
		if f.Op == journal.OpExport && isHere {
			for _, ref := range f.Baseline.Holds {
				b.exportedHere[ref] = true
			}
		}
	}
	return b
}

func (b *baselines) addBaseline(r *journal.Record, isLocal bool) {
	v := &baseline{
		Baseline:  *r.Baseline,
		id:        r.ID,
		workspace: r.Workspace,
		isExport:  r.Op == journal.OpExport,
		isLocal:   isLocal,
	}
	v.parent = b.baselineByID[v.Parent]
	// One allocation each, since a first baseline lists a whole file.
	entries := make([]entry, len(v.Sentences))
	sentences := make([]sentence, len(v.Sentences))
	for i, run := range v.Sentences {
		if run.Count > 0 {
			v.copyEntries(run)
			continue
		}
		sentences[i] = sentence{origin: v.id, index: len(v.entries), place: nowhere}
		entries[i] = entry{run.Fingerprint, &sentences[i]}
		if run.Key != "" {
			entries[i].sentence = b.sentenceByKey(run.Key)
		}
		v.entries = append(v.entries, &entries[i])
		v.added = append(v.added, &entries[i])
	}
	b.register(v)
}

// maxUnknown bounds the sentences that a damaged baseline can make up.
const maxUnknown = 1 << 20

// copyEntries takes a run of entries from the parent. If the parent's line in the journal
// was damaged, it adds placeholders, since the keys of the later sentences depend on their positions.
func (v *baseline) copyEntries(run journal.Run) {
	if v.parent != nil && run.From+run.Count <= len(v.parent.entries) {
		v.entries = append(v.entries, v.parent.entries[run.From:run.From+run.Count]...)
		return
	}
	for range min(run.Count, maxUnknown-len(v.entries)) {
		unknown := &sentence{origin: v.id, index: len(v.entries), place: nowhere}
		v.entries = append(v.entries, &entry{sentence: unknown})
	}
}

// register adds a baseline to its parent's track, or to a new one.
func (b *baselines) register(v *baseline) {
	v.position = len(b.baselineByID)
	b.baselineByID[v.id] = v
	b.aliases = append(b.aliases, v.Aliases...)
	for _, ref := range v.Holds {
		b.everHeld[ref] = true
	}
	if v.parent != nil {
		v.track = v.parent.track
	} else {
		v.track = &track{}
		b.tracks = append(b.tracks, v.track)
	}
	v.track.baselines = append(v.track.baselines, v)
	if v.isLocal || v.track.latest == nil || !v.track.latest.isLocal {
		v.track.latest = v
	}
	// Only a local baseline is trusted to say that two tracks are one file. Someone else
	// may have had as one file what are two here.
	for _, id := range v.Also {
		other := b.baselineByID[id]
		if other != nil && v.isLocal && other.track != v.track {
			b.absorbTrack(v.track, other.track)
		}
	}
}

func (b *baselines) absorbTrack(t, other *track) {
	for _, v := range other.baselines {
		v.track = t
	}
	t.baselines = append(t.baselines, other.baselines...)
	slices.SortFunc(t.baselines, func(x, y *baseline) int { return x.position - y.position })
	b.tracks = slices.DeleteFunc(b.tracks, func(known *track) bool { return known == other })
}

// rebuildBaselines stands in for the baselines whose lines were damaged or removed. The
// patches give the edited sentences, and the numbers in their keys give the order.
func (h *History) rebuildBaselines() {
	byFile := map[string]*baseline{}
	listed := map[*sentence]bool{}
	for _, p := range h.patches {
		// A key such as "b1.7" has no index only if baseline b1 is unknown.
		originIsMissing := func(w write) bool {
			return w.sentence.index < 0 && strings.Contains(w.sentence.origin, ".")
		}
		if p.baseline != nil && !slices.ContainsFunc(p.writes, originIsMissing) {
			continue
		}
		v := byFile[p.File]
		if v == nil {
			v = &baseline{id: "rebuilt " + p.File, isRebuilt: true}
			v.File, v.Path = p.File, p.File
			h.register(v)
			byFile[p.File] = v
		}
		p.baseline = v
		for _, w := range p.writes {
			if !listed[w.sentence] && w.was != nil {
				v.entries = append(v.entries, &entry{fingerprint(h.read(nowhere, w.was.Source)), w.sentence})
			}
			listed[w.sentence] = true
		}
	}
	number := func(e *entry) int {
		_, digits, _ := strings.Cut(e.sentence.key(), ".")
		n, _ := strconv.Atoi(digits) // a key without a number may come anywhere
		return n
	}
	for _, v := range byFile {
		slices.SortStableFunc(v.entries, func(a, b *entry) int { return number(a) - number(b) })
		v.added = v.entries
	}
}

// lineage returns a baseline and its ancestors, oldest first. For a nil baseline it returns nothing.
func (v *baseline) lineage() []*baseline {
	var all []*baseline
	for ; v != nil; v = v.parent {
		all = append(all, v)
	}
	slices.Reverse(all)
	return all
}

func (v *baseline) fingerprints() []journal.Fingerprint {
	prints := make([]journal.Fingerprint, len(v.entries))
	for i, e := range v.entries {
		prints[i] = e.Fingerprint
	}
	return prints
}

func (v *baseline) texts() []uint64 {
	texts := make([]uint64, len(v.entries))
	for i, e := range v.entries {
		texts[i] = e.Text
	}
	return texts
}

// hasTexts reports whether the baseline's sentences have exactly these text hashes.
func (v *baseline) hasTexts(texts []uint64) bool {
	return slices.EqualFunc(v.entries, texts, func(e *entry, text uint64) bool { return e.Text == text })
}

// positions gives the position of each of its sentences.
func (v *baseline) positions() map[*sentence]int {
	positions := make(map[*sentence]int, len(v.entries))
	for i, e := range v.entries {
		positions[e.sentence.canonical()] = i
	}
	return positions
}
