package workspace_test

import (
	"errors"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

func TestRepairs(t *testing.T) {
	const (
		le    = `<w cat="D" lemma="le">le</w>`
		chats = `<w cat="N" lemma="chat" mph="mp">chats</w>`
		np    = "<NP>" + le + chats + "</NP>"
	)
	for name, c := range map[string]struct{ in, want string }{
		"missing tag":        {"<NP><w>le</w>" + chats + "</NP>", np},
		"misspelt tag":       {strings.Replace(np, `"D"`, `"Dmp"`, 1), np},
		"nonsense tag":       {strings.Replace(np, `"N"`, `"ADVP"`, 1), np},
		"one of the 28 tags": {`<w cat="CS">si</w>`, `<w cat="C" subcat="S">si</w>`},
		"missing word":       {strings.Replace(np, ">chats</w>", "/>", 1), np},
		"nothing to go by":   {le + `<w cat="A"/>`, le},
		"floating word":      {strings.Replace(np, ">chats</w>", "/>chats", 1), np},
		"floating text":      {"<NP>le" + chats + "</NP>", np},
		"false phrase":       {"<NP><D>" + le + "</D>" + chats + "</NP>", np},
		"misspelt phrase":    {"<np>" + le + chats + "</np>", np},
		"foreign phrase":     {"<XYZ>" + np + "</XYZ>", np},
		"unclosed":           {"<NP>" + le + chats, np},
		"raw ampersand":      {`<w cat="N">a&b</w>`, `<w cat="N">a&amp;b</w>`},
		"empty phrase":       {le + "<AP></AP>", le},
		"function":           {`<NP fct="DEOBJ">` + le + "</NP>", `<NP fct="DE-OBJ">` + le + "</NP>"},
		"morphology":         {`<w cat="V" mph="VKfs" ee="">a</w>`, `<w cat="V" mph="Kfs" ee="V--Kfs">a</w>`},
		"parts":              {`<w cat="P"><w catint="">le</w><w catint="N">a</w></w>`, `<w cat="P"><w catint="D">le</w><w catint="N">a</w></w>`},
		"empty sentence":     {"", ""},
	} {
		t.Run(name, func(t *testing.T) {
			testenv.Isolate(t)
			source := func(body string) string { return "<SENT>" + body + "</SENT>\n<SENT>" + np + np + "</SENT>" }
			w := open(t, at(testenv.Folder(t, map[string]string{"x": source(c.in)})))
			w.Usage()
			f := w.Entry(0).Findings[0]
			r, err := w.Repair(w.Entry(0), f)
			if c.in == c.want {
				if !errors.Is(err, workspace.ErrNoRepair) {
					t.Errorf("got %+v, %v", r, err)
				}
				return
			}
			testenv.Must(t, err)
			did(t)(w.SaveRepairs(r.What, r))
			if got := exported(t, w, "x"); got != source(c.want) || w.Entry(0).Status != workspace.Corrected {
				t.Errorf("%s gives, %s:\n%s", r.What, w.Entry(0).Status, got)
			}
		})
	}
}

func TestRepairAllAsksTheModelsAndIsOneUndoStep(t *testing.T) {
	testenv.Isolate(t)
	// Only its place says that the second ferme is a verb.
	untagged := strings.Replace(second, "(V ferme)", "( ferme)", 1)
	dir := testenv.Folder(t, map[string]string{"x": untagged + first + untagged, "train": first + second})
	w := open(t, workspace.Options{Paths: []string{dir + "/x"}, Train: []string{dir + "/train"}, Kinds: parser.Kinds()})
	w.Start(t.Context())
	like := w.Entry(0).Findings[0]
	batch, err := w.RepairAll(t.Context(), like, new(atomic.Int64))
	testenv.Must(t, err)
	if exported(t, w, "x") != untagged+first+untagged {
		t.Error("the preview changed the corpus")
	}
	did(t)(w.SaveRepairs("repair "+string(like.Kind), batch.Repairs...))
	if got := exported(t, w, "x"); got != second+first+second || w.Progress().Discarded != 0 {
		t.Errorf("got %s", got)
	}
	if _, err := w.SaveRepairs("repair "+string(like.Kind), batch.Repairs...); err == nil {
		t.Error("an outdated batch was saved")
	}
	did(t)(w.Undo())
	if exported(t, w, "x") != untagged+first+untagged || w.Progress().Discarded != 2 {
		t.Error("one undo did not take the batch back")
	}
}
