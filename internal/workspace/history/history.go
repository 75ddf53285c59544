package history

import (
	"slices"
	"sort"
	"strconv"
	"strings"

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
	// Texts is set for a plain text, and has the text of each sentence. Its trees are
	// only a model's, so another model may give others.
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

// A History is a corpus and its corrections. A place is the position of a sentence
// of the files, counted from 0 through them all. It is not safe for concurrent use.
type History struct {
	opts      Options
	contents  []*content
	originals []*corpus.Sentence // by place
	// records are those of all the journals, and toImport those that the first lacks.
	records, toImport []*journal.Record

	*log
	*baselines
	files      []*file
	indexCache indexCache
	// migrating has the patches, made of edits of version 1, that the journal does not have yet.
	migrating     []*patch
	isInventoried bool
	// justParsed has the sentences of the commit under way.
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
		// An edit of version 1 names its file loosely, so it is taken in only once migrated.
		h.toImport = append(h.toImport, slices.DeleteFunc(missing, isVersion1)...)
	}
	h.rebuild()
	return h
}

// link works everything out from the records.
func (h *History) rebuild() {
	h.notes, h.migrating = nil, nil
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

// allGroups returns them in the order of their first patches.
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

// Places lists, in order, those that have a history.
func (h *History) Places() []int { return placesOf(h.allGroups()) }

// At returns what stands at a place: one sentence, several after a split, or none
// after a join.
func (h *History) At(place int) []State {
	p := h.groupAt(place)
	if p == nil {
		return []State{{Sentence: h.originals[place]}}
	}
	return p.evaluation.snapshot.at(place)
}

// Steps counts the edits and merges, those undone included.
func (h *History) Steps() int { return len(h.steps) }

// After returns what stands at the places with a history if only the first steps count.
func (h *History) After(steps int) map[int][]State {
	states := map[int][]State{}
	for _, p := range h.allGroups() {
		e := p.evaluation
		if p.patches[len(p.patches)-1].edit.step >= steps {
			e = h.evaluate(p, steps)
		}
		for _, place := range placesOf([]*group{p}) {
			states[place] = e.snapshot.at(place)
		}
	}
	return states
}

func (h *History) fileAt(place int) *file {
	after := sort.Search(len(h.files), func(i int) bool { return h.files[i].start > place })
	return h.files[after-1]
}

// groupAt returns nil for a place without a history.
func (h *History) groupAt(place int) *group {
	f := h.fileAt(place)
	if f.current == nil {
		return nil
	}
	return f.sentenceAt(place).group
}

// PieceSuffix returns what follows the id of a split sentence in that of a piece. The
// pieces are numbered as in the FTB, skipping the ids that an earlier export has used.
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

// parse reads a source as a sentence that could stand at a place, or returns nil.
func (h *History) parse(place int, source journal.Source) *corpus.Sentence {
	if place == nowhere || source == "" {
		return nil
	}
	original := h.originals[place]
	if sameText(source, journal.Source(original.Source)) {
		return original
	}
	s, _ := original.WithSource(likeNewlines(string(source), original.Source))
	return s
}

// read is like parse, but gives a sentence to show even if it could not stand there.
func (h *History) read(place int, source journal.Source) *corpus.Sentence {
	if s := h.parse(place, source); s != nil {
		return s
	}
	if f, err := corpus.Read("journal", strings.NewReader(string(source))); err == nil {
		return f.Sentences[0]
	}
	return &corpus.Sentence{File: &corpus.File{}, Source: string(source), Tree: &corpus.Tree{Empty: true}}
}

// sameText ignores line endings, which git may convert.
func sameText(a, b journal.Source) bool {
	unix := func(s journal.Source) string { return strings.ReplaceAll(string(s), "\r\n", "\n") }
	return a == b || len(a) != len(b) && unix(a) == unix(b)
}

// likeNewlines follows a file whose line endings were converted after an edit.
func likeNewlines(source, original string) string {
	switch has, wants := strings.Contains(source, "\r\n"), strings.Contains(original, "\r\n"); {
	case has == wants || !strings.Contains(original, "\n"):
		return source
	case has:
		return strings.ReplaceAll(source, "\r\n", "\n")
	}
	return strings.ReplaceAll(source, "\n", "\r\n")
}

func wordsOf(s *corpus.Sentence) []string {
	var words []string
	for _, w := range s.Tree.Words() {
		words = append(words, w.Word)
	}
	return words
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
