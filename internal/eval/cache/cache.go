// Package cache keeps trained models and their parses between runs.
//
// An entry is named by all that it depends on, the program included, so it is
// never stale. Whatever is missing or damaged is a miss, and is computed again.
package cache

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash/crc32"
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
	f, err := k.open(".model")
	if err != nil {
		return nil
	}
	defer f.Close()
	m, _ := parser.Load(f) // damage is a miss
	return m
}

// HasModel reports whether there is a file for Model to try.
func (k Key) HasModel() bool {
	f, err := k.open(".model")
	return err == nil && f.Close() == nil
}

// StoreModel caches a model.
func (k Key) StoreModel(m *parser.Model) error {
	path, err := k.path(".model")
	if err != nil {
		return err
	}
	return atomicfile.Write(path, m.Save)
}

func oldChecksum(record string) string {
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(record)))
}

// Parses returns the cached parses, by the name of their input.
func (k Key) Parses() map[string]string {
	parses := map[string]string{}
	f, err := k.open(".parses")
	if err != nil {
		return parses
	}
	defer f.Close()
	data, _ := io.ReadAll(f) // every line is checked
	for line := range strings.SplitSeq(string(data), "\n") {
		if sum, record, _ := strings.Cut(line, " "); sum == oldChecksum(record) {
			input, parse, _ := strings.Cut(record, " ")
			parses[input] = parse
		}
	}
	return parses
}

// StoreParse caches one line of text under a name without spaces. Several
// programs may do so at once.
func (k Key) StoreParse(input, parse string) error {
	path, err := k.path(".parses")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer f.Close()
	// The newline comes first, to get clear of a line that was cut short.
	record := input + " " + parse
	_, err = f.WriteString("\n" + oldChecksum(record) + " " + record)
	return err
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
		ours := strings.HasSuffix(e.Name(), ".model") || strings.HasSuffix(e.Name(), ".parses") || strings.HasPrefix(e.Name(), ".ftbtui-")
		if info, err := e.Info(); err == nil && ours {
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
