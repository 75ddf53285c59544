package workspace

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/atomicfile"
	"github.com/ftbtui/ftbtui/internal/text"
)

// Export writes the corpus with its corrections into a folder, under the same
// names and in the same formats, and says what it wrote. It replaces no source file.
func (w *Workspace) Export(dir string) (string, error) {
	corrected, count := map[*corpus.File][]*corpus.Sentence{}, 0
	for _, e := range w.Entries() {
		if e.IsCorrected() {
			corrected[e.File] = append(corrected[e.File], e.Sentence)
			count++
		}
	}
	target := func(f *corpus.File) string { return filepath.Join(dir, filepath.FromSlash(f.Name)) }
	for _, f := range w.Corpus.Files {
		if !w.IsSample() && IsSource(target(f), w.originals) || IsSource(target(f), w.training) {
			return "", fmt.Errorf("%s is a source file, and is never replaced; export to another folder", target(f))
		}
	}
	for _, f := range w.Corpus.Files {
		if err := atomicfile.Write(target(f), func(out io.Writer) error { return f.Write(out, corrected[f]...) }); err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("exported %s with %s to %s", text.Count(len(w.Corpus.Files), "file"), text.Count(count, "corrected sentence"), dir), nil
}

// IsSource reports whether path is, under any name, a file that the sentences are from.
func IsSource(path string, sentences []*corpus.Sentence) bool {
	target, err := os.Stat(path)
	for i := 0; err == nil && i < len(sentences); i += len(sentences[i].File.Sentences) {
		if source, err := os.Stat(sentences[i].File.Path); err == nil && os.SameFile(source, target) {
			return true
		}
	}
	return false
}

// ExportDir suggests a folder for Export. It is outside the corpus, which would
// otherwise open twice over the next time.
func (w *Workspace) ExportDir() string {
	stem, _, _ := strings.Cut(w.Name, ".")
	dir := stem + "-corrected"
	for _, p := range w.opts.Paths {
		if rel, err := filepath.Rel(absolute(p), absolute(".")); err == nil && filepath.IsLocal(rel) {
			return filepath.Join(filepath.Dir(absolute(p)), dir)
		}
	}
	return dir
}
