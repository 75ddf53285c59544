// Package layout_test holds the imports to the layers that docs/architecture.md draws.
package layout_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

const module = "github.com/ftbtui/ftbtui/"

// layers has the top one first. A package imports only from its own layer and those below.
var layers = []string{
	"cmd",
	"ui",
	"internal/search",
	"internal/workspace",
	"internal/tty",
	"views",
	"internal/audit",
	"internal/eval",
	"parser",
	"internal/syntax",
	"internal/scheme",
	"corpus",
	"internal/base",
}

// forTests are the folders that only tests use, and that may import anything.
var forTests = []string{"e2e", "internal/testenv", "internal/workspace/wstest", "ui/internal/screen/screentest"}

func isIn(folder, pkg string) bool { return strings.HasPrefix(pkg+"/", folder+"/") }

// depth returns the index of a package's layer, or -1.
func depth(pkg string) int {
	return slices.IndexFunc(layers, func(layer string) bool { return isIn(layer, pkg) })
}

// screenOf returns the folder of the screen that a package belongs to, or "".
func screenOf(pkg string) string {
	rest, isScreen := strings.CutPrefix(pkg, "ui/internal/screen/")
	if !isScreen {
		return ""
	}
	name, _, _ := strings.Cut(rest, "/")
	return name
}

// fault says what is wrong with an import, or returns "".
func fault(from, to string) string {
	switch {
	case depth(to) < depth(from):
		return "an import runs up the layout"
	case screenOf(from) != "" && screenOf(to) != "" && screenOf(from) != screenOf(to):
		return "a screen imports another"
	}
	return ""
}

func TestImportsRunDownTheLayout(t *testing.T) {
	root := os.DirFS("../..")
	checked := 0
	testenv.Must(t, fs.WalkDir(root, ".", func(name string, _ fs.DirEntry, err error) error {
		pkg := path.Dir(name)
		isForTests := slices.ContainsFunc(forTests, func(folder string) bool { return isIn(folder, pkg) })
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") || isForTests {
			return err
		}
		if depth(pkg) < 0 {
			t.Errorf("%s is in no layer", name)
		}
		for _, imported := range ownImports(t, root, name) {
			checked++
			if why := fault(pkg, imported); why != "" {
				t.Errorf("%s imports %s: %s", name, imported, why)
			}
		}
		return nil
	}))
	if checked == 0 {
		t.Error("no import was found")
	}
}

// ownImports lists the packages of this module that a file imports.
func ownImports(t *testing.T, root fs.FS, name string) (packages []string) {
	t.Helper()
	source, err := fs.ReadFile(root, name)
	testenv.Must(t, err)
	file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly)
	testenv.Must(t, err)
	for _, spec := range file.Imports {
		imported, err := strconv.Unquote(spec.Path.Value)
		testenv.Must(t, err)
		if pkg, isOwn := strings.CutPrefix(imported, module); isOwn {
			packages = append(packages, pkg)
		}
	}
	return packages
}
