package export

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"syscall"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// InPlace writes the corrections into the source files, and records that in the
// journal. It needs no right to edit, so it can run beside a workbench. The workspace
// is out of date afterwards.
func (x *Exporter) InPlace() (summary string, err error) {
	if len(x.Paths) == 0 || x.IsText {
		return "", errors.New("this corpus has no treebank files to replace")
	}
	changes, count := x.changedSentences()
	files := x.filesWith(func(s *corpus.Sentence) bool { return changes[s] != nil })
	summary = fmt.Sprintf("wrote %s into %s of %s", text.Count(count, "corrected sentence"),
		text.Count(len(files), "source file"), x.Name)
	if len(files) == 0 {
		return x.withUnapplied(summary), nil
	}
	done, err := x.History.BeginExport(files)
	if errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) {
		// The corrections will be recognised in the files, as after applying a diff.
		summary += "; the journal is read-only, and has no record of it"
		done = func(*corpus.File) error { return nil }
	} else if err != nil {
		return "", err
	}
	for _, f := range files {
		err := atomicfile.Write(f.Path, func(out io.Writer) error {
			if err := f.Write(out, changes); err != nil {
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
	return x.withUnapplied(summary), nil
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
