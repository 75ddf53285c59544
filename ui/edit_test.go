package ui

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

// parsed opens the first sentence, and waits for the models.
func (u *user) parsed() *user {
	return u.until("the parses", func() bool { return u.app.compare.entry != nil && !slices.Contains(u.app.compare.entry.Parses, nil) })
}

func TestEditingKeys(t *testing.T) {
	const (
		start1 = "(SENT (NP-SUJ (DET Le) (NC roi)) (VN (V mange)) "
		soup   = "(DET une) (NC soupe)"
		pp     = "(PP (P de) (NP (NC nuit)))"
		low    = start1 + "(NP-OBJ " + soup + " " + pp + ") (PONCT .))"
		high   = start1 + "(NP-OBJ " + soup + ") " + pp + " (PONCT .))"
		toPP   = "j j j j j h "
	)
	change := func(tree string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(tree) }
	for name, c := range map[string]struct{ in, keys, want string }{
		"higher":               {low, toPP + "H", high},
		"lower":                {high, toPP + "L", low},
		"move":                 {low, toPP + "m 1", high},
		"accept a bracket":     {low, "n a", high},
		"accept the tree":      {low, "A", high},
		"accept a tag":         {change(high, "(V ", "(VS "), "n a", high},
		"accept a label":       {change(high, "(VN ", "(AP "), "j j h a", high},
		"accept its absence":   {change(high, "(NC roi)", "(AP (NC roi))"), "n a", high},
		"relabel":              {high, toPP + "t Srel enter", change(high, "(PP ", "(Srel ")},
		"function":             {high, toPP + "f mod enter", change(high, "(PP ", "(PP-MOD ")},
		"no function":          {high, "h f none enter", change(high, "-SUJ", "")},
		"wrap":                 {high, "j j s j j w Sint enter", change(high, "(VN (V mange)) (NP-OBJ "+soup+")", "(Sint (VN (V mange)) (NP-OBJ "+soup+"))")},
		"wrap across a phrase": {high, "j s j w", high},
		"remove a bracket":     {high, toPP + "d", change(high, pp, "(P de) (NP (NC nuit))")},
		"delete a word":        {high, "j j d", change(high, " (VN (V mange))", "")},
		"edges":                {high, "j j j h b b B )", start1 + "(DET une) (NP-OBJ (NC soupe) (P de)) (PP (NP (NC nuit))) (PONCT .))"},
		"compound":             {low, "j j j j s j j c enter", start1 + "(NP-OBJ (DET une) (NC soupe_de_nuit)) (PONCT .))"},
		"dissolve a compound":  {change(high, "(NC roi)", "(NC roi_de_nuit)"), "j c", change(high, "(NC roi)", "(NC roi) (P de) (NC nuit)")},
		"split a word":         {change(high, "(NC soupe)", "(NC soupede)"), "j j j j W backspace backspace space de enter", change(high, "(NC soupe)", "(NC soupe) (P de)")},
		"merge words":          {high, "&", change(high, "(DET Le) (NC roi)", "(DET Leroi)")},
		"split and join":       {high, "j j j S +", high},
	} {
		t.Run(name, func(t *testing.T) {
			u := start(t, withCorpus(t, c.in+"\n")).press("enter").parsed().press(c.keys)
			if got := u.app.ws.Entry(0); got.Source != c.want {
				t.Errorf("got %s\n%s", got.Source, u.app.View())
			}
		})
	}
}

func TestAcceptingATreeKeepsWhatTheParserDoesNotKnow(t *testing.T) {
	const source = `<SENT nb="1" textID="9"><NP fct="SUJ"><w cat="D" lemma="le" mph="ms">Le</w><w cat="N" compound="yes"><w catint="N">roi</w><w catint="N">mage</w></w></NP>` +
		`<VN><w cat="V" mph="P3s" tense="pst">dort</w><w cat="PONCT">.</w></VN></SENT>`
	u := start(t, withCorpus(t, source)).press("enter").parsed().press("A").see("accept the tree of model2")
	if got := u.exported(); got != strings.Replace(source, `<w cat="PONCT">.</w></VN>`, `</VN><w cat="PONCT">.</w>`, 1) {
		t.Errorf("got %s", got)
	}
	u.press("M ctrl+u").write("lemma=la subcat=def mph=P3s").press("enter").see("A D cannot have mph=P3s")
	u.press("backspace backspace backspace fs enter").see("Saved").press("j k").see("lemma la, def, fs")
}

func TestAMoveSaysWhatGoesWithIt(t *testing.T) {
	const source = "(SENT (VN (V voir)) (NP (NC eau) (AP (ADJ pure)) (PP (P de) (NP (NC source)))))\n"
	opts := withCorpus(t, source)
	opts.Kinds = []parser.Kind{}
	u := start(t, opts).press("enter j j h m").see("1 PP « de source »", "moves 2 more words")
	u.press("9").see("moves 2 more words").press("2").see("attach AP « pure », and « de source » with it, to SENT")
}

