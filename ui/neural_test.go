package ui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/parser"
)

// withNetwork has a network trained on each fold of a corpus whose VPinfs are attached
// either way, and whose last two trees have a wrong tag and no function.
func withNetwork(t *testing.T) Options {
	t.Helper()
	const subject = "(SENT (NP-SUJ (DET le) (NC %)) (VN (V dort)))\n"
	opts := withCorpus(t, trees(toVerb, "voir", "lire", "rire", "dire", "boire", "fuir")+trees(toNoun, "plaire", "taire", "cuire", "nuire", "luire", "suivre")+
		trees(subject, "chat", "chien", "loup", "rat", "lion", "coq", "bouc", "veau", "cerf", "daim")+
		"(SENT (NP-SUJ (V le) (NC porc)) (VN (V dort)))\n(SENT (NP (DET le) (NC paon)) (VN (V dort)))\n")
	opts.Kinds, opts.Train = []parser.Kind{parser.Neural, parser.Bigram}, nil
	return opts
}

func TestANetworksProbabilitiesReachEveryScreen(t *testing.T) {
	u := start(t, withNetwork(t)).see("doubt")
	u.until("every parse", func() bool { return u.app.progress.ToParse > 0 && u.app.progress.Parsed == u.app.progress.ToParse })

	u.press("s").write("doubt").press("enter home enter").see("lundi")
	if !u.shows("NP?") {
		t.Errorf("the most doubtful parse has no doubtful NP:\n%s", u.app.View())
	}
	u.press("esc").filter("doubt>0.7 dort").see(" 0 found").filter("doubt>0.3 lundi").notSee(" 0 found")

	u.filter("porc").press("enter n").see("(neural: DET 9").press("t").see("déterminant bigram, neural 9").press("esc")
	u.press("Q").see("network: le is V").press("esc esc")

	u.filter("paon").press("enter A").see("Saved in x-24")
	if got := u.exported(); !strings.Contains(got, "(NP-SUJ (DET le) (NC paon))") {
		t.Errorf("an accepted tree lacks its function:\n%s", got)
	}

	u.press("esc esc w").see("retag « le » V → DET", "neural gives the new DET 9").press("esc")
	u.press("a").see("functions").press(strings.Repeat("tab ", 8)).see("neural is sure at", "phrases, gap", "where neural has wrong phrases", "‹ Head to head")
	u.press("esc i").write("le geai dort").see("NP┬")
}

func TestATypedSentenceIsParsedWhenANetworkArrives(t *testing.T) {
	u := start(t, withNetwork(t)).press("i")
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("le geai dort"), Paste: true})
	u.until("the network's parse", func() bool { c := &u.app.compare; return len(c.Words) == 3 && c.Columns[0].Root != nil })
}
