package editing_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func TestEditingWords(t *testing.T) {
	testenv.Isolate(t)
	adjective := "( (SENT (NP (DET un) (ADJ petit) (NC pomme_de_terre)) (NP (NPP M.Untel))))\n"
	w := wstest.Open(t, wstest.At(testenv.Folder(t, map[string]string{"x.mrg": wstest.Cat + adjective})))
	for typed, want := range map[string]string{
		"Le chien dort .":          "(SENT (NP-SUJ (DET Le) (NC chien)) (VN (V dort)) (PONCT .))",
		"Le petit chat dort .":     "(SENT (NP-SUJ (DET Le) (ADJ petit) (NC chat)) (VN (V dort)) (PONCT .))",
		"Le petit chats dort .":    "(SENT (NP-SUJ (DET Le) (ADJ petit) (NC chats)) (VN (V dort)) (PONCT .))",
		"Le chat .":                "(SENT (NP-SUJ (DET Le) (NC chat)) (PONCT .))",
		"L'âne dort.":              "(SENT (NP-SUJ (DET L') (NC âne)) (VN (V dort)) (PONCT .))",
		"Le pomme de terre dort .": "(SENT (NP-SUJ (DET Le) (NC pomme_de_terre)) (VN (V dort)) (PONCT .))",
	} {
		d, err := w.Editor.EditDraft(w.Sentences.Entry(0), typed)
		testenv.Must(t, err)
		wstest.Saved(t)(w.Editor.Save(d.Edit, d.What))
		if w.Sentences.Entry(0).Tree.String() != want {
			t.Errorf("%s: got %s", typed, w.Sentences.Entry(0).Tree)
		}
		wstest.Saved(t)(w.History.Undo())
	}
	untouched, err := w.Editor.EditDraft(w.Sentences.Entry(1), w.Sentences.Entry(1).Text())
	testenv.Must(t, err)
	wstest.Equal(t, "the change made by untouched text", untouched.What, "")
	if _, err := w.Editor.EditDraft(w.Sentences.Entry(0), " "); err == nil {
		t.Error("a sentence without words was accepted")
	}
}

func TestReplacingAContraction(t *testing.T) {
	testenv.Isolate(t)
	w := wstest.Open(t, workspace.Options{})
	for _, step := range []struct{ typed, want string }{
		{"de la Loire", "(PP (P de) (NP (D la) (N Loire)))"},
		{"du Doubs", "(PP (P du) (NP (D) (N Doubs)))"},
	} {
		d, err := w.Editor.EditDraft(w.Sentences.Entry(2), "Vendanges précoces dans la vallée "+step.typed)
		testenv.Must(t, err)
		wstest.Saved(t)(w.Editor.Save(d.Edit, d.What))
		e := w.Sentences.Entry(2)
		wstest.Contains(t, "the tree", e.Tree.String(), step.want)
		wstest.Equal(t, "the status", e.Status, entry.Corrected)
		last := e.Tree.Words()[e.Length-1]
		wstest.Equal(t, "the lemma of the new word", last.Lemma, last.Word)
	}
}

func TestEditsMendDiscardedSentences(t *testing.T) {
	testenv.Isolate(t)
	const le = `<w cat="D" ee="D-def-ms" lemma="le" mph="ms" subcat="def">le</w>`
	const source = "<text><SENT>" + le + "</SENT>\n<SENT><w>le</w><w cat=\"N\" ee=\"N\"/></SENT></text>"
	w := wstest.Open(t, wstest.At(testenv.Folder(t, map[string]string{"x.xml": source})))
	wstest.Saved(t)(w.Editor.Retag(1, 0, "D"))
	wstest.Equal(t, "the status while a word is missing", w.Sentences.Entry(1).Status, entry.Discarded)
	wstest.Equal(t, "the text while a word is missing", w.Sentences.Entry(1).Text(), "le ∅")
	d, err := w.Editor.EditDraft(w.Sentences.Entry(1), "le chat")
	testenv.Must(t, err)
	wstest.Saved(t)(w.Editor.Save(d.Edit, d.What))
	wstest.Equal(t, "the status", w.Sentences.Entry(1).Status, entry.Corrected)
	wstest.Contains(t, "the export", wstest.Exported(t, w, "x.xml"), "<SENT>"+le+`<w cat="N" ee="N">chat</w>`)
}

func TestSplittingAndJoining(t *testing.T) {
	const one = "  <SENT nb=\"7\">\n    <w cat=\"I\">oh</w>\n    <w cat=\"I\" x=\"y\">ah</w>\n  </SENT>\n"
	const two = "  <SENT nb=\"7\">\n    <w cat=\"I\">oh</w>\n  </SENT>\n" +
		"  <SENT nb=\"7bis\">\n    <w cat=\"I\" x=\"y\">ah</w>\n  </SENT>\n"
	wrap := func(s string) string { return "<text>\n" + s + "</text>\n" }
	w := wstest.OpenFile(t, wrap(one))
	wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 1))
	wstest.Equal(t, "the export after a split", wstest.Exported(t, w, "x"), wrap(two))
	wstest.Equal(t, "the id of the second piece", w.Sentences.Entries()[1].ID, "x-7bis")
	w = wstest.OpenFile(t, wrap(two))
	wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(0)))
	wstest.Equal(t, "the export after a join", wstest.Exported(t, w, "x"), wrap(one))
	wstest.Equal(t, "sentences after a join", w.Sentences.Len(), 1)
	wstest.Saved(t)(w.History.Revert(w.History.Corrections()[0]))
	if wstest.Exported(t, w, "x") != wrap(two) {
		t.Error("reverting a join did not give both sentences back")
	}
}