func TestTheTableShowsAChangeThatBracketsCannot(t *testing.T) {
	const source = "<SENT>\n<NP>\n  <w cat=\"N\" lemma=\"roi\">roi</w>\n</NP>\n</SENT>\n"
	path := filepath.Join(t.TempDir(), "changes.tsv")
	u := start(t, withCorpus(t, source)).press("enter M ctrl+u").write("lemma=reine subcat= mph=").press("enter").see("Saved")
	u.press("x").write("table").press("enter ctrl+u").write(path).press("enter").see("Exported")
	cells := strings.Split(strings.Split(testenv.Read(t, path), "\n")[1], "\t")
	if was, now := cells[7], cells[8]; !strings.Contains(was, `lemma=""roi""`) || !strings.Contains(now, `lemma=""reine""`) || strings.Contains(now, "NP") {
		t.Errorf("from %s to %s", was, now)
	}
}

func TestPinsAndForbiddenPhrasesReparse(t *testing.T) {
	u := start(t, small(t)).press("enter").parsed().press("j j j h P").see("pin NP « une soupe de »").parsed().see("1 pin")
	if tree := u.app.compare.Columns[1].Tree; span.Find(tree, span.Span{Start: 3, End: 6}, "NP") == nil {
		t.Errorf("pinned: %s", tree)
	}
	u.press("T").parsed().see("F1 67").press("n X").see("forbid NP « une soupe »").parsed()
	if tree := u.app.compare.Columns[2].Tree.String(); strings.Contains(tree, "(NP (DET une) (NC soupe))") || u.app.ws.Entry(0).IsCorrected() {
		t.Errorf("forbidden: %s", tree)
	}
}

func TestADragSelects(t *testing.T) {
	u := start(t, small(t)).press("enter").parsed().clickOn("Le")
	u.send(tea.MouseMsg{X: 4, Y: 4, Action: tea.MouseActionMotion, Button: tea.MouseButtonLeft}).press("w").see("Wrap « Le roi mange »")
}

func TestReviewing(t *testing.T) {
	opts := withCorpus(t, crossed+agreed+agreed)
	u := start(t, opts).press("enter y").see("x-1 reviewed").press("Y ! o").write("à revoir").press("enter").see("x-2 flagged", "note: à revoir")
	u.press("Y D Y").see("x-3 discarded", "Every other sentence").press("esc").filter("note:revoir").see("1 found")
	u.press("C").see("4 corrections", "+ mark: discarded").press("j j").see("+ mark: flagged").press("r").see("5 corrections", "- mark: flagged")
	u.press("enter").see("note: à revoir").notSee("flagged 1/1").press("ctrl+t").see("Retraining").parsed()
}

func TestMergingInTheWorkbench(t *testing.T) {
	theirs := small(t)
	theirs.Workspace = t.TempDir()
	start(t, theirs).press("enter t ADJ enter J t NPP enter").see("Saved in x-2")
	mine := theirs
	mine.Workspace = t.TempDir()
	u := start(t, mine).press("enter t PRO enter ctrl+o").write(theirs.Workspace).press("enter")
	u.see("1 conflict", "1 yours 2 theirs", "- PRO Le + ADJ Le").press("2").see("Le ADJ•").press("V").see("There is no conflict")
}

func TestConfiguration(t *testing.T) {
	opts := small(t)
	opts.Config = "testdata/config-v1.toml"
	u := start(t, opts).press("enter").see("é tag").press("t t n").see("press t.").press("t é").see("Tag of").press("esc :").write("quit").see("▸ quit")
	if c, err := loadConfig(opts.Config); err != nil || c.Theme != "light" || c.palette["crossing"].Dark != "#d70000" || u.app.withKeys("{quit}") != ":quit" {
		t.Errorf("got %+v, %v", c, err)
	}
	for source, want := range map[string]string{
		"theme = dark":                    "c:1: ",
		`theme = "blue"`:                  "auto, dark or light",
		"version = 2":                     "needs a newer ftbtui",
		`colors.bar = "1"`:                "unknown setting",
		`colours.crosing = "1"`:           "did you mean crossing?",
		`colours.bar = "red"`:             "#rrggbb",
		`keys.udno = ["u"]`:               "did you mean undo?",
		`keys.undo = ["control+z"]`:       "not a key",
		"keys.undo=['é']\nkeys.tag=['é']": "é is bound to both",
	} {
		path := filepath.Join(testenv.Folder(t, map[string]string{"c": source}), "c")
		if _, err := loadConfig(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", source, err)
		}
	}
}

// TestTutorial follows the tables of the tutorial: the keys in the first column,
// and in the last what the screen then shows.
func TestTutorial(t *testing.T) {
	testenv.Isolate(t)
	u, code, steps := start(t, Options{}), regexp.MustCompile("`([^`]+)`"), 0
	for line := range strings.Lines(testenv.Read(t, "../docs/tutorial.md")) {
		cells := strings.Split(line, "|")
		if !strings.HasPrefix(line, "| `") {
			continue
		}
		for _, key := range code.FindAllStringSubmatch(cells[1], -1) {
			u.press(key[1])
		}
		for _, text := range code.FindAllStringSubmatch(cells[3], -1) {
			u.see(text[1])
			steps++
		}
	}
	if p := u.app.ws.Progress(); steps < 10 || p.Corrected != 2 {
		t.Errorf("%d steps, %d sentences corrected", steps, p.Corrected)
	}
}
