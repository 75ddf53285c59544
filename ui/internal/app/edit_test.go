package app

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

func TestEditingATree(t *testing.T) {
	const (
		opening = "(SENT (NP-SUJ (DET Le) (NC roi)) (VN (V mange)) "
		soup    = "(DET une) (NC soupe)"
		pp      = "(PP (P de) (NP (NC nuit)))"
		low     = opening + "(NP-OBJ " + soup + " " + pp + ") (PONCT .))"
		high    = opening + "(NP-OBJ " + soup + ") " + pp + " (PONCT .))" // as the models parse it
		clause  = "(VN (V mange)) (NP-OBJ " + soup + ")"
	)
	with := func(from, to string) string { return strings.Replace(high, from, to, 1) }
	onPP := func(u *user) *user { return u.onPhrase("PP", "de") }
	acceptFirst := func(u *user) { u.do("next-difference", "accept") }
	for name, c := range map[string]struct {
		in    string
		steps func(u *user)
		want  string
	}{
		"higher":             {low, func(u *user) { onPP(u).do("higher") }, high},
		"lower":              {high, func(u *user) { onPP(u).do("lower") }, low},
		"move":               {low, func(u *user) { onPP(u).do("move").press("1") }, high},
		"accept a bracket":   {low, acceptFirst, high},
		"accept the tree":    {low, func(u *user) { u.do("accept-tree") }, high},
		"accept a tag":       {with("(V ", "(VS "), acceptFirst, high},
		"accept its absence": {with("(NC roi)", "(AP (NC roi))"), acceptFirst, high},
		"accept a label": {
			with("(VN ", "(AP "), func(u *user) { u.onPhrase("AP", "mange").do("accept") }, high,
		},
		"relabel":  {high, func(u *user) { onPP(u).retag("Srel") }, with("(PP ", "(Srel ")},
		"function": {high, func(u *user) { onPP(u).do("function").choose("mod") }, with("(PP ", "(PP-MOD ")},
		"no function": {
			high, func(u *user) { u.onPhrase("NP", "Le").do("function").choose("none") }, with("-SUJ", ""),
		},
		"wrap": {
			high, func(u *user) { u.selectWords("mange", "soupe").do("wrap").choose("Sint") },
			with(clause, "(Sint "+clause+")"),
		},
		"wrap across a phrase": {
			high, func(u *user) { u.selectWords("roi", "mange").do("wrap").expectNo("Wrap «") }, high,
		},
		"remove a bracket": {high, func(u *user) { onPP(u).do("remove") }, with(pp, "(P de) (NP (NC nuit))")},
		"delete a word":    {high, func(u *user) { u.onWord("mange").do("remove") }, with(" (VN (V mange))", "")},
		"edges": {
			high, func(u *user) { u.onPhrase("NP", "une").do("end-down", "end-down", "end-up", "start-down") },
			opening + "(DET une) (NP-OBJ (NC soupe) (P de)) (PP (NP (NC nuit))) (PONCT .))",
		},
		"compound": {
			low, func(u *user) { u.selectWords("soupe", "nuit").do("compound").confirm() },
			opening + "(NP-OBJ (DET une) (NC soupe_de_nuit)) (PONCT .))",
		},
		"dissolve a compound": {
			with("roi", "roi_de_nuit"), func(u *user) { u.onWord("roi_de_nuit").do("compound") },
			with("(NC roi)", "(NC roi) (P de) (NC nuit)"),
		},
		"split a word": {
			with("soupe", "soupede"), func(u *user) { u.onWord("soupede").do("split-word").answer("soupe de") },
			with("(NC soupe)", "(NC soupe) (P de)"),
		},
		"merge words": {
			high, func(u *user) { u.onWord("Le").do("merge-words") }, with("(DET Le) (NC roi)", "(DET Leroi)"),
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := start(t, withCorpus(t, c.in+"\n")).open().awaitParses()
			c.steps(u)
			if got := u.app.ws.Sentences.Entry(0).Source; got != c.want {
				t.Errorf("got %s\n%s", got, u.app.View())
			}
		})
	}
}

func TestSplittingAndJoiningASentence(t *testing.T) {
	u := start(t, withoutModels(t, cat)).open()
	u.onWord("mange").do("split-sentence").expect("Saved in x-1: split", "1/2")
	u.expectExported("(SENT (NP (DET Le) (NC chat)))\n(SENT (VN (V mange)) (PONCT .))\n")
	u.do("join-sentences").expect("Saved in x-1: join", "1/1")
	u.expectExported(cat)
}

