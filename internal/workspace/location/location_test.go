package location_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
)

func find(t *testing.T, dir string) location.Location {
	t.Helper()
	c, err := corpus.Open(t.Context(), dir)
	testenv.Must(t, err)
	file := history.File{File: c.Files[0], RealPath: location.RealPath(c.Files[0].Path)}
	l, err := location.Find("", []history.File{file}, false)
	testenv.Must(t, err)
	return l
}

func TestADefaultWorkspaceFollowsItsCorpusButNotACopy(t *testing.T) {
	testenv.Isolate(t)
	const tree = "( (SENT (NC chat) (V dort)))\n"
	root := testenv.Folder(t, map[string]string{"a/x.mrg": tree, "copy/x.mrg": tree})
	original := find(t, filepath.Join(root, "a"))
	testenv.Write(t, filepath.Join(original.Dirs[0], journal.FileName), "corrections\n")
	testenv.Must(t, original.Register())

	if got := find(t, filepath.Join(root, "copy")); got.Dirs[0] == original.Dirs[0] {
		t.Error("a copy has the same workspace")
	}
	testenv.Must(t, os.Rename(filepath.Join(root, "a"), filepath.Join(root, "moved")))
	if got := find(t, filepath.Join(root, "moved")); got.Dirs[0] != original.Dirs[0] {
		t.Errorf("after a move, the workspace is %s", got.Dirs[0])
	}
}

func TestAFolderIsLockedUntilItsLastUserLeaves(t *testing.T) {
	dirs := []string{t.TempDir()}
	var ours, theirs location.Locks
	firstLeaves := ours.Join()
	secondLeaves := ours.Join()
	testenv.Must(t, ours.Take(dirs))

	testenv.Must(t, firstLeaves())
	testenv.Must(t, firstLeaves())
	if theirs.Take(dirs) == nil {
		t.Fatal("it is free while the second user has it")
	}
	testenv.Must(t, secondLeaves())
	leave := theirs.Join()
	testenv.Must(t, theirs.Take(dirs))
	testenv.Must(t, leave())
}

func TestADamagedPositionIsTheStart(t *testing.T) {
	l := location.Location{Dirs: []string{t.TempDir()}}
	testenv.Must(t, l.WritePosition(location.Position{Sentence: "x-3"}))
	if got := l.ReadPosition(); got != (location.Position{Version: 1, Sentence: "x-3"}) {
		t.Errorf("got %+v", got)
	}
	testenv.Write(t, filepath.Join(l.Dirs[0], "position.json"), `{"sentence": "x-3", "word": "two"}`)
	if got := l.ReadPosition(); got != (location.Position{}) {
		t.Errorf("from a damaged file, got %+v", got)
	}
}
