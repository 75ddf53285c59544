package fixes_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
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
		"parts": {
			`<w cat="P"><w catint="">le</w><w catint="N">a</w></w>`,
			`<w cat="P"><w catint="D">le</w><w catint="N">a</w></w>`,
		},
		"empty sentence": {"", ""},
	} {
		t.Run(name, func(t *testing.T) {
			testenv.Isolate(t)
			source := func(body string) string { return "<SENT>" + body + "</SENT>\n<SENT>" + np + np + "</SENT>" }
			w := wstest.Open(t, wstest.At(testenv.Folder(t, map[string]string{"x": source(c.in)})))
			w.Usage()
			f := w.Sentences.Entry(0).Findings[0]
			r, err := w.Fixes.Repair(w.Sentences.Entry(0), f)
			if c.in == c.want {
				if !errors.Is(err, fixes.ErrNoRepair) {
					t.Errorf("got %+v, %v", r, err)
				}
				return
			}
			testenv.Must(t, err)
			wstest.Saved(t)(w.Fixes.SaveRepairs(r.What, r))
			wstest.Equal(t, "the export after "+r.What, wstest.Exported(t, w, "x"), source(c.want))
			wstest.Equal(t, "the status", w.Sentences.Entry(0).Status, entry.Corrected)
		})
	}
}

func TestRepairAllAsksTheModelsAndIsOneUndoStep(t *testing.T) {
	testenv.Isolate(t)
	// Only its place says that the second ferme is a verb.
	untagged := strings.Replace(wstest.Farm, "(V ferme)", "( ferme)", 1)
	damaged := untagged + wstest.Cat + untagged
	dir := testenv.Folder(t, map[string]string{"x": damaged, "train": wstest.Cat + wstest.Farm})
	w := wstest.Open(t, workspace.Options{
		Paths: []string{dir + "/x"},
		Train: []string{dir + "/train"},
		Kinds: parser.Kinds(),
	})
	w.Start(t.Context())
	like := w.Sentences.Entry(0).Findings[0]
	batch, err := w.Fixes.RepairAll(t.Context(), like, new(atomic.Int64))
	testenv.Must(t, err)
	if wstest.Exported(t, w, "x") != damaged {
		t.Error("the preview changed the corpus")
	}
	wstest.Saved(t)(w.Fixes.SaveRepairs("repair "+string(like.Kind), batch.Repairs...))
	wstest.Equal(t, "the repaired corpus", wstest.Exported(t, w, "x"), wstest.Farm+wstest.Cat+wstest.Farm)
	wstest.Equal(t, "discarded after the repair", w.Progress().Discarded, 0)
	if _, err := w.Fixes.SaveRepairs("repair "+string(like.Kind), batch.Repairs...); err == nil {
		t.Error("an outdated batch was saved")
	}
	wstest.Saved(t)(w.History.Undo())
	wstest.Equal(t, "the corpus after one undo", wstest.Exported(t, w, "x"), damaged)
	wstest.Equal(t, "discarded after one undo", w.Progress().Discarded, 2)
}

func TestEverySuspectOfARealCorpusCanBeFixed(t *testing.T) {
	for _, path := range []string{"sequoia/dev.mrg", "sequoia-xml", "craft/dev.mrg", "dialects", "tiger"} {
		t.Run(path, func(t *testing.T) {
			testenv.Isolate(t)
			opts := workspace.Options{Paths: []string{testenv.Data(t, path)}, ReadOnly: true}
			w, err := workspace.Open(t.Context(), opts)
			testenv.Must(t, err)
			defer func() { testenv.Must(t, w.Close()) }()
			w.Start(t.Context())
			suspects, err := w.Fixes.Suspects(t.Context(), &fixes.SuspectProgress{})
			testenv.Must(t, err)
			for _, s := range suspects {
				r, err := w.Fixes.SuspectRepair(s)
				switch {
				case err != nil:
					t.Errorf("%s: %s: %v", s.Entry.ID, s.What, err)
				case r.After.Source == r.Before.Source:
					t.Errorf("%s: %s changes nothing", s.Entry.ID, s.What)
				case !slices.Equal(r.After.Words(), r.Before.Words()):
					t.Errorf("%s: %s changes the words", s.Entry.ID, s.What)
				case countErrors(r.After.Findings) > countErrors(r.Before.Findings):
					t.Errorf("%s: %s gives %s", s.Entry.ID, s.What, r.After.Findings[0].Message)
				}
			}
		})
	}
}