func TestAcceptingATreeKeepsWhatTheParserDoesNotKnow(t *testing.T) {
	const source = `<SENT nb="1" textID="9"><NP fct="SUJ"><w cat="D" lemma="le" mph="ms">Le</w>` +
		`<w cat="N" compound="yes"><w catint="N">roi</w><w catint="N">mage</w></w></NP>` +
		`<VN><w cat="V" mph="P3s" tense="pst">dort</w><w cat="PONCT">.</w></VN></SENT>`
	u := start(t, withCorpus(t, source)).open().awaitParses()
	u.do("accept-tree").expect("accept the tree of model2")
	u.expectExported(strings.Replace(source, `<w cat="PONCT">.</w></VN>`, `</VN><w cat="PONCT">.</w>`, 1))
	u.do("features").answer("lemma=la subcat=def mph=P3s").expect("A D cannot have mph=P3s")
	u.pressTimes(len("P3s"), "backspace").write("fs").confirm().expect("Saved")
	u.do("down", "up").expect("lemma la, def, fs")
}

func TestAMoveSaysWhatGoesWithIt(t *testing.T) {
	const source = "(SENT (VN (V voir)) (NP (NC eau) (AP (ADJ pure)) (PP (P de) (NP (NC source)))))\n"
	u := start(t, withoutModels(t, source)).open()
	u.onPhrase("AP", "pure").do("move").expect("1 PP « de source »", "moves 2 more words")
	u.press("9").expect("moves 2 more words")
	u.press("2").expect("attach AP « pure », and « de source » with it, to SENT")
}

func TestPinsAndForbiddenPhrasesReparse(t *testing.T) {
	u := start(t, small(t)).open().awaitParses()
	parse := func(model int) *corpus.Tree { return u.app.compare.Comparison().Columns[1+model].Tree }
	u.onPhrase("NP", "une").do("pin").expect("pin NP « une soupe de »").awaitParses().expect("1 pin")
	if span.Find(parse(0), span.Span{Start: 3, End: 6}, "NP") == nil {
		t.Errorf("pinned: %s", parse(0))
	}
	u.do("unpin").awaitParses().expect("F1 67")
	u.do("next-difference", "forbid").expect("forbid NP « une soupe »").awaitParses()
	if strings.Contains(parse(1).String(), "(NP (DET une) (NC soupe))") || u.app.ws.Sentences.Entry(0).IsCorrected() {
		t.Errorf("forbidden: %s", parse(1))
	}
}

func TestADragSelects(t *testing.T) {
	u := start(t, small(t)).open().awaitParses().clickOn("Le")
	u.send(tea.MouseMsg{X: 4, Y: 4, Action: tea.MouseActionMotion, Button: tea.MouseButtonLeft})
	u.do("wrap").expect("Wrap « Le roi mange »")
}

func TestReviewing(t *testing.T) {
	u := start(t, withCorpus(t, crossed+agreed+agreed)).open()
	u.do("reviewed").expect("x-1 reviewed")
	u.do("next-unreviewed", "flag").note("à revoir").expect("x-2 flagged", "note: à revoir")
	u.do("next-unreviewed", "discard", "next-unreviewed").expect("x-3 discarded", "Every other sentence")
	u.back().filter("note:revoir").expect("1 found")

	const revert = "r"
	u.do("corrections").expect("4 corrections", "+ mark: discarded")
	u.press("down", "down").expect("+ mark: flagged")
	u.press(revert).expect("5 corrections", "- mark: flagged")
	u.confirm().expect("note: à revoir").expectGone("flagged 1/1")
	u.do("retrain").expect("Retraining").awaitParses()
}

func TestMergingInTheWorkbench(t *testing.T) {
	theirs := small(t)
	theirs.Dir = t.TempDir()
	start(t, theirs).open().retag("ADJ").do("next-sentence").retag("NPP").expect("Saved in x-2")
	mine := theirs
	mine.Dir = t.TempDir()
	u := start(t, mine).open().retag("PRO")
	u.do("merge").answer(theirs.Dir).expect("1 conflict", "1 yours 2 theirs", "- PRO Le + ADJ Le")
	u.press(takeRight).expect("Le ADJ•")
	u.do("conflicts").expect("There is no conflict")
}
