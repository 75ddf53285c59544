package parsing_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

// modelsThatSaw counts the folds whose model was trained on a sentence.
func modelsThatSaw(t *testing.T, w *workspace.Workspace, index int) (n int) {
	t.Helper()
	wstest.ParseAll(t, w)
	for fold := range entry.Folds {
		model, err := w.Parsers.Model(t.Context(), 0, fold)
		testenv.Must(t, err)
		if model.Saw(w.Sentences.Entry(index).Input().Tokens) {
			n++
		}
	}
	return n
}

func TestDiscardedSentencesAreNotTrainedOn(t *testing.T) {
	opts := wstest.Repeated(t)
	untagged := strings.Replace(wstest.Farm, "(V ferme)", "( ferme)", 1)
	testenv.Write(t, filepath.Join(opts.Paths[0], "a.mrg"), untagged+strings.Replace(wstest.Cat, "chat", "loup", 1))
	w := wstest.Open(t, opts)
	if n := modelsThatSaw(t, w, 0); n != 0 {
		t.Errorf("%d models have learnt a damaged sentence", n)
	}
	if n := modelsThatSaw(t, w, 1); n != entry.Folds-1 {
		t.Errorf("%d models have learnt a sound sentence", n)
	}

	wstest.Annotate(t, w, 1, journal.Discarded, "")
	testenv.Must(t, w.Retrain())
	if n := modelsThatSaw(t, w, 1); n != 0 {
		t.Errorf("%d models have learnt a sentence that the user discarded", n)
	}
}

func TestAnotherProfileHasAnotherCache(t *testing.T) {
	opts := wstest.Repeated(t)
	opts.Train = opts.Paths
	for i, name := range []string{"ftb28", "ftb13"} {
		opts.Profile = name
		w := wstest.Open(t, opts)
		wstest.ParseAll(t, w)
		testenv.Must(t, w.Close())
		if models := cachedFiles(t, "*.model"); len(models) != i+1 {
			t.Errorf("after %s, the cache has %d models", name, len(models))
		}
	}
}

func TestACachedParseIsOnlyForItsOwnPins(t *testing.T) {
	pins := map[string]pin.Pin{
		"(V chat)": {Kind: pin.Tag, Start: 1, End: 2, Label: "V"},
		"(AP ":     {Kind: pin.Bracket, Start: 1, End: 2, Label: "AP"},
	}
	for want, p := range pins {
		opts := wstest.Repeated(t)
		w := wstest.Open(t, opts)
		wstest.ParseAll(t, w)
		testenv.Must(t, w.Close())

		// The pin is made before the parsers start, so the cache has only the parse without it.
		w = wstest.Open(t, opts)
		pinned := w.Sentences.Entry(0).State
		pinned.Pins = []pin.Pin{p}
		wstest.Saved(t)(w.Editor.SaveState(w.Sentences.Entry(0), pinned, "pin"))
		wstest.ParseAll(t, w)
		e := w.Sentences.Entry(0)
		if got := e.Parses[0].Tree(e.Input().Tokens).String(); !strings.Contains(got, want) {
			t.Errorf("with %v, the parse is %s", p, got)
		}
	}
}
