package journal

import (
	"errors"
	"os"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestARecordThatIsNotSyncedIsNotSaved(t *testing.T) {
	failure := errors.New("the disk has gone")
	syncFile = func(*os.File) error { return failure }
	defer func() { syncFile = (*os.File).Sync }()
	j, err := Read(t.TempDir())
	testenv.Must(t, err)
	if err := j.Append(NewRecord(OpFiles)); !errors.Is(err, failure) || testenv.Read(t, j.Path()) != "" {
		t.Errorf("got %v", err)
	}
}
