package compare

import (
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const king = "(SENT (NP (DET Le) (NC roi)) (VN (V dort)) (PONCT .))\n"

// noList is a list without a filter, whose pattern matches the nodes that a test gives it.
type noList struct{ matches []*corpus.Tree }

func (*noList) Query() *query.Query                        { return &query.Query{} }
func (*noList) WantedErrors() []query.ErrorFilter          { return nil }
func (*noList) MatchOpenTree(*corpus.Tree)                 {}
func (l *noList) Matches(*corpus.Tree) []*corpus.Tree      { return l.matches }
func (*noList) PositionOf(int) (screen.ListPosition, bool) { return screen.ListPosition{}, false }
func (*noList) OpenNeighbour(int, int)                     {}
func (*noList) Refresh()                                   {}

// A desk has one sentence open, with a parse that agrees with it.
type desk struct {
	*screentest.Host
	screen *Screen
	list   *noList
}

func openSentence(t *testing.T, tree string) desk {
	t.Helper()
	d := desk{Host: screentest.New(t, tree, tree), list: &noList{}}
	d.screen = New(d.Host, d.list, Links{})
	d.OnEdit = d.screen.FollowEdit
	d.screen.Open(0)
	return d
}

func (d desk) do(names ...string) {
	s := d.screen
	for _, name := range names {
		d.Do(name, slices.Concat(s.MovingActions(), s.ModelActions(), s.EditingActions())...)
	}
}

// showUnparsed shows the sentence as it was before its parses came. The next Sync brings them.
func (d desk) showUnparsed() {
	s := d.screen
	before := *s.entry
	before.Parses = make([]*parsed.Parse, len(before.Parses))
	s.trees.Folds = nil
	s.trees.Cursor = nil
	s.showEntry(&before)
}

// The parse agrees with the tree, so that its arrival folds the cursor's node away.
func TestAChoiceActsOnTheNodeForWhichItWasOffered(t *testing.T) {
	for name, c := range map[string]struct {
		actions      []string
		answer, want string
	}{
		"tag":      {[]string{"down", "tag"}, "NPP", "(NPP##lem=rex"},
		"label":    {[]string{"down", "left", "tag"}, "AP", "(SENT (AP (DET Le)"},
		"function": {[]string{"down", "function"}, "mod", "(NC-MOD##"},
		"move":     {[]string{"down", "move"}, "", "(NP (DET Le)) "},
		"features": {[]string{"down", "features"}, "lemma=roi subcat= mph=", "(NC##lem=roi"},
		"split":    {[]string{"down", "split-word"}, "r oi", " oi))"},
		"wrap":     {[]string{"down", "wrap"}, "AP", "(AP (NC##"},
		"compound": {[]string{"select", "down", "compound"}, "NPP", " Le_roi)"},
		"pin":      {[]string{"select", "down", "pin"}, "NP", "(NP (DET Le) (NC##"},
	} {
		t.Run(name, func(t *testing.T) {
			d := openSentence(t, strings.Replace(king, "NC", "NC##lem=rex##", 1))
			d.do("fold-agreeing")
			d.showUnparsed()
			d.do(c.actions...)
			d.screen.Sync()
			d.Press(tea.KeyCtrlU)
			d.Choose(c.answer)
			d.Expect(d.screen, "Saved")
			if got := d.Workspace().Sentences.Entry(0).Source; !strings.Contains(got, c.want) {
				t.Errorf("got %s, want %s in it", got, c.want)
			}
		})
	}
}

func TestViewsKeepTheirStoredNames(t *testing.T) {
	d := openSentence(t, king)
	for _, want := range []string{"top-down", "source", "rows"} {
		d.do("view")
		var p location.Position
		d.screen.Record(&p)
		d.screen.RestoreView(p.View)
		if p.View != want || d.screen.view.name != want {
			t.Errorf("got %s, want %s", p.View, want)
		}
	}
}

func TestArrowsFollowTheDrawing(t *testing.T) {
	for view, toParent := range map[string]string{"rows": "left", "top-down": "up"} {
		d := openSentence(t, king)
		d.screen.RestoreView(view)
		d.do(toParent)
		if got := d.screen.Cursor().Tree.Label; got != "NP" {
			t.Errorf("in %s, %s leads to %s", view, toParent, got)
		}
	}
}

func TestAViewRefusesWhatItDoesNotSupport(t *testing.T) {
	d := openSentence(t, king)
	d.do("view", "fold")
	d.Expect(d.screen, "Folds are in the view")
	d.do("view", "tag")
	d.Expect(d.screen, "This needs the trees", "(SENT (NP")
	d.do("edit-words")
	if !d.screen.view.hasDrafts {
		t.Errorf("words are typed in the view %s", d.screen.view.name)
	}
}

func TestMatchesThatComeLateAreMarked(t *testing.T) {
	d := openSentence(t, king)
	d.list.matches = d.screen.GoldTree().Children[:2]
	d.screen.MarkMatches()
	if got := d.screen.trees.Matches; len(got) != 2 || got[1].Tree.Label != "VN" {
		t.Errorf("the marks are %v", got)
	}
}

func TestABufferKeepsTabsAndLineEndings(t *testing.T) {
	b := newBuffer("(S\r\n\t(A a)(B b))")
	b.goTo(1, len(tty.SourceText("\t(A a)")))
	b.key(tea.KeyMsg{Type: tea.KeyEnter})
	if got, want := b.text(), "(S\r\n\t(A a)\r\n\t(B b))"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPastedLineIsNeverTakenForAKey(t *testing.T) {
	b := newBuffer("")
	b.goTo(0, 0)
	b.paste("(RP\nup\n)")
	if got, want := b.text(), "(RP\nup\n)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
