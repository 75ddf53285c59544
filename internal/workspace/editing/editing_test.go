package editing_test

import (
	"strings"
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
	if d, err := w.Editor.EditDraft(w.Sentences.Entry(1), w.Sentences.Entry(1).Text()); err != nil || d.What != "" {
		t.Errorf("untouched text was tokenised again: %+v, %v", d, err)
	}
	if _, err := w.Editor.EditDraft(w.Sentences.Entry(0), " "); err == nil {
		t.Error("a sentence without words was accepted")
	}
}

func TestReplacingAContraction(t *testing.T) {
	testenv.Isolate(t)
	w := wstest.Open(t, workspace.Options{})
	for _, step := range [][2]string{
		{"de la Loire", "(PP (P de) (NP (D la) (N Loire)))"},
		{"du Doubs", "(PP (P du) (NP (D) (N Doubs)))"},
	} {
		d, err := w.Editor.EditDraft(w.Sentences.Entry(2), "Vendanges précoces dans la vallée "+step[0])
		testenv.Must(t, err)
		wstest.Saved(t)(w.Editor.Save(d.Edit, d.What))
		e := w.Sentences.Entry(2)
		if last := e.Tree.Words()[e.Length-1]; !strings.Contains(e.Tree.String(), step[1]) || e.Status != entry.Corrected || last.Lemma != last.Word {
			t.Errorf("%s: %s", e.Status, e.Source)
		}
	}
}

func TestEditsMendDiscardedSentences(t *testing.T) {
	testenv.Isolate(t)
	const le = `<w cat="D" ee="D-def-ms" lemma="le" mph="ms" subcat="def">le</w>`
	const source = "<text><SENT>" + le + "</SENT>\n<SENT><w>le</w><w cat=\"N\" ee=\"N\"/></SENT></text>"
	w := wstest.Open(t, wstest.At(testenv.Folder(t, map[string]string{"x.xml": source})))
	wstest.Saved(t)(w.Editor.Retag(1, 0, "D"))
	if e := w.Sentences.Entry(1); e.Status != entry.Discarded || e.Text() != "le ∅" {
		t.Fatalf("%s: %s", e.Status, e.Text())
	}
	d, err := w.Editor.EditDraft(w.Sentences.Entry(1), "le chat")
	testenv.Must(t, err)
	wstest.Saved(t)(w.Editor.Save(d.Edit, d.What))
	if got := wstest.Exported(t, w, "x.xml"); w.Sentences.Entry(1).Status != entry.Corrected || !strings.Contains(got, "<SENT>"+le+`<w cat="N" ee="N">chat</w>`) {
		t.Errorf("%s: %s", w.Sentences.Entry(1).Status, got)
	}
}

func TestSplittingAndJoining(t *testing.T) {
	const one = "  <SENT nb=\"7\">\n    <w cat=\"I\">oh</w>\n    <w cat=\"I\" x=\"y\">ah</w>\n  </SENT>\n"
	const two = "  <SENT nb=\"7\">\n    <w cat=\"I\">oh</w>\n  </SENT>\n  <SENT nb=\"7bis\">\n    <w cat=\"I\" x=\"y\">ah</w>\n  </SENT>\n"
	wrap := func(s string) string { return "<text>\n" + s + "</text>\n" }
	w := wstest.OpenFile(t, wrap(one))
	wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 1))
	if got := wstest.Exported(t, w, "x"); got != wrap(two) || w.Sentences.Entries()[1].ID != "x-7bis" {
		t.Errorf("split: %s", got)
	}
	w = wstest.OpenFile(t, wrap(two))
	wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(0)))
	if got := wstest.Exported(t, w, "x"); got != wrap(one) || w.Sentences.Len() != 1 {
		t.Errorf("joined: %s", got)
	}
	wstest.Saved(t)(w.History.Revert(w.History.Corrections()[0]))
	if wstest.Exported(t, w, "x") != wrap(two) {
		t.Error("reverting a join did not give both sentences back")
	}
}
