package testenv_test

import (
	"path/filepath"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestFolderHoldsNestedFiles(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"a/b.txt": "content"})
	if got := testenv.Read(t, filepath.Join(dir, "a", "b.txt")); got != "content" {
		t.Errorf("got %q", got)
	}
}

func TestDataSkipsWithoutCorpora(t *testing.T) {
	t.Setenv("FTBTUI_TESTDATA", "")
	t.Run("a test that needs a corpus", func(t *testing.T) {
		t.Errorf("got %s, want a skip", testenv.Data(t, "corpus"))
	})
}
