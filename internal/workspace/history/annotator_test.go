package history_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

const (
	cat  = "( (SENT (NP (DET Le) (NC chat)) (VN (V dort))))"
	dog  = "( (SENT (NP (DET Un) (NC chien)) (VN (V aboie))))"
	bird = "( (SENT (NP (DET Cet) (NC oiseau)) (VN (V chante))))"
)

// retagged returns a source in which the first word with one tag has another.
func retagged(source, from, to string) string {
	return strings.Replace(source, "("+from+" ", "("+to+" ", 1)
}

// An annotator has a folder with a corpus and a workspace, and a History of them.
type annotator struct {
	*history.History
	t     *testing.T
	dir   string
	files []*corpus.File
}

// newAnnotator opens a corpus of one file, a.mrg.
func newAnnotator(t *testing.T, sentences ...string) *annotator {
	a := &annotator{t: t, dir: t.TempDir()}
	a.write("a.mrg", sentences...)
	a.open("a.mrg")
	return a
}

func (a *annotator) write(name string, sentences ...string) {
	testenv.Write(a.t, filepath.Join(a.dir, name), strings.Join(sentences, "\n")+"\n")
}

func (a *annotator) workspace() string { return filepath.Join(a.dir, "workspace") }

func (a *annotator) journal() *journal.Journal {
	j, err := journal.Read(a.workspace())
	testenv.Must(a.t, err)
	return j
}

// open reads the journal and some files again, as a restart does.
func (a *annotator) open(names ...string) {
	opts := history.Options{Workspace: a.workspace(), Journals: []history.Journal{{Journal: a.journal()}}}
	a.files = nil
	for _, name := range names {
		path := filepath.Join(a.dir, name)
		f, err := corpus.Read(name, strings.NewReader(testenv.Read(a.t, path)))
		testenv.Must(a.t, err)
		a.files = append(a.files, f)
		opts.Files = append(opts.Files, history.File{File: f, RealPath: path})
	}
	a.History = history.Open(opts)
}

// must fails the test if an operation does.
func (a *annotator) must(_ history.Result, err error) {
	a.t.Helper()
	testenv.Must(a.t, err)
}

// replace commits one revision, which gives some sources to the sentences at some places.
func (a *annotator) replace(places []int, sources ...string) {
	a.t.Helper()
	var r history.Revision
	for _, place := range places {
		r.Old = append(r.Old, history.Position{Place: place})
	}
	for _, source := range sources {
		s, err := a.At(places[0])[0].WithSource(source)
		testenv.Must(a.t, err)
		r.Now = append(r.Now, history.State{Sentence: s})
	}
	a.must(a.Commit("correct", []history.Revision{r}))
}

func (a *annotator) retag(place int, from, to string) {
	a.t.Helper()
	a.replace([]int{place}, retagged(a.At(place)[0].Source, from, to))
}

// sources returns the corrected corpus.
func (a *annotator) sources() (sources []string) {
	places := 0
	for _, f := range a.files {
		places += len(f.Sentences)
	}
	for place := range places {
		sources = append(sources, sourcesOf(a.At(place))...)
	}
	return sources
}

func sourcesOf(states []history.State) (sources []string) {
	for _, s := range states {
		sources = append(sources, s.Source)
	}
	return sources
}

// expect checks the corrected corpus, and that there is no conflict.
func (a *annotator) expect(want ...string) {
	a.t.Helper()
	if got := a.sources(); !slices.Equal(got, want) {
		a.t.Fatalf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	if conflicts := a.Conflicts(); len(conflicts) > 0 {
		a.t.Fatalf("a conflict over %s: %s", conflicts[0].ID, conflicts[0].Why)
	}
}

// expectConflict returns the only conflict, after checking its two sides.
func (a *annotator) expectConflict(current, other string) *history.Conflict {
	a.t.Helper()
	conflicts := a.Conflicts()
	if len(conflicts) != 1 {
		a.t.Fatalf("got %d conflicts, want 1", len(conflicts))
	}
	sides := a.Sides(conflicts[0])
	got := slices.Concat(sourcesOf(sides[0]), sourcesOf(sides[1]))
	if want := []string{current, other}; !slices.Equal(got, want) {
		a.t.Fatalf("the sides are %q, want %q", got, want)
	}
	return conflicts[0]
}