func countErrors(findings []check.Finding) (n int) {
	for _, f := range findings {
		if f.Kind.IsError() {
			n++
		}
	}
	return n
}

// rankSuspects opens a corpus, and returns a line for each of its suspects, in order.
func rankSuspects(t *testing.T, opts workspace.Options) (ranking []string) {
	t.Helper()
	opts.ReadOnly = true
	w := wstest.Open(t, opts)
	w.Start(t.Context())
	suspects, err := w.Fixes.Suspects(t.Context(), &fixes.SuspectProgress{})
	testenv.Must(t, err)
	for _, s := range suspects {
		ranking = append(ranking, fmt.Sprintf("%s %.3f %s", s.Entry.ID, s.Score, s.Reason()))
	}
	return ranking
}

func TestAModelDoesNotJudgeWhatItWasTrainedOn(t *testing.T) {
	opts := wstest.Repeated(t)
	slip := "( (SENT (AP (DET Le) (NC loup)) (VN (V dort)) (PONCT .)))\n"
	testenv.Write(t, filepath.Join(opts.Paths[0], "y.mrg"), slip)
	withoutModel := rankSuspects(t, wstest.At(opts.Paths...))
	if len(withoutModel) == 0 {
		t.Fatal("there is no suspect without a model")
	}
	if byFolds := rankSuspects(t, opts); slices.Equal(byFolds, withoutModel) {
		t.Fatalf("a model that has not seen the sentences changes nothing: %q", byFolds)
	}
	opts.Train = opts.Paths
	if got := rankSuspects(t, opts); !slices.Equal(got, withoutModel) {
		t.Errorf("got %q, and without the model %q", got, withoutModel)
	}
}

func TestRelabellingAllChangesOnlyOneKindOfNode(t *testing.T) {
	w := wstest.OpenFile(t, wstest.Cat+wstest.CatAsNPP)
	nounAndPhrase := func(tree *corpus.Tree) []*corpus.Tree { return []*corpus.Tree{tree.Children[0], tree.Words()[1]} }
	relabelling := fixes.Relabelling{Find: nounAndPhrase, Label: "NPP", IsTag: true}
	batch, err := w.Fixes.RelabelAll(t.Context(), w.Sentences.Entries(), relabelling, new(atomic.Int64))
	testenv.Must(t, err)
	wstest.Saved(t)(w.Fixes.SaveRepairs("relabel", batch.Repairs...))
	wstest.Equal(t, "the export", wstest.Exported(t, w, "x"), wstest.CatAsNPP+wstest.CatAsNPP)
	wstest.Equal(t, "repairs", len(batch.Repairs), 1)
}

func TestARepairThatWouldAddAnErrorIsNotProposed(t *testing.T) {
	// Closing the phrase would leave a well-formed sentence that has no word.
	w := wstest.OpenFile(t, "<SENT><NP></SENT>\n"+`<SENT><w cat="I">oh</w></SENT>`)
	w.Usage()
	e := w.Sentences.Entry(0)
	if r, err := w.Fixes.Repair(e, e.Findings[0]); !errors.Is(err, fixes.ErrNoRepair) {
		t.Errorf("got %q, and %v", r.What, err)
	}
}

func TestASuspectsFixAddsNoError(t *testing.T) {
	// Most trees have a label that the scheme lacks, so the one that is right is the odd one out.
	testenv.Isolate(t)
	withLabel := func(label string) []string {
		var trees strings.Builder
		for noun := range strings.FieldsSeq("chien port pré roi mur lac vin blé sel nid car pot") {
			trees.WriteString(strings.NewReplacer("chat", noun, "NP-SUJ", label).Replace(wstest.Cat))
		}
		opts := wstest.At(testenv.Folder(t, map[string]string{"x": trees.String() + wstest.Cat}))
		opts.Profile = "ftb28"
		return rankSuspects(t, opts)
	}
	if len(withLabel("AP")) == 0 {
		t.Fatal("the odd one out is not suspected")
	}
	if got := withLabel("XYZ"); len(got) > 0 {
		t.Errorf("got %q", got)
	}
}
