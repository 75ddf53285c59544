// Package cache keeps trained models and their parses between runs.
//
// An entry is named by all that it depends on, the program included, so it is
// never stale. Whatever is missing or damaged is a miss, and is computed again.
package cache

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/parser"
)

const modelExtension = ".model"

// A Key names a model, and the parses made with it.
type Key string

// NewKey returns the key of what this program computes from the parts.
func NewKey(parts ...string) Key {
	h := sha256.New()
	for _, p := range append([]string{program()}, parts...) {
		fmt.Fprintf(h, "%d:%s", len(p), p)
	}
	return Key(hex.EncodeToString(h.Sum(nil)[:16]))
}

// program identifies the running build. A version number would not: a build
// from source has none.
var program = sync.OnceValue(func() string {
	h := sha256.New()
	path, err := os.Executable()
	if err == nil {
		var f *os.File
		f, err = os.Open(path)
		if err == nil {
			defer f.Close()
			_, err = io.Copy(h, f)
		}
	}
	if err != nil {
		return time.Now().String()
	}
	return string(h.Sum(nil))
})

func (k Key) path(extension string) (string, error) {
	dir, err := home.Cache()
	return filepath.Join(dir, string(k)+extension), err
}

// open opens an entry, and marks it as used.
func (k Key) open(extension string) (*os.File, error) {
	path, err := k.path(extension)
	if err != nil {
		return nil, err
	}
	_ = os.Chtimes(path, time.Time{}, time.Now()) // at worst it is pruned early
	return os.Open(path)
}

// Model returns the cached model, or nil.
func (k Key) Model() *parser.Model {
	f, err := k.open(modelExtension)
	if err != nil {
		return nil
	}
	defer f.Close()
	m, _ := parser.Load(f) // damage is a miss
	return m
}

// HasModel reports whether there is a file for Model to try.
func (k Key) HasModel() bool {
	f, err := k.open(modelExtension)
	return err == nil && f.Close() == nil
}

// StoreModel caches a model.
func (k Key) StoreModel(m *parser.Model) error {
	path, err := k.path(modelExtension)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, m.Save)
}

// Prune removes the entries unused for a month, and the least recently used
// beyond a gigabyte.
func Prune() {
	const maxAge, maxSize = 30 * 24 * time.Hour, 1 << 30
	dir, err := home.Cache()
	if err != nil {
		return
	}
	entries, _ := os.ReadDir(dir) // no folder, nothing to prune
	var files []os.FileInfo
	for _, e := range entries {
		if info, err := e.Info(); err == nil && isOurs(e.Name()) {
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b os.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	var size int64
	for _, f := range files {
		size += f.Size()
		if size > maxSize || time.Since(f.ModTime()) > maxAge {
			_ = os.Remove(filepath.Join(dir, f.Name())) // another instance may have been faster
		}
	}
}

// isOurs reports whether a file is an entry, or what a killed program left of one.
func isOurs(name string) bool {
	extension := filepath.Ext(name)
	return extension == modelExtension || extension == resultsExtension || strings.HasPrefix(name, ".ftbtui-")
}
