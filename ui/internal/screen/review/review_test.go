package review

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const cat = "(SENT (NP (DET Le) (NC chat)) (VN (V dort)))\n"

// wholeCorpus lists every sentence for a query, and has the first one selected.
type wholeCorpus struct {
	ws    *workspace.Workspace
	query *query.Query
}

func (l wholeCorpus) Query() *query.Query     { return l.query }
func (l wholeCorpus) Len() int                { return l.ws.Sentences.Len() }
func (l wholeCorpus) Entries() []*entry.Entry { return l.ws.Sentences.Entries() }
func (l wholeCorpus) Sentence() *entry.Entry  { return l.ws.Sentences.Entry(0) }

func (wholeCorpus) SelectNext(func(*entry.Entry) bool) *entry.Entry { return nil }

func (l wholeCorpus) Finding() (screen.Finding, bool) {
	return screen.Finding{Entry: l.Sentence()}, len(l.Sentence().Findings) > 0
}

func newCommands(t *testing.T, trees, filter string) (*screentest.Host, *Commands) {
	t.Helper()
	h := screentest.New(t, trees)
	q, err := query.Parse(filter, nil, h.Workspace().Profile)
	testenv.Must(t, err)
	list := wholeCorpus{h.Workspace(), q}
	return h, New(h, list, list, Links{})
}

func TestALabelGoesOnlyToMatchesOfItsKind(t *testing.T) {
	for label, want := range map[string]string{"NPP": "(NP (DET Le) (NPP chat))", "AP": "(AP (DET Le) (NC chat))"} {
		h, c := newCommands(t, cat, "tree: /^N[PC]$/")
		h.Do("relabel-matches", c.RelabelAction())
		h.Choose(label)
		h.Finish()
		h.Press(tea.KeyEnter)
		if got := h.Workspace().Sentences.Entry(0).Source; !strings.Contains(got, want) {
			t.Errorf("%s gives %s", label, got)
		}
	}
}

func TestAPreviewSavesOnlyWhatIsNotSkipped(t *testing.T) {
	h, c := newCommands(t, strings.Repeat(strings.Replace(cat, "NC", "nc", 1), 2)+cat, "")
	h.Do("repair-all", c.FindingActions()...)
	h.Finish()
	h.Type(" ")
	h.Expect(nil, "1 sentence will change")
	h.Press(tea.KeyEnter)
	if ws := h.Workspace(); ws.Sentences.Entry(0).IsCorrected() || !ws.Sentences.Entry(1).IsCorrected() {
		t.Errorf("got %s and %s", ws.Sentences.Entry(0).Source, ws.Sentences.Entry(1).Source)
	}
}

func TestACorrectionIsReverted(t *testing.T) {
	h, c := newCommands(t, cat, "")
	h.Do("flag", c.Actions()...)
	h.Do("corrections", c.Actions()...)
	h.Expect(nil, "1 correction", "+ mark: flagged")
	h.Type("r")
	h.Expect(nil, "2 corrections", "- mark: flagged")
}

// repairedMeanwhile has a finding when it is first asked, and none after that, like a
// sentence that a large edit repairs in the background.
type repairedMeanwhile struct {
	wholeCorpus
	wasAsked bool
}

func (r *repairedMeanwhile) Finding() (screen.Finding, bool) {
	if r.wasAsked {
		return screen.Finding{Entry: &entry.Entry{}}, false
	}
	r.wasAsked = true
	return r.wholeCorpus.Finding()
}

func TestAFindingMayVanishWhileAFrameIsDrawn(t *testing.T) {
	h := screentest.New(t, "(SENT (NP (DET Le) (NC chat)) (VN (V dort)) (NP))\n")
	list := wholeCorpus{ws: h.Workspace()}
	c := New(h, &repairedMeanwhile{wholeCorpus: list}, list, Links{})
	if lines := c.FindingLines(80); len(lines) != 2 {
		t.Errorf("the finding and its repair take %d lines, want 2", len(lines))
	}
	if c.hasRepair() == "" {
		t.Error("a repair is offered for a finding that is gone")
	}
}
