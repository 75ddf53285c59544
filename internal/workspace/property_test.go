package workspace_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

var (
	anyPhrase = rapid.SampledFrom([]string{"NP", "PP", "VN", "Sint"})
	anyTag    = rapid.SampledFrom([]string{"N", "V", "A", "ADV"})
	anyWord   = rapid.SampledFrom([]string{"chat", "du", "(", "a&b", "œil", "de_la"})
)

func anySpan(t *rapid.T, words int) span.Span {
	start := rapid.IntRange(0, words-1).Draw(t, "start")
	return span.Span{Start: start, End: rapid.IntRange(start+1, min(words, start+6)).Draw(t, "end")}
}

// randomTree brackets words at random.
func randomTree(t *rapid.T, words []*corpus.Tree) *corpus.Tree {
	root := &corpus.Tree{Label: "SENT"}
	for _, w := range words {
		root.Children = append(root.Children, &corpus.Tree{Label: w.Label, Word: w.Word})
	}
	for range rapid.IntRange(0, 8).Draw(t, "phrases") {
		span.Impose(root, &corpus.Tree{Label: anyPhrase.Draw(t, "label")}, anySpan(t, len(words)))
	}
	return root
}

// randomEdit makes an edit at random, and reports whether it is of a kind that keeps the words.
func randomEdit(t *rapid.T, x *editing.Edit) (keepsWords bool, err error) {
	nodes := slices.DeleteFunc(slices.Collect(x.Tree.All()), func(n *corpus.Tree) bool { return len(n.Words()) == 0 })
	n := rapid.SampledFrom(nodes).Draw(t, "node")
	words := x.Tree.Words()
	s := anySpan(t, len(words))
	switch op := rapid.IntRange(0, 13).Draw(t, "edit"); op {
	case 0:
		x.Retag(words[s.Start], anyTag.Draw(t, "tag"))
	case 1:
		_, err = x.Wrap(x.Tree, s, anyPhrase.Draw(t, "label"))
	case 2:
		err = edit.Raise(x.Tree, n)
	case 3:
		err = x.Lower(x.Tree, n, rapid.SampledFrom([]int{-1, 1}).Draw(t, "side"))
	case 4:
		err = edit.Resize(x.Tree, n, s)
		if err == nil && span.Of(x.Tree)[n] != s {
			t.Fatalf("resized to %v, not %v", span.Of(x.Tree)[n], s)
		}
	case 5:
		if phrase := x.AcceptBracket(x.Tree, s, "NP", nil); span.Of(x.Tree)[phrase] != s {
			t.Fatalf("accepted over %v, not %v", span.Of(x.Tree)[phrase], s)
		}
	case 6:
		parse := randomTree(t, words)
		x.AcceptTree(x.Tree, parse)
		if transform.WithoutFunctions(transform.Surface(x.Tree)).String() != parse.String() {
			t.Fatalf("accepting %s gave %s", parse, x.Tree)
		}
	case 7:
		if n != x.Tree { // TIGER-XML keeps a function on the edge to a node, and the root has none
			n.Function = "OBJ"
		}
	default:
		return false, randomWordEdit(t, x, op, n, s)
	}
	return true, err
}

func randomWordEdit(t *rapid.T, x *editing.Edit, op int, n *corpus.Tree, s span.Span) error {
	word := x.Tree.Words()[s.Start]
	switch op {
	case 8:
		return x.Remove(x.Tree, n)
	case 9:
		return x.MakeCompound(x.Tree, s, anyTag.Draw(t, "tag"))
	case 10:
		return x.DissolveCompound(x.Tree, word)
	case 11:
		return x.SplitWord(x.Tree, word, []string{anyWord.Draw(t, "word"), anyWord.Draw(t, "word")})
	case 12:
		return x.MergeWords(x.Tree, s.Start)
	}
	forms := slices.Replace(transform.Forms(x.Tree), s.Start, s.End, rapid.SliceOfN(anyWord, 0, 3).Draw(t, "words")...)
	err := x.SetWords(x.Tree, forms)
	if got := transform.Forms(x.Tree); err == nil && !slices.Equal(got, forms) {
		t.Fatalf("the words are %q, not %q", got, forms)
	}
	return err
}

