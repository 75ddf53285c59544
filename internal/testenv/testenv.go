// Package testenv holds the helpers that the tests of several packages share.
package testenv

import (
	"flag"
	"os"
	"path/filepath"
	"testing"
)

// Data returns a path in the folder of real corpora that FTBTUI_TESTDATA names,
// and skips the test if there is none.
func Data(t testing.TB, path string) string {
	t.Helper()
	dir := os.Getenv("FTBTUI_TESTDATA")
	if dir == "" {
		t.Skip("FTBTUI_TESTDATA is not set")
	}
	return filepath.Join(dir, path)
}

// Folder returns a new folder that holds the given files.
func Folder(t testing.TB, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		Write(t, filepath.Join(dir, name), content)
	}
	return dir
}

// Write writes a file, and the folders above it.
func Write(t testing.TB, path, content string) {
	t.Helper()
	Must(t, os.MkdirAll(filepath.Dir(path), 0o750))
	Must(t, os.WriteFile(path, []byte(content), 0o600))
}

// Read returns the content of a file.
func Read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	Must(t, err)
	return string(data)
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Isolate points the user's cache, data and configuration folders at new ones.
func Isolate(t testing.TB) {
	t.Helper()
	t.Setenv("FTBTUI_HOME", t.TempDir())
}

// SeedProperties makes property tests repeatable, unless -rapid.seed is given.
// It is for TestMain.
func SeedProperties() {
	for name, value := range map[string]string{"rapid.seed": "2004", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}
