package workspace

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"syscall"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// ExportInPlace writes the corrections into the source files, and records that in the
// journal. It needs no right to edit, so it can run beside a workbench. The workspace
// is out of date afterwards.
func (w *Workspace) ExportInPlace() (summary string, err error) {
	if w.IsSample() || w.IsText() {
		return "", errors.New("this corpus has no treebank files to replace")
	}
	corrections, count := w.exportable(false)
	files := slices.DeleteFunc(slices.Clone(w.Corpus.Files), func(f *corpus.File) bool {
		return !slices.ContainsFunc(f.Sentences, func(s *corpus.Sentence) bool { return corrections[s] != nil })
	})
	summary = fmt.Sprintf("wrote %s into %s of %s", text.Count(count, "corrected sentence"),
		text.Count(len(files), "source file"), w.Name)
	if len(files) == 0 {
		return w.withUnapplied(summary), nil
	}
	done, err := w.history.BeginExport(files)
	if errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) {
		// The corrections will be recognised in the files, as after applying a diff.
		summary += "; the journal is read-only, and has no record of it"
		done = func(*corpus.File) error { return nil }
	} else if err != nil {
		return "", err
	}
	for _, f := range files {
		err := atomicfile.Write(f.Path, func(out io.Writer) error {
			if err := f.Write(out, corrections); err != nil {
				return err
			}
			return checkUnchanged(f)
		})
		if err != nil {
			return "", err
		}
		if err := done(f); err != nil {
			return "", err
		}
	}
	return w.withUnapplied(summary), nil
}

// checkUnchanged keeps an export from overwriting what someone saved meanwhile.
func checkUnchanged(f *corpus.File) error {
	var asRead bytes.Buffer
	if err := f.Write(&asRead, nil); err != nil {
		return err
	}
	onDisk, err := os.ReadFile(f.Path)
	if err == nil && !bytes.Equal(onDisk, asRead.Bytes()) {
		return errors.New("it has changed since it was read; export again")
	}
	return err
}
