package parallel

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// A panic in a goroutine that is not guarded would leave the terminal raw.
func TestOnlyThisPackageStartsGoroutines(t *testing.T) {
	unguarded := regexp.MustCompile(`(?m)^\s*go [\w.]+\(|sync\.WaitGroup|destel/rill`)
	module := os.DirFS("../../..")
	testenv.Must(t, fs.WalkDir(module, ".", func(name string, _ fs.DirEntry, err error) error {
		isSource := strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
		if err != nil || !isSource || path.Dir(name) == "internal/base/parallel" {
			return err
		}
		source, err := fs.ReadFile(module, name)
		if found := unguarded.Find(source); found != nil {
			t.Errorf("%s has %q: use parallel.Go or parallel.Group", name, found)
		}
		return err
	}))
}
