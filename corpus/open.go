package corpus

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
)

// A Corpus is a set of treebank files.
type Corpus struct {
	Files []*File
	// Skipped holds the paths, found in folders, that are not treebanks.
	Skipped []string
}

// Sentences returns the sentences of all the files, in order.
func (c *Corpus) Sentences() []*Sentence {
	var all []*Sentence
	for _, f := range c.Files {
		all = append(all, f.Sentences...)
	}
	return all
}

// Open reads treebank files, and the treebank files in folders at any depth,
// except hidden files and backups. It never writes to them.
func Open(ctx context.Context, paths ...string) (*Corpus, error) {
	candidates, err := findCandidates(ctx, paths)
	if err != nil {
		return nil, err
	}
	files := make([]*File, len(candidates))
	errs := make([]error, len(candidates))
	parallel.Each(len(candidates), func(i int) {
		if ctx.Err() == nil {
			files[i], errs[i] = candidates[i].read()
		}
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	c := &Corpus{}
	for i, candidate := range candidates {
		err := errs[i]
		switch {
		case err == nil:
			c.Files = append(c.Files, files[i])
		case errors.Is(err, ErrNotTreebank) && !candidate.named:
			c.Skipped = append(c.Skipped, candidate.path)
		default:
			return nil, err
		}
	}
	if len(c.Files) == 0 {
		return nil, fmt.Errorf("no treebank file in %s", strings.Join(paths, ", "))
	}
	makeNamesUnique(c.Files)
	makeIDsUnique(c.Files)
	return c, nil
}
