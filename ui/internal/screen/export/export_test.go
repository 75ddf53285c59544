package export

import (
	"path/filepath"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/share"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const (
	cat = "(SENT (NP (DET Le) (NC chat)) (VN (V dort)))\n"
	dog = "(SENT (NP (DET Un) (NC chien)) (VN (V aboie)))\n"
)

func TestReplacingIsTheDefaultOnlyIfNoSentenceIsLost(t *testing.T) {
	for existing, replaces := range map[string]bool{cat: true, dog: false} {
		h := screentest.New(t, cat)
		c := New(h, nil, nil, func(work screen.Work) { h.Await(work, nil) })
		dir := testenv.Folder(t, map[string]string{"x.mrg": existing})
		h.Do("export", c.ExportAction())
		h.Choose("corpus")
		h.Press(tea.KeyCtrlU)
		h.Choose(dir)
		h.Expect(nil, "exists")
		h.Press(tea.KeyEnter)
		exported := h.Message().Kind == screen.Success
		if got := testenv.Read(t, filepath.Join(dir, "x.mrg")); exported != replaces || got != existing {
			t.Errorf("%s became %s: %s", existing, got, h.Message().Text)
		}
	}
}

func TestAComparisonIsOfferedOnlyWithAParse(t *testing.T) {
	for want, parses := range map[string][]string{"svg": {cat}, "svg-tree": nil} {
		ws := screentest.New(t, cat, parses...).Workspace()
		figure := share.FigureOf(ws, ws.Sentences.Entry(0), false)
		if got := drawingsOf(figure, figure.Columns[0])[0].choice.Name; got != want {
			t.Errorf("the first choice is %s, want %s", got, want)
		}
	}
}
