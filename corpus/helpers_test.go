package corpus_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

func read(t testing.TB, content string) *corpus.File {
	t.Helper()
	f, err := corpus.Read("t.x", strings.NewReader(content))
	testenv.Must(t, err)
	return f
}

// describe returns one line for each sentence: its tree, then each problem as kind@line.
func describe(f *corpus.File) string {
	var lines []string
	for _, s := range f.Sentences {
		line := s.Tree.String()
		for _, p := range s.Problems {
			line += fmt.Sprintf(" %s@%d", p.Kind, p.Line)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func forms(tree *corpus.Tree) string {
	var words []string
	for _, w := range tree.Words() {
		words = append(words, w.Word)
	}
	return strings.Join(words, " ")
}

// written returns what the file writes with some corrections.
func written(t testing.TB, f *corpus.File, corrections corpus.Corrections) string {
	t.Helper()
	var b strings.Builder
	testenv.Must(t, f.Write(&b, corrections))
	return b.String()
}

// replacing returns the corrections that replace one sentence by others, or by none.
func replacing(old *corpus.Sentence, replacements ...*corpus.Sentence) corpus.Corrections {
	return corpus.Corrections{old: replacements}
}
