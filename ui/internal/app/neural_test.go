package app

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// withNetwork has a network trained on each fold of a corpus whose VPinfs are attached either
// way, and whose last two trees have a wrong tag and no function.
func withNetwork(t *testing.T) workspace.Options {
	t.Helper()
	const subject = "(SENT (NP-SUJ (DET le) (NC %)) (VN (V dort)))\n"
	opts := withoutModels(t, trees(toVerb, "voir", "lire", "rire", "dire", "boire", "fuir")+
		trees(toNoun, "plaire", "taire", "cuire", "nuire", "luire", "suivre")+
		trees(subject, "chat", "chien", "loup", "rat", "lion", "coq", "bouc", "veau", "cerf", "daim")+
		"(SENT (NP-SUJ (V le) (NC porc)) (VN (V dort)))\n"+
		"(SENT (NP (DET le) (NC paon)) (VN (V dort)))\n")
	opts.Kinds = []parser.Kind{parser.Neural, parser.Bigram}
	return opts
}

func TestANetworksProbabilitiesReachEveryScreen(t *testing.T) {
	u := start(t, withNetwork(t)).expect("doubt").awaitAllParses()
	u.do("sort").choose("doubt").openRow(1).expect("lundi").expectNow("NP?")
	u.back().filter("doubt>0.7 dort").expect(" 0 found")
	u.filter("doubt>0.3 lundi").expectGone(" 0 found")

	u.filter("porc").open().do("next-difference").expect("(neural: DET 9")
	u.do("tag").expect("déterminant bigram, neural 9").cancel()
	u.do("why").expect("network: le is V").cancel().back()

	u.filter("paon").open().do("accept-tree").expect("Saved in x-24")
	if got := u.exported(); !strings.Contains(got, "(NP-SUJ (DET le) (NC paon))") {
		t.Errorf("an accepted tree lacks its function:\n%s", got)
	}

	u.back().do("clear-filter", "suspects").expect("retag « le » V → DET", "neural gives the new DET 9").cancel()
	u.do("analysis").expect("functions").pressTimes(8, "tab")
	u.expect("neural is sure at", "phrases, gap", "where neural has wrong phrases", "‹ Head to head")
	u.do("leave-analysis", "new-sentence").write("le geai dort").expect("NP┬")
}

func TestATypedSentenceIsParsedWhenANetworkArrives(t *testing.T) {
	u := start(t, withNetwork(t)).do("new-sentence")
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("le geai dort"), Paste: true})
	u.until("the network's parse", func() bool {
		c := u.app.compare.Comparison()
		return len(c.Words) == 3 && c.Columns[0].Root != nil
	})
}
