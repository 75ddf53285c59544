package app

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func TestWalkingTheDifferences(t *testing.T) {
	u := start(t, small(t)).filter("cross>0").expect("1 found")
	u.open().expect("model2 F1 67 ✗2", "bigram F1 67 ✗2")
	u.do("next-difference")
	u.expect("1/3 model2, bigram: NP structure. « de » is under PP « jour »; gold has it under AP « soupe ».")
	u.do("next-difference").expect("2/3")
	u.do("next-difference", "next-difference").expect("1/3")
	u.do("previous-difference").expect("3/3")
	for u.app.compare.Cursor().Column.Index != 0 {
		u.do("next-tree")
	}
	u.onPhrase("NP", "roi").expect("gold: NP-SUJ « Le roi »")
	u.do("right").expect("gold: NC « roi »")
}

func TestGoingRoundTheTreesKeepsTheRow(t *testing.T) {
	u := start(t, small(t)).open().awaitParses().onPhrase("AP", "soupe").expect("gold makes it AP")
	phrase := u.app.compare.Cursor()
	u.do("next-tree")
	if n := u.app.compare.Cursor(); n.Column.Index != 1 || n.Start != phrase.Start {
		t.Errorf("the cursor is on word %d of tree %d", n.Start, n.Column.Index)
	}
	u.do("next-tree", "next-tree")
	if n := u.app.compare.Cursor(); n != phrase {
		t.Errorf("the cursor came back to %s", n.Tree)
	}
}

func TestTreesWithoutRoomAreNamed(t *testing.T) {
	u := start(t, small(t)).open().awaitParses().do("view")
	u.resize(80, 14).expect("tab model2 F1 67 ✗2 bigram F1 67")
}

func TestAnEditOutlivesNavigationAndARestart(t *testing.T) {
	opts := small(t)
	u := start(t, opts).open()
	u.onWord("roi").retag("proper").expect("Saved in x-1: retag « roi » NC → NPP", "roi NPP•")
	u.back().pressTimes(40, "pgdown").filter("dort").expect("601 found")
	u.filter("is:corrected").expect("1 found")
	u.open().onWord("roi").expect("roi NPP•").quit()

	u = start(t, opts).expect("x-1 corrected 1 pin 1/1 is:corrected", "▸2 roi")
	u.back().do("clear-filter").expect("1 corrected")
	u.do("last-row", "undo").expect("Undone in x-1").expectGone("corrected")
	u.do("redo").open().expect("x-1 corrected", "roi NPP•")
}

func TestADiscardedSentenceIsMended(t *testing.T) {
	u := start(t, small(t)).filter("is:discarded").expect("missing-tag, line 2: « dort » has no tag")
	u.open().expect("▸3 dort !", "≠V")
	u.do("tag").confirm().expect("x-2 corrected", "dort V•").expectGone("missing-tag")
	u.back().expect("No sentence matches")
}

func TestEditingWords(t *testing.T) {
	u := start(t, small(t)).openRow(3)
	u.do("edit-words").write(" soupe").expect("2 soupe", "Not saved yet: insert « soupe »", "bigram F1 100")
	u.cancel().expectGone("soupe")
	u.onWord("Le").do("edit-words").write(" soupe").confirm()
	u.expect("Saved in x-3: insert « soupe »", "2 soupe", "3 roi NC")
}

func TestANewSentence(t *testing.T) {
	u := start(t, small(t)).do("new-sentence").write("L'âne ferme.").expect("1 L' DET", "3 ferme V", "bigram agrees")
	u.confirm().awaitParses().onWord("ferme").retag("NC").expect("ferme NC•", "1 pin", "Done: ")
	u.do("unpin").expect("ferme V")
	u.back().expect("602 sentences").expectGone("corrected")
	u.do("new-sentence").expect("> L'âne ferme.")
}

func TestFoldingAndViews(t *testing.T) {
	u := start(t, small(t)).open().expect("model2 F1", "bigram F1")
	u.do("fold").expect("1 Le roi", "NP…")
	u.do("fold").expectGone("NP…")
	u.do("fold-agreeing").expect("NP…")
	u.do("next-sentence", "next-sentence").expect("x-3", "NP…")
	u.do("fold-agreeing", "previous-sentence", "previous-sentence", "show-functions").expect("NP-SUJ")
	u.do("view").expect("Le roi mange une soupe")
	u.do("view").expect("1 (SENT (NP-SUJ (DET Le)")
	u.do("next-difference").expect("press v")
}