// randomCorpus writes a few of the sample's trees, or random ones over their words, in any format.
func randomCorpus(t *rapid.T, all []*corpus.Sentence) string {
	sentences := rapid.SliceOfN(rapid.SampledFrom(all), 1, 3).Draw(t, "sentences")
	for i, s := range sentences {
		if rapid.Bool().Draw(t, "random") {
			sentences[i] = &corpus.Sentence{ID: s.ID, File: s.File, Tree: randomTree(t, s.Tree.Words())}
		}
	}
	var b bytes.Buffer
	format := rapid.SampledFrom([]string{"ftb", "brackets", "tiger"}).Draw(t, "format")
	if _, err := convert.Write(&b, sentences, profile.Coarse(), convert.Options{To: format}); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestRandomEdits(outer *testing.T) {
	testenv.Isolate(outer)
	c, err := sample.Corpus()
	testenv.Must(outer, err)
	sound := slices.DeleteFunc(c.Sentences(), func(s *corpus.Sentence) bool {
		return s.Discarded() || strings.Contains(s.Source, "<PONCT>")
	})
	rapid.Check(outer, func(t *rapid.T) {
		source := randomCorpus(t, sound)
		dir := testenv.Folder(outer, map[string]string{"x": source})
		opts := workspace.Options{Paths: []string{dir}, Dir: outer.TempDir()}
		w := wstest.Open(outer, opts)
		for range rapid.IntRange(1, 12).Draw(t, "edits") {
			randomStep(t, w, rapid.SampledFrom(w.Sentences.Entries()).Draw(t, "entry"))
		}
		testenv.Must(outer, w.Close())

		again := wstest.Open(outer, opts)
		checkExport(t, wstest.Exported(outer, again, "x"), w.Sentences.Entries())
		var err error
		for err == nil {
			_, err = again.History.Undo()
		}
		if wstest.Exported(outer, again, "x") != source {
			t.Fatal("undoing all does not give the source")
		}
	})
}

// checkExport checks that an export reads back as the edited trees, with none damaged.
func checkExport(t *rapid.T, exported string, edited []*entry.Entry) {
	file, err := corpus.Read("x", strings.NewReader(exported))
	if err != nil {
		t.Fatalf("the export cannot be read: %v\n%s", err, exported)
	}
	if len(file.Sentences) != len(edited) {
		t.Fatalf("the export has %d sentences, want %d:\n%s", len(file.Sentences), len(edited), exported)
	}
	for i, s := range file.Sentences {
		if s.Tree.String() != edited[i].Tree.String() {
			t.Fatalf("the export has %s, want %s:\n%s", s.Tree, edited[i].Tree, exported)
		}
		if s.Discarded() {
			t.Fatalf("%s is damaged in the export:\n%s", s.ID, exported)
		}
	}
}

func randomStep(t *rapid.T, w *workspace.Workspace, e *entry.Entry) {
	allWords := func() (words []string) {
		for _, e := range w.Sentences.Entries() {
			words = append(words, e.Words()...)
		}
		return words
	}
	before := allWords()
	keepsWords := true
	switch rapid.IntRange(0, 9).Draw(t, "step") {
	case 0:
		if word := rapid.IntRange(0, e.Length-1).Draw(t, "word"); word > 0 {
			if _, err := w.Editor.Split(e, word); err != nil {
				t.Fatal(err)
			}
		}
	case 1:
		if _, err := w.Editor.Join(e); err != nil && !strings.Contains(err.Error(), "last sentence") {
			t.Fatal(err)
		}
	default:
		x := w.Editor.Edit(e)
		var refused error
		keepsWords, refused = randomEdit(t, x)
		if refused != nil {
			return
		}
		if _, err := w.Editor.Save(x, "edit"); err != nil && err.Error() != "nothing has changed" {
			t.Fatalf("%s\nto %s: %v", e.Source, x.Tree, err)
		}
	}
	if keepsWords && !slices.Equal(allWords(), before) {
		t.Fatalf("the words %q became %q", before, allWords())
	}
}
