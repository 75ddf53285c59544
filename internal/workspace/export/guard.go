package export

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// CheckOutput is the guard of every file that a command or a screen writes. It refuses a
// path that is a file being read, a journal, or any treebank: "-o train.mrg dev.mrg" is
// one forgotten word away. Any goroutine may call it.
func (x *Exporter) CheckOutput(ctx context.Context, path string) error {
	_, err := x.checkOutput(ctx, path)
	return err
}

// A TreebankError says that an output would replace a treebank.
type TreebankError struct{ Path string }

func (e *TreebankError) Error() string { return e.Path + " is a treebank, and is never replaced" }

// checkOutput also returns the treebank that is in the way, if it can be read.
func (x *Exporter) checkOutput(ctx context.Context, path string) (*corpus.Corpus, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, ctx.Err() // whatever keeps it from being written is reported then
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder", path)
	case !info.Mode().IsRegular():
		return nil, ctx.Err()
	case x.isInput(info):
		return nil, fmt.Errorf("%s is a source file, and is never replaced unless you ask for that; write elsewhere",
			path)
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

// isInput reports whether a file is, under any name, one that was read.
func (x *Exporter) isInput(target os.FileInfo) bool {
	return slices.ContainsFunc(x.Inputs, func(path string) bool {
		input, err := os.Stat(path)
		return err == nil && os.SameFile(input, target)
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
