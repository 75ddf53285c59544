package journal

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func replaceSync(t *testing.T, sync func(*os.File) error) {
	original := syncFile
	syncFile = sync
	t.Cleanup(func() { syncFile = original })
}

func TestEachRecordIsSyncedBeforeAppendReturns(t *testing.T) {
	j, err := Read(t.TempDir())
	testenv.Must(t, err)
	synced := ""
	replaceSync(t, func(f *os.File) error {
		synced = testenv.Read(t, f.Name())
		return nil
	})
	for range 2 {
		r := NewRecord(OpFiles)
		testenv.Must(t, j.Append(r))
		if !strings.Contains(synced, r.ID) {
			t.Errorf("record %s is not in what was synced: %q", r.ID, synced)
		}
	}
}

func TestARecordThatIsNotSyncedIsNotSaved(t *testing.T) {
	failure := errors.New("the disk has gone")
	replaceSync(t, func(*os.File) error { return failure })
	j, err := Read(t.TempDir())
	testenv.Must(t, err)
	if err := j.Append(NewRecord(OpFiles)); !errors.Is(err, failure) {
		t.Errorf("got %v, want %v", err, failure)
	}
	if content := testenv.Read(t, j.Path()); content != "" {
		t.Errorf("the journal has %q", content)
	}
}

func TestTheRealSyncReachesTheFile(t *testing.T) {
	f, err := os.Create(filepath.Join(t.TempDir(), FileName))
	testenv.Must(t, err)
	testenv.Must(t, f.Close())
	if err := syncFile(f); !errors.Is(err, os.ErrClosed) {
		t.Errorf("syncing a closed file gave %v", err)
	}
}
