package workspace

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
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
	if _, err := w.Replaces(dir); err != nil {
		return "", err
	}
	for _, f := range w.Corpus.Files {
		if err := atomicfile.Write(target(dir, f), func(out io.Writer) error { return f.Write(out, corrected[f]...) }); err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("exported %s of %s with %s to %s", text.Count(len(w.Corpus.Files), "file"), w.Name, text.Count(count, "corrected sentence"), dir), nil
}

func target(dir string, f *corpus.File) string { return filepath.Join(dir, filepath.FromSlash(f.Name)) }

// Replaces counts the files that Export would replace. A source is an error.
func (w *Workspace) Replaces(dir string) (n int, err error) {
	for _, f := range w.Corpus.Files {
		if w.isSource(target(dir, f)) {
			return 0, fmt.Errorf("%s is a source file, and is never replaced; export to another folder", target(dir, f))
		}
		if _, err := os.Stat(target(dir, f)); err == nil {
			n++
		}
	}
	return n, nil
}

// isSource reports whether path is, under any name, a file that was read.
func (w *Workspace) isSource(path string) bool {
	target, err := os.Stat(path)
	same := func(f *corpus.File) bool {
		source, err := os.Stat(f.Path)
		return err == nil && os.SameFile(source, target)
	}
	return err == nil && (!w.IsSample() && slices.ContainsFunc(w.Corpus.Files, same) || slices.ContainsFunc(w.trainingFiles, same))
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
