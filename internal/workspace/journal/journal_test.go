package journal_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

func read(t *testing.T, dir string) *journal.Journal {
	t.Helper()
	j, err := journal.Read(dir)
	testenv.Must(t, err)
	return j
}

func edit(was, now string) *journal.Record {
	change := journal.Change{
		Key: "k", Was: &journal.State{Source: journal.Source(was)}, Now: &journal.State{Source: journal.Source(now)},
	}
	r := journal.NewRecord(journal.OpEdit)
	r.Patches = []journal.Patch{{Baseline: "b", Sentences: []journal.Change{change}}}
	return r
}

func add(t *testing.T, j *journal.Journal, source string) {
	t.Helper()
	testenv.Must(t, j.Append(edit("old", source)))
}

// sources lists what the edits on disk leave.
func sources(t *testing.T, dir string) (all string, warnings []string) {
	t.Helper()
	j := read(t, dir)
	for _, r := range j.Records {
		all += string(r.Patches[0].Sentences[0].Now.Source)
	}
	return all, j.Warnings
}

func TestAnyTextComesBackAsItWas(outer *testing.T) {
	part := rapid.SampledFrom([]string{"a", "é", "è", "\xe9", "<", `"`, `\`, "\r\n", "😀", "\u2028", "\x00", "/"})
	source := rapid.Map(rapid.SliceOfN(part, 0, 6), func(parts []string) string { return strings.Join(parts, "") })
	dir := outer.TempDir()
	rapid.Check(outer, func(t *rapid.T) {
		want := edit(source.Draw(t, "was"), source.Draw(t, "now"))
		testenv.Must(outer, read(outer, dir).Append(want))
		records := read(outer, dir).Records
		if got := records[len(records)-1]; !reflect.DeepEqual(got.Patches, want.Patches) {
			t.Fatalf("got %+v", got.Patches[0].Sentences[0])
		}
	})
}

func TestACutAtAnyByteLosesNoWholeRecord(t *testing.T) {
	j := read(t, t.TempDir())
	add(t, j, "a")
	add(t, j, "é")
	whole := testenv.Read(t, j.Path())
	for cut := range len(whole) {
		dir := testenv.Folder(t, map[string]string{journal.FileName: whole[:cut]})
		want := []string{"", "", "a", "aé"}[strings.Count(whole[:cut+1], "\n")]
		torn := cut > 0 && whole[cut] != '\n' && whole[cut-1] != '\n'
		if got, warnings := sources(t, dir); got != want || torn != (len(warnings) == 1) {
			t.Fatalf("cut at %d: got %q, %v", cut, got, warnings)
		}
		add(t, read(t, dir), "z")
		if got, warnings := sources(t, dir); got != want+"z" || warnings != nil {
			t.Fatalf("cut at %d, then added to: got %q, %v", cut, got, warnings)
		}
	}
}

func TestEveryLineEndingIsRead(t *testing.T) {
	j := read(t, t.TempDir())
	add(t, j, "a")
	add(t, j, "b")
	for _, ending := range []string{"\r", "\r\n"} {
		dir := testenv.Folder(t, map[string]string{
			journal.FileName: "\ufeff" + strings.ReplaceAll(testenv.Read(t, j.Path()), "\n", ending),
		})
		add(t, read(t, dir), "c")
		if got, warnings := sources(t, dir); got != "abc" || warnings != nil {
			t.Errorf("with %q: got %q, %v", ending, got, warnings)
		}
	}
}

func TestAnInvalidLineIsSkippedAndCounted(t *testing.T) {
	for _, line := range []string{
		"not a record",
		`{"id":"a","op":"edit","changes":[{"file":"f"}]}`,
		`{"id":"a","op":"edit","patches":[{"baseline":"b","sentences":[{"key":"k","was":null,"now":{"source":"x"}}]}]}`,
		`{"id":"a","op":"edit","patches":[{"baseline":"b",` +
			`"sentences":[{"key":"k","was":{"prefix":2},"now":{"source":"x"}}]}]}`,
		`{"id":"a","op":"baseline","baseline":{"sentences":"0+x"}}`,
		`{"id":"a","op":"merge","records":[null]}`,
		`{"id":"a","op":"undo"}`,
	} {
		j := read(t, testenv.Folder(t, map[string]string{journal.FileName: "\n" + line + "\n"}))
		if len(j.Records) > 0 || j.Skipped != 1 || !strings.Contains(fmt.Sprint(j.Warnings), "journal.jsonl:2:") {
			t.Errorf("%s: got %d records, %v", line, len(j.Records), j.Warnings)
		}
	}
}

func TestTheWarningSaysWhyALineIsInvalid(t *testing.T) {
	for line, want := range map[string]string{
		"{,}": "not JSON", `{"time":"noon"}`: `"time" is wrong`, `{"op":"undo"}`: "lacks a field",
	} {
		j := read(t, testenv.Folder(t, map[string]string{journal.FileName: line + "\n"}))
		if !strings.Contains(fmt.Sprint(j.Warnings), want) {
			t.Errorf("%s: got %v", line, j.Warnings)
		}
	}
}

func TestGitsConflictMarkersAreNamed(t *testing.T) {
	const undo = `{"id":"a","op":"undo","of":"b"}` + "\n"
	j := read(t, testenv.Folder(t, map[string]string{
		journal.FileName: "<<<<<<< HEAD\n" + undo + "=======\n" + undo + ">>>>>>> main\n",
	}))
	if len(j.Records) != 2 || j.Skipped != 0 || !strings.Contains(fmt.Sprint(j.Warnings), "journal.jsonl:3: git") {
		t.Errorf("got %d records, %v", len(j.Records), j.Warnings)
	}
}

func TestWhatCannotBeAJournalIsRefused(t *testing.T) {
	for content, want := range map[string]string{
		`{"format":"ftbtui journal","version":99}` + "\n": "needs a newer ftbtui",
		"\xff\xfe{\x00": "UTF-16",
	} {
		_, err := journal.Read(testenv.Folder(t, map[string]string{journal.FileName: content}))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v", err)
		}
	}
}

// A release that knows only version 1 must refuse the journal, and not skip what it cannot read.
func TestAnOlderJournalGetsANewHeaderOnce(t *testing.T) {
	old := testenv.Read(t, "testdata/v1/journal.jsonl")
	dir := testenv.Folder(t, map[string]string{journal.FileName: old})
	add(t, read(t, dir), "a")
	add(t, read(t, dir), "b")
	added, ok := strings.CutPrefix(testenv.Read(t, filepath.Join(dir, journal.FileName)), old)
	if !ok || !strings.HasPrefix(added, `{"format":"ftbtui journal","version":2}`) ||
		strings.Count(added, "format") != 1 {
		t.Errorf("added:\n%s", added)
	}
}

func TestTwoProgramsAppendAtOnce(t *testing.T) {
	dir := t.TempDir()
	journals := []*journal.Journal{read(t, dir), read(t, dir)}
	var writers parallel.Group
	for _, j := range journals {
		writers.Go(func() {
			for range 50 {
				if err := j.Append(edit("old", "a")); err != nil {
					t.Error(err)
				}
			}
		})
	}
	writers.Wait()
	if got, warnings := sources(t, dir); len(got) != 100 || warnings != nil ||
		!journals[0].Changed() || !journals[1].Changed() {
		t.Errorf("%d of 100 edits, %v", len(got), warnings)
	}
}

func TestOnesOwnWritingIsNoChange(t *testing.T) {
	j := read(t, t.TempDir())
	add(t, j, "a")
	if j.Changed() {
		t.Error("it has changed")
	}
}

func TestASecondEditorIsRefused(t *testing.T) {
	dir := t.TempDir()
	lock, err := journal.TryLock(dir)
	testenv.Must(t, err)
	if _, err := journal.TryLock(dir); err == nil || !strings.Contains(err.Error(), "another ftbtui") {
		t.Errorf("got %v", err)
	}
	testenv.Must(t, lock.Unlock())
}
