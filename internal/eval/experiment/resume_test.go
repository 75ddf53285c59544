package experiment

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func TestResuming(t *testing.T) {
	var trees []string
	shapes := []string{
		"( (SENT (NP (NPP N%d)) (VN (V voit)) (NP (DET le) (NC chat)) (PP (P sur) (NP (NC scène)))))",
		"( (SENT (NP (NPP N%d)) (VN (V voit)) (NP (DET le) (NC chat) (PP (P sur) (NP (NC scène))))))",
	}
	for i := range 30 {
		trees = append(trees, fmt.Sprintf(shapes[i%3%2], i))
	}
	// run is interrupted after the given number of steps, and counts those that it did not compute.
	run := func(trees []string, steps int) (r *Results, cached int, err error) {
		split, err := ThesisSplit(read(t, trees...))
		testenv.Must(t, err)
		ctx, interrupt := context.WithCancel(t.Context())
		defer interrupt()
		opts := Options{Profile: load(t, "ftb28"), Kinds: []parser.Kind{parser.Model2}}
		opts.Progress = func(line string) {
			cached += strings.Count(line, "earlier run")
			steps--
			if steps == 0 {
				interrupt()
			}
		}
		r, err = Run(ctx, split, opts)
		return r, cached, err
	}
	testenv.Isolate(t)
	want, _, err := run(trees, -1)
	testenv.Must(t, err)
	resume := func(after string, wantCached int) {
		t.Helper()
		got, cached, err := run(trees, -1)
		if err != nil || cached != wantCached || !reflect.DeepEqual(got, want) {
			t.Errorf("after %s: %v, %d steps from the cache, want %d", after, err, cached, wantCached)
			t.Logf("got  %+v\nwant %+v", got, want)
		}
	}

	testenv.Isolate(t)
	if _, _, err := run(trees, 4); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want an interruption", err)
	}
	resume("an interruption", 4)
	resume("a whole run", 11)

	dir, err := home.Cache()
	testenv.Must(t, err)
	files, err := filepath.Glob(filepath.Join(dir, "*"))
	testenv.Must(t, err)
	for _, file := range files {
		testenv.Must(t, os.Truncate(file, int64(len(testenv.Read(t, file))-5)))
	}
	resume("records cut short", 1) // the first file holds two steps

	trees[0] = trees[1]
	if _, cached, err := run(trees, -1); err != nil || cached > 0 {
		t.Errorf("after a change to the corpus: %v, and %d steps from the cache", err, cached)
	}
}
