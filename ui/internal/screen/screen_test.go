package screen_test

import (
	"context"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const cat = "(SENT (NP (DET Le) (NC chat)) (VN (V dort)))\n"

func TestATaskAppliesOnlyItsLatestWork(t *testing.T) {
	h := screentest.New(t, cat)
	var task screen.Task
	var applied []string
	for _, name := range []string{"replaced", "latest"} {
		task.Start(h, func(context.Context) screen.Result {
			return func() { applied = append(applied, name) }
		})
	}
	h.Finish()
	if !slices.Equal(applied, []string{"latest"}) || task.Running() {
		t.Errorf("applied %v; running: %v", applied, task.Running())
	}
}

func TestAnActionIsRefusedByItsFirstUnmetNeed(t *testing.T) {
	need := func(why string) screen.Need { return func() string { return why } }
	act := screen.Action{Needs: screen.When(need(""), need("first"), need("second"))}
	if got := act.Refusal(); got != "first" {
		t.Errorf("got %q", got)
	}
}

func TestTogglingAMark(t *testing.T) {
	ws := screentest.New(t, cat).Workspace()
	for _, want := range []journal.Mark{journal.Flagged, ""} {
		_, err := screen.ToggleMark(ws, ws.Sentences.Entry(0), journal.Flagged)
		testenv.Must(t, err)
		if got := ws.Sentences.Entry(0).Mark; got != want {
			t.Errorf("the mark is %q, want %q", got, want)
		}
	}
}
