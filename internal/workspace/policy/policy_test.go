package policy

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

const (
	high = "(SENT (VN (V mange)) (NP-OBJ (DET une) (NC soupe)) (PP (P de) (NP (NC nuit))))"
	low  = "(SENT (VN (V mange)) (NP-OBJ (DET une) (NC soupe) (PP (P de) (NP (NC nuit)))))"
)

// A sentence is the only one of a workspace, compared with some parses.
type sentence struct {
	t  *testing.T
	ws *workspace.Workspace
	*compare.Comparison
}

func openTree(t *testing.T, tree string) *workspace.Workspace {
	t.Helper()
	dir := testenv.Folder(t, map[string]string{"x.mrg": tree + "\n"})
	ws, err := workspace.Open(t.Context(), workspace.Options{Paths: []string{dir}, Dir: t.TempDir()})
	testenv.Must(t, err)
	t.Cleanup(func() { testenv.Must(t, ws.Close()) })
	return ws
}

// newSentence names the parses m1, m2 and so on.
func newSentence(t *testing.T, gold string, parses ...string) sentence {
	t.Helper()
	testenv.Isolate(t)
	ws := openTree(t, gold)
	inputs := []compare.Input{{Name: "gold", Tree: ws.Sentences.Entry(0).Tree}}
	for i, parse := range parses {
		tree := openTree(t, parse).Sentences.Entry(0).Tree
		inputs = append(inputs, compare.Input{Name: fmt.Sprint("m", i+1), Tree: tree})
	}
	return sentence{t, ws, compare.New(ws.Profile, ws.Sentences.Entry(0).Words(), true, inputs)}
}

// gold returns the first gold node with a label.
func (s sentence) gold(label string) *compare.Node {
	nodes := s.Columns[0].Nodes
	return nodes[slices.IndexFunc(nodes, func(n *compare.Node) bool { return n.Tree.Label == label })]
}

// expect saves a change to a gold node, and checks its description and the tree that it gives.
func (s sentence) expect(change Change, n *compare.Node, what, tree string) {
	s.t.Helper()
	x := s.ws.Editor.Edit(s.ws.Sentences.Entry(0))
	done, err := change(x, x.Node(n.Tree))
	testenv.Must(s.t, err)
	_, err = s.ws.Editor.Save(x, done.What)
	testenv.Must(s.t, err)
	if got := s.ws.Sentences.Entry(0).Source; done.What != what || got != tree {
		s.t.Errorf("%s: %s\nwant %s: %s", done.What, got, what, tree)
	}
}

func TestAcceptingFromTheGoldTree(t *testing.T) {
	with := func(from, to string) string { return strings.Replace(high, from, to, 1) }
	for name, c := range map[string]struct{ gold, at, what string }{
		"a tag":             {with("(V ", "(VS "), "VS", "accept V « mange » from m1"},
		"a label":           {with("(VN ", "(AP "), "AP", "accept VN « mange » from m1"},
		"a missing bracket": {with("(NC soupe)", "(AP (NC soupe))"), "AP", "remove the bracket AP « soupe »"},
		"another edge":      {low, "NP", "accept NP « une soupe » from m1"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSentence(t, c.gold, with("-OBJ", "")) // the gold function must survive
			s.expect(Accept(s.Comparison, s.gold(c.at), s.Columns[1]), s.gold(c.at), c.what, high)
		})
	}
}

func TestAttachingPinsTheNewParent(t *testing.T) {
	s := newSentence(t, high)
	s.expect(Attach(LowerLeft), s.gold("PP"), "attach PP « de nuit » to NP « une soupe de nuit »", low)
	want := pin.New(pin.Bracket, span.Span{Start: 1, End: 5}, "NP")
	if pins := s.ws.Sentences.Entry(0).Pins; !slices.Contains(pins, want) {
		t.Errorf("the pins are %v", pins)
	}
}

func TestTheSiteThatAModelChoseComesFirst(t *testing.T) {
	const (
		gold   = "(SENT (VN (V voit)) (NP (NC eau) (AP (ADJ pure))) (PP (P de) (NP (NC nuit))))"
		toNoun = "(SENT (VN (V voit)) (NP (NC eau) (AP (ADJ pure)) (PP (P de) (NP (NC nuit)))))"
		toAdj  = "(SENT (VN (V voit)) (NP (NC eau) (AP (ADJ pure) (PP (P de) (NP (NC nuit))))))"
	)
	for parse, want := range map[string]string{toNoun: "NP « eau pure »", toAdj: "AP « pure »"} {
		s := newSentence(t, gold, parse)
		sites := Sites(s.ws, s.ws.Sentences.Entry(0), s.Comparison, s.gold("PP"))
		if len(sites) != 2 || sites[0].Phrase != want || !slices.Equal(sites[0].Models, []string{"m1"}) {
			t.Errorf("got %+v, want %s first", sites, want)
		}
	}
}

func TestTheModelsLabelsComeFirst(t *testing.T) {
	s := newSentence(t, high, strings.NewReplacer("(V ", "(VS ", "(VN ", "(AP ", "-OBJ", "-ATS").Replace(high))
	for want, candidates := range map[string][]Candidate{
		"VS":  Tags(s.ws, s.Comparison, 0),
		"AP":  Phrases(s.ws, s.Comparison, s.gold("VN").Span(), s.gold("VN")),
		"ATS": Functions(s.ws, s.Comparison, s.gold("NP")),
	} {
		if first := candidates[0]; first.Label != want || !slices.Equal(first.Sources, []string{"m1"}) {
			t.Errorf("got %+v, want %s", first, want)
		}
	}
}

func TestChangesThatAreRefused(t *testing.T) {
	s := newSentence(t, high)
	word := s.gold("V")
	for want, change := range map[string]Change{
		"the trees have changed": Relabel(s.Comparison, word.Span(), "NP"),
		"put a space":            SplitWord("mange"),
		"in that order":          SetFeatures("mph=P3s lemma=manger"),
	} {
		x := s.ws.Editor.Edit(s.ws.Sentences.Entry(0))
		if _, err := change(x, x.Node(word.Tree)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
