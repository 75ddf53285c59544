package workspace

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// CheckOutput is the guard of every file that a command or a screen writes. It refuses a
// path that is a file being read, a journal, or any treebank: "-o train.mrg dev.mrg" is
// one forgotten word away. Any goroutine may call it.
func (w *Workspace) CheckOutput(ctx context.Context, path string) error {
	_, err := w.checkOutput(ctx, path)
	return err
}

// A TreebankError says that an output would replace a treebank.
type TreebankError struct{ Path string }

func (e *TreebankError) Error() string { return e.Path + " is a treebank, and is never replaced" }

// checkOutput also returns the treebank that is in the way, if it can be read.
func (w *Workspace) checkOutput(ctx context.Context, path string) (*corpus.Corpus, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, ctx.Err() // whatever keeps it from being written is reported then
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder", path)
	case !info.Mode().IsRegular():
		return nil, ctx.Err()
	case w.isSource(info):
		return nil, fmt.Errorf("%s is a source file, and is never replaced unless you ask for that; write elsewhere", path)
	case journal.IsJournal(path):
		return nil, fmt.Errorf("%s is a journal of corrections, and is never replaced", path)
	case isTableOrDiff(path):
		return nil, ctx.Err()
	}
	// A treebank that is too damaged to read is still somebody's treebank.
	c, err := corpus.Open(ctx, path)
	if errors.Is(err, corpus.ErrNotTreebank) || ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return c, &TreebankError{path}
}

// isSource reports whether a file is, under any name, one that was read.
func (w *Workspace) isSource(target os.FileInfo) bool {
	read := slices.Concat(w.opts.ModelFiles, []string{w.opts.Profile})
	for _, dir := range w.dirs {
		read = append(read, filepath.Join(dir, journal.FileName), filepath.Join(dir, manifestName))
	}
	for _, f := range w.opts.Parses {
		read = append(read, f.Path)
	}
	for _, f := range w.trainingFiles {
		read = append(read, f.Path)
	}
	for _, f := range w.Corpus.Files {
		if !w.IsSample() {
			read = append(read, f.Path)
		}
	}
	return slices.ContainsFunc(read, func(path string) bool {
		source, err := os.Stat(path)
		return err == nil && os.SameFile(source, target)
	})
}

// isTableOrDiff reports whether a file is an earlier export of changes. Those are
// full of trees, and would pass for treebanks.
func isTableOrDiff(path string) bool {
	in, err := os.Open(path)
	if err != nil {
		return false
	}
	defer in.Close()
	start, _ := io.ReadAll(io.LimitReader(in, 64)) // what cannot be read is neither
	start = bytes.TrimPrefix(start, []byte(byteOrderMark))
	return bytes.HasPrefix(start, []byte("time\tfile\tsentence\t")) || bytes.HasPrefix(start, []byte("diff "))
}
