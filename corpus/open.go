package corpus

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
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
// hidden and backup files aside. It never writes to them.
func Open(ctx context.Context, paths ...string) (*Corpus, error) {
	sources, err := findSources(ctx, paths)
	if err != nil {
		return nil, err
	}
	files := make([]*File, len(sources))
	errs := make([]error, len(sources))
	parallel.Each(len(sources), func(i int) {
		if ctx.Err() == nil {
			files[i], errs[i] = sources[i].read()
		}
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	c := &Corpus{}
	for i, src := range sources {
		switch err := errs[i]; {
		case err == nil:
			c.Files = append(c.Files, files[i])
		case errors.Is(err, ErrNotTreebank) && !src.named:
			c.Skipped = append(c.Skipped, src.path)
		default:
			return nil, err
		}
	}
	if len(c.Files) == 0 {
		return nil, fmt.Errorf("no treebank file in %s", strings.Join(paths, ", "))
	}
	separateNames(c.Files)
	numberRepeats(c.Files)
	return c, nil
}

// A source is a file that may be a treebank.
type source struct {
	path, name string
	named      bool // by the user, not found in a folder
}

func (s source) read() (*File, error) {
	in, err := os.Open(s.path)
	if err != nil {
		return nil, withoutOp(err)
	}
	defer in.Close()
	info, err := in.Stat()
	if err != nil {
		return nil, withoutOp(err)
	}
	f, err := readFile(s.path, in, info.Size(), s.named)
	if err == nil {
		f.Name = s.name
	}
	return f, err
}

func withoutOp(err error) error {
	if e := (*fs.PathError)(nil); errors.As(err, &e) {
		return fmt.Errorf("%s: %w", e.Path, e.Err)
	}
	return err
}

func findSources(ctx context.Context, paths []string) ([]source, error) {
	var sources []source
	seen := map[string]bool{}
	add := func(s source) {
		if key := realPath(s.path); !seen[key] {
			seen[key] = true
			sources = append(sources, s)
		}
	}
	for _, root := range paths {
		info, err := os.Stat(root)
		if err != nil {
			return nil, withoutOp(err)
		}
		if !info.IsDir() {
			add(source{root, filepath.Base(root), true})
			continue
		}
		if err := walk(ctx, root, "", map[string]bool{}, add); err != nil {
			return nil, withoutOp(err)
		}
	}
	return sources, nil
}

// walk follows links, which fs.WalkDir does not: corpora are often linked into place.
func walk(ctx context.Context, dir, prefix string, visited map[string]bool, add func(source)) error {
	key := realPath(dir)
	if visited[key] {
		return nil
	}
	visited[key] = true
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), ".") || isBackup(e.Name()) {
			continue
		}
		s := source{path: filepath.Join(dir, e.Name()), name: path.Join(prefix, e.Name())}
		switch info, err := os.Stat(s.path); {
		case errors.Is(err, fs.ErrNotExist): // a dangling link
		case err != nil:
			return err
		case info.IsDir():
			if err := walk(ctx, s.path, s.name, visited, add); err != nil {
				return err
			}
		case info.Mode().IsRegular():
			add(s)
		}
	}
	return ctx.Err()
}

func isBackup(name string) bool {
	return strings.HasSuffix(name, "~") || strings.HasSuffix(name, ".bak") || strings.HasSuffix(name, ".orig")
}

func realPath(p string) string {
	if abs, err := filepath.Abs(p); err == nil {
		p = abs
	}
	if resolved, err := filepath.EvalSymlinks(p); err == nil {
		return resolved
	}
	return p
}

// separateNames lengthens equal names with their folders until they differ.
// Case is ignored, as some file systems do.
func separateNames(files []*File) {
	for grown := true; grown; {
		grown = false
		byName := map[string][]*File{}
		for _, f := range files {
			key := strings.ToLower(f.Name)
			byName[key] = append(byName[key], f)
		}
		for _, same := range byName {
			if len(same) > 1 {
				for _, f := range same {
					grown = f.lengthenName() || grown
				}
			}
		}
	}
}

func (f *File) lengthenName() bool {
	abs, err := filepath.Abs(f.Path)
	if err != nil {
		return false
	}
	parts := strings.Split(filepath.ToSlash(abs), "/")[1:]
	n := strings.Count(f.Name, "/") + 2
	if n > len(parts) {
		return false
	}
	f.Name = path.Join(slices.Clone(parts[len(parts)-n:])...)
	return true
}

// numberRepeats makes the ids of a corpus distinct.
func numberRepeats(files []*File) {
	count := map[string]int{}
	for _, f := range files {
		for _, s := range f.Sentences {
			for id := s.ID; count[s.ID] > 0; {
				count[id]++
				s.ID = id + "~" + strconv.Itoa(count[id])
			}
			count[s.ID] = 1
		}
	}
}
