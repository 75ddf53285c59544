package cache_test

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

type result struct{ Note string }

func resultsPath(t *testing.T, key cache.Key) string {
	t.Helper()
	dir, err := home.Cache()
	testenv.Must(t, err)
	return filepath.Join(dir, string(key)+".parses")
}

func TestThePartsOfAKeyDoNotRunTogether(t *testing.T) {
	if cache.NewKey("ab", "c") == cache.NewKey("a", "bc") {
		t.Error("they have one key")
	}
}

func TestADamagedResultIsAMissAndSparesTheOthers(t *testing.T) {
	testenv.Isolate(t)
	key := cache.NewKey("model")
	kept := result{"two\nlines\tand a tab"}
	testenv.Must(t, cache.StoreResult(key, "altered", result{"chat"}))
	testenv.Must(t, cache.StoreResult(key, "kept", kept))
	testenv.Must(t, cache.StoreResult(key, "cut", result{"chien"}))
	stored := testenv.Read(t, resultsPath(t, key))
	testenv.Write(t, resultsPath(t, key), strings.Replace(stored[:len(stored)-3], "chat", "chut", 1))
	testenv.Must(t, cache.StoreResult(key, "later", kept))

	if got := cache.Results[result](key); !maps.Equal(got, map[string]result{"kept": kept, "later": kept}) {
		t.Errorf("got %v", got)
	}
}

func TestPruningRemovesOnlyWhatIsLongUnused(t *testing.T) {
	testenv.Isolate(t)
	old, recent := cache.NewKey("old"), cache.NewKey("recent")
	testenv.Must(t, cache.StoreResult(old, "x", result{}))
	testenv.Must(t, cache.StoreResult(recent, "x", result{}))
	foreign := filepath.Join(filepath.Dir(resultsPath(t, old)), "notes.txt")
	testenv.Write(t, foreign, "not ours")
	for _, path := range []string{resultsPath(t, old), foreign} {
		testenv.Must(t, os.Chtimes(path, time.Time{}, time.Now().AddDate(0, -2, 0)))
	}

	cache.Prune()
	if len(cache.Results[result](old)) != 0 || len(cache.Results[result](recent)) != 1 {
		t.Error("the old result stays, or the recent one is gone")
	}
	testenv.Read(t, foreign)
}
