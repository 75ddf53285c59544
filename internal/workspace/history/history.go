package history

import (
	"slices"
	"sort"
	"strconv"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Options say what to open.
type Options struct {
	Files []File
	// Journals has at least one. New records go to the first, which also takes in
	// the records of the others.
	Journals []Journal
	// Workspace is where the journals are. It tells the records that were made here,
	// whose paths can be trusted, from those of other people.
	Workspace string
}

// A File is a file of the corpus.
type File struct {
	*corpus.File
	// RealPath is absolute, and without links. A file that is not on disk has a relative one.
	RealPath string
	// Texts is set if the file is plain text, and has the text of each sentence. The trees of
	// such a file come from a model, so they may differ from one run to the next.
	Texts []string
}

// A Journal is a source of records.
type Journal struct {
	*journal.Journal
	// Served lists the real paths of the files that version 1 of the journal was
	// used for, if that is known.
	Served []string
}

// A State is a sentence with its corrections, and all that the user has said of it.
type State struct {
	*corpus.Sentence
	Pins []pin.Pin
	Mark journal.Mark
	Note string
}

// A History is a corpus and its corrections. It is not safe for concurrent use.
//
// Its methods address sentences by place: the position of a sentence in the uncorrected
// files, counted from 0 through them all.
type History struct {
	opts      Options
	contents  []*content
	originals []*corpus.Sentence // by place
	// records are those of all the journals. toImport are those that the first journal
	// lacks, and that the next write will append to it.
	records, toImport []*journal.Record

	*log
	*baselines
	files      []*file
	indexCache indexCache
	// migrating has the patches that were converted from version 1, and are not in the journal yet.
	migrating []*patch
	// isInventoried is set once the journal has the list of the open files.
	isInventoried bool
	// justParsed has the sentences that were given to the commit under way, by source.
	justParsed map[journal.Source]*corpus.Sentence
	notes      []string
}

// Open applies the journals to the files. It writes nothing.
func Open(opts Options) *History {
	h := &History{opts: opts, records: slices.Clip(opts.Journals[0].Records)}
	for _, f := range opts.Files {
		h.contents = append(h.contents, newContent(f, len(h.originals)))
		h.originals = append(h.originals, f.Sentences...)
	}
	for _, other := range opts.Journals[1:] {
		missing := missingRecords(h.records, other.Records)
		h.records = append(h.records, missing...)
		// An edit of version 1 does not say exactly which file it means, so it is imported
		// only after it has been converted to patches.
		h.toImport = append(h.toImport, slices.DeleteFunc(missing, isVersion1)...)
	}
	h.rebuild()
	return h
}

// rebuild derives the whole state from the records, in the steps that the package comment lists.
func (h *History) rebuild() {
	h.notes = nil
	h.migrating = nil
	h.log = readLog(h.records)
	h.baselines = readBaselines(h.log, h.opts.Workspace)
	h.readPatches()
	h.rebuildBaselines()
	h.files = nil
	for _, c := range h.contents {
		h.files = append(h.files, &file{content: c})
	}
	h.bindTracks()
	h.identifySentences()
	h.convertVersion1()
	h.buildGroups()
	h.findHeld()
	if h.recogniseLostSentences() {
		h.buildGroups()
		h.findHeld()
	}
	h.noteNewAliases()
	h.evaluateAll(h.allGroups())
	h.noteHalfJoins()
}

// allGroups returns the groups in the order of their first patches.
func (h *History) allGroups() []*group {
	var all []*group
	for _, p := range h.patches {
		if group := p.group(); group != nil && group.patches[0] == p {
			all = append(all, group)
		}
	}
	return all
}

func (h *History) evaluateAll(groups []*group) {
	parallel.Each(len(groups), func(i int) { groups[i].evaluation = h.evaluate(groups[i], allSteps) })
}

// Notes says what the user should know of how the files were found.
func (h *History) Notes() []string { return h.notes }

// Places lists, in order, the places that some patch has touched.
func (h *History) Places() []int { return placesOf(h.allGroups()) }

// At returns the corrected sentences at a place: one, several after a split, or none
// after a join.
func (h *History) At(place int) []State {
	g := h.groupAt(place)
	if g == nil {
		return []State{{Sentence: h.originals[place]}}
	}
	return g.evaluation.snapshot.at(place)
}

// Steps counts the edits and merges, those undone included.
func (h *History) Steps() int { return len(h.steps) }

// After returns the sentences at each of Places as they would be with only the first steps.
func (h *History) After(steps int) map[int][]State {
	states := map[int][]State{}
	for _, g := range h.allGroups() {
		e := g.evaluation
		if g.lastPatch().edit.step >= steps {
			e = h.evaluate(g, steps)
		}
		for _, place := range placesOf([]*group{g}) {
			states[place] = e.snapshot.at(place)
		}
	}
	return states
}

func (h *History) fileAt(place int) *file {
	after := sort.Search(len(h.files), func(i int) bool { return h.files[i].start > place })
	return h.files[after-1]
}

// groupAt returns the group of the sentence at a place, or nil if no patch has touched it.
func (h *History) groupAt(place int) *group {
	f := h.fileAt(place)
	if f.current == nil {
		return nil
	}
	return f.sentenceAt(place).group
}

// PieceSuffix returns what to add to the id of a split sentence to get the id of a piece:
// "" for piece 0, then "bis", "ter" and "quater" as in the FTB, then "+4" and so on.
// It skips the ids that the file already has, from an earlier export.
func PieceSuffix(original *corpus.Sentence, piece int) string {
	names := []string{"", "bis", "ter", "quater"}
	suffix := ""
	for n := 1; piece > 0; n++ {
		suffix = "+" + strconv.Itoa(n)
		if n < len(names) {
			suffix = names[n]
		}
		id := original.ID + suffix
		if !slices.ContainsFunc(original.File.Sentences, func(s *corpus.Sentence) bool { return s.ID == id }) {
			piece--
		}
	}
	return suffix
}

// Sources lists all the texts of sentences that the journal has.
func (h *History) Sources() (sources []string) {
	for _, p := range h.patches {
		for _, w := range p.writes {
			for _, s := range []*journal.State{w.was, w.now} {
				if s != nil {
					sources = append(sources, string(s.Source))
				}
			}
		}
	}
	return sources
}

// Equal reports whether two states have the same source, mark, note and pins.
func (s State) Equal(other State) bool {
	return s.Source == other.Source && s.Mark == other.Mark && s.Note == other.Note && slices.Equal(s.Pins, other.Pins)
}
