package export_test

import (
	"io"
	"path/filepath"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func TestAPlanIsASnapshot(t *testing.T) {
	w := wstest.OpenFile(t, wstest.Cat)
	dir := t.TempDir()
	plan, err := w.Exports.Plan(export.WholeCorpus, dir)
	testenv.Must(t, err)
	wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
	_, err = plan.Write(t.Context(), false)
	testenv.Must(t, err)
	if got := testenv.Read(t, filepath.Join(dir, "x")); got != wstest.Cat {
		t.Errorf("got %s", got)
	}
}

func TestADrawingIsRefusedBeforeItIsMade(t *testing.T) {
	w := wstest.OpenFile(t, wstest.Cat)
	draw := func(io.Writer) error { return nil }
	if _, err := w.Exports.PlanFile(t.Context(), w.Corpus.Files[0].Path, "a drawing", draw); err == nil {
		t.Error("it may replace the corpus")
	}
}
