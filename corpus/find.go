package corpus

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// A candidate is a file that may be a treebank.
type candidate struct {
	path  string
	name  string // for File.Name
	named bool   // the user named it; otherwise it was found in a folder
}

func (c candidate) read() (*File, error) {
	in, err := os.Open(c.path)
	if err != nil {
		return nil, withoutOperation(err)
	}
	defer in.Close()
	info, err := in.Stat()
	if err != nil {
		return nil, withoutOperation(err)
	}
	f, err := readFile(c.path, in, info.Size(), c.named)
	if err != nil {
		return nil, err
	}
	f.Name = c.name
	return f, nil
}

// withoutOperation removes from a path error the name of the system call, which means nothing to a user.
func withoutOperation(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("%s: %w", pathErr.Path, pathErr.Err)
	}
	return err
}

// findCandidates lists the files that paths name or contain, each once.
func findCandidates(ctx context.Context, paths []string) ([]candidate, error) {
	var candidates []candidate
	seen := map[string]bool{}
	add := func(c candidate) {
		resolved := realPath(c.path)
		if !seen[resolved] {
			seen[resolved] = true
			candidates = append(candidates, c)
		}
	}
	for _, root := range paths {
		info, err := os.Stat(root)
		if err != nil {
			return nil, withoutOperation(err)
		}
		if !info.IsDir() {
			add(candidate{path: root, name: filepath.Base(root), named: true})
			continue
		}
		w := walker{visited: map[string]bool{}, add: add}
		if err := w.walk(ctx, root, ""); err != nil {
			return nil, withoutOperation(err)
		}
	}
	return candidates, nil
}

// A walker finds the files under a folder. Unlike fs.WalkDir it follows symbolic
// links, because corpora are often linked into place.
type walker struct {
	visited map[string]bool // the real paths of folders, so that a cycle of links ends
	add     func(candidate)
}

// walk adds the files under dir, with names that start with prefix.
func (w walker) walk(ctx context.Context, dir, prefix string) error {
	resolved := realPath(dir)
	if w.visited[resolved] {
		return nil
	}
	w.visited[resolved] = true
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") || isBackup(entry.Name()) {
			continue
		}
		c := candidate{path: filepath.Join(dir, entry.Name()), name: path.Join(prefix, entry.Name())}
		info, err := os.Stat(c.path)
		switch {
		case errors.Is(err, fs.ErrNotExist): // a dangling link
		case err != nil:
			return err
		case info.IsDir():
			if err := w.walk(ctx, c.path, c.name); err != nil {
				return err
			}
		case info.Mode().IsRegular():
			w.add(c)
		}
	}
	return ctx.Err()
}

func isBackup(name string) bool {
	return strings.HasSuffix(name, "~") || strings.HasSuffix(name, ".bak") || strings.HasSuffix(name, ".orig")
}

// realPath returns p made absolute and with its links resolved, as far as that is possible.
func realPath(p string) string {
	if abs, err := filepath.Abs(p); err == nil {
		p = abs
	}
	if resolved, err := filepath.EvalSymlinks(p); err == nil {
		return resolved
	}
	return p
}