func TestMouseSortAndPalette(t *testing.T) {
	u := start(t, small(t)).clickOn("len").expect("len↑", "▸x-2")
	u.clickOn("len").expect("len↓", "▸x-1")
	u.clickOn("x-1").clickOn("soupe").expect("▸5 soupe")
	u.back().do("commands").choose("sort").choose("stat").expect("▸x-2")
}

func TestKeysThatArriveTogether(t *testing.T) {
	u := start(t, small(t))
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("jj/end")}).expect("/ end")
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("?"), Alt: true}).expect("Filters")
}

func TestALateResultIsThrownAway(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog))
	// The search for one filter ends, but its result is held back until that of the next is shown.
	u.app.sentences.SetFilter("chat")
	late := u.app.commands[0]()
	u.app.takeCommands()
	u.filter("chien").expect("1 found", "▸x-2")
	u.send(late).expectNow("▸x-2").expectNo("x-1")
}

func TestASecondInstanceIsReadOnly(t *testing.T) {
	opts := small(t)
	start(t, opts)
	u := start(t, opts).expect("read-only")
	u.open().do("tag").expect("Read-only: another ftbtui has this workspace open")
}

func TestAModelThatSawTheSentenceIsFlagged(t *testing.T) {
	opts := small(t)
	opts.Paths = opts.Train
	opts.Kinds = []parser.Kind{parser.Bigram}
	u := start(t, opts).open().expect("seen!")
	u.do("next-tree").expect("This model was trained on this sentence")
}

func TestAnyKeysAtAnySizeStayOnScreen(outer *testing.T) {
	keys := strings.Fields(`enter enter esc tab up down pgdown backspace ctrl+u j k h l g G n N J K z Z f v v t T
		e i u U s S / : ? I é 東 F r R p E ctrl+s ( ) a A P X m 1 2 H L s w d b B M W & c S + y Y ! D o C V O`)
	opts := small(outer)
	outer.Chdir(outer.TempDir()) // the palette can export
	u := start(outer, opts)
	rapid.Check(outer, func(t *rapid.T) {
		width := rapid.IntRange(30, 170).Draw(t, "width")
		height := rapid.IntRange(8, 50).Draw(t, "height")
		u.resize(width, height)
		for _, key := range rapid.SliceOfN(rapid.SampledFrom(keys), 10, 30).Draw(t, "keys") {
			select {
			case msg := <-u.messages:
				u.send(msg)
			default:
			}
			lines := strings.Split(u.press(key).app.View(), "\n")
			isTooWide := func(line string) bool { return ansi.StringWidth(line) > width }
			if len(lines) != height || slices.ContainsFunc(lines, isTooWide) {
				t.Fatalf("after %s:\n%s", key, u.app.View())
			}
		}
	})
}

func TestAPatternAmongTermsGetsAHint(t *testing.T) {
	start(t, small(t)).do("filter").write("f1<80 NP < PP").expect("write tree: before it")
}

// TestTutorial follows the tables of the tutorial: the keys in the first column, and in the last
// what the screen then shows.
func TestTutorial(t *testing.T) {
	u := start(t, sample(t))
	code := regexp.MustCompile("`([^`]+)`")
	checks := 0
	for line := range strings.Lines(testenv.Read(t, "../../../docs/tutorial.md")) {
		if !strings.HasPrefix(line, "| `") {
			continue
		}
		cells := strings.Split(line, "|")
		for _, typed := range code.FindAllStringSubmatch(cells[1], -1) {
			if isBindable(typed[1]) {
				u.press(typed[1])
			} else {
				u.write(typed[1])
			}
		}
		for _, shown := range code.FindAllStringSubmatch(cells[3], -1) {
			u.expect(shown[1])
			checks++
		}
	}
	if p := u.app.ws.Progress(); checks < 10 || p.Corrected != 2 {
		t.Errorf("%d checks, %d sentences corrected", checks, p.Corrected)
	}
}
