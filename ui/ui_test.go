package ui

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

// In the training trees a PP depends on the verb. In the first gold tree it does not.
const (
	training = `(SENT (NP (DET Le) (NC chat)) (VN (V mange)) (NP (DET une) (NC soupe)) (PP (P de) (NP (NC nuit))) (PONCT .))
(SENT (NP (DET Le) (NC chien)) (VN (V dort)) (PONCT .))
(SENT (NP (DET Le) (ADJ petit) (NC port)) (VN (V ferme)) (PONCT .))
`
	crossed = "(SENT (NP-SUJ (DET Le) (NC roi)) (VN (V mange)) (NP (DET une) (AP (NC soupe) (P de))) (NP (NC jour)) (PONCT .))\n"
	agreed  = "(SENT (NP (DET Le) (NC roi)) (VN (V dort)) (PONCT .))\n"
	damaged = "(SENT (NP (DET Le) (NC port)) dort (PONCT .))\n"
)

func small(t testing.TB) Options {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"train": training, "x.mrg": crossed + damaged + strings.Repeat(agreed, 600)})
	return Options{Paths: []string{filepath.Join(dir, "x.mrg")}, Train: []string{filepath.Join(dir, "train")}}
}

func TestWalkingTheDifferences(t *testing.T) {
	u := start(t, small(t)).filter("cross>0").see("1 found").press("enter").see("model2 F1 67 ✗2", "bigram F1 67 ✗2")
	u.press("n").see("1/3 model2, bigram: NP structure. « de » is under PP « jour »; gold has it under AP « soupe ».")
	u.press("n").see("2/3").press("n n").see("1/3").press("N").see("3/3")
	for u.app.compare.Cursor.Column.Index != 0 {
		u.press("tab")
	}
	u.press("g j h").see("gold: NP-SUJ « Le roi »").press("l").see("gold: NC « roi »")
}

func TestGoingRoundTheTreesKeepsTheRow(t *testing.T) {
	u := start(t, small(t)).press("enter").parsed().press("j j j j h").see("gold makes it AP")
	c := &u.app.compare
	phrase := c.Cursor
	u.press("tab")
	if c.Cursor.Column.Index != 1 || c.Cursor.Start != phrase.Start {
		t.Errorf("the cursor is on word %d of tree %d", c.Cursor.Start, c.Cursor.Column.Index)
	}
	u.press("tab tab")
	if c.Cursor != phrase {
		t.Errorf("the cursor came back to %s", c.Cursor.Tree)
	}
}

func TestTreesWithoutRoomAreNamed(t *testing.T) {
	u := start(t, small(t)).press("enter").parsed().press("v")
	u.send(tea.WindowSizeMsg{Width: 80, Height: 14}).see("tab model2 F1 67 ✗2 bigram F1 67")
}

func TestAnEditOutlivesNavigationAndARestart(t *testing.T) {
	opts := small(t)
	u := start(t, opts).press("enter j t").write("proper").press("enter").see("Saved in x-1: retag « roi » NC → NPP", "roi NPP•")
	u.press("esc").press(strings.Repeat("pgdown ", 40)).filter("dort").see("601 found").filter("is:corrected").see("1 found")
	u.press("enter j").see("roi NPP•").stop()
	u = start(t, opts).see("x-1 corrected 1 pin 1/1 is:corrected", "▸2 roi").press("esc esc").see("1 corrected").press("G u").see("Undone in x-1").notSee("corrected")
	u.press("U enter").see("x-1 corrected", "roi NPP•")
}

func TestADiscardedSentenceIsMended(t *testing.T) {
	u := start(t, small(t)).filter("is:discarded").see("missing-tag, line 2: « dort » has no tag")
	u.press("enter").see("▸3 dort !", "≠V").press("t enter").see("x-2 corrected", "dort V•").notSee("missing-tag")
	u.press("esc").see("No sentence matches")
}

func TestEditingWords(t *testing.T) {
	u := start(t, small(t)).press("j j enter e").write(" soupe").see("2 soupe", "Not saved yet: insert « soupe »", "bigram F1 100")
	u.press("esc").notSee("soupe").press("g e").write(" soupe").press("enter").see("Saved in x-3: insert « soupe »", "2 soupe", "3 roi NC")
}

func TestANewSentence(t *testing.T) {
	u := start(t, small(t)).press("i").write("L'âne ferme.").see("1 L' DET", "3 ferme V", "bigram agrees")
	u.press("enter k t").write("NC").press("enter").see("ferme NC•", "1 pin", "Done: ").press("T").see("ferme V")
	u.press("esc").see("602 sentences").notSee("corrected").press("i").see("> L'âne ferme.")
}

func TestFoldingAndViews(t *testing.T) {
	u := start(t, small(t)).press("enter").see("model2 F1", "bigram F1").press("z").see("1 Le roi", "NP…").press("z").notSee("NP…")
	u.press("Z").see("NP…").press("J J").see("x-3", "NP…").press("Z K K O").see("NP-SUJ")
	u.press("v").see("Le roi mange une soupe").press("v").see("1 (SENT (NP-SUJ (DET Le)").press("n").see("press v")
}

func TestMouseSortAndPalette(t *testing.T) {
	u := start(t, small(t)).clickOn("len").see("len↑", "▸x-2").clickOn("len").see("len↓", "▸x-1")
	u.clickOn("x-1").clickOn("soupe").see("▸5 soupe").press("esc :").write("sort").press("enter").write("stat").press("enter").see("▸x-2")
}

func TestKeysThatArriveTogether(t *testing.T) {
	u := start(t, small(t)).send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("jj/end")}).see("/ end")
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("?"), Alt: true}).see("Filters")
}

func TestALateResultIsThrownAway(t *testing.T) {
	u := start(t, small(t)).press("/").write("soupe").press("ctrl+u").write("port").press("enter enter").see("x-2 discarded 1/1")
	u.press("esc").see("1 found", "▸x-2")
}

func TestASecondInstanceIsReadOnly(t *testing.T) {
	opts := small(t)
	start(t, opts)
	start(t, opts).see("read-only").press("enter t").see("Read-only: another ftbtui has this workspace open")
}

func TestAModelThatSawTheSentenceIsFlagged(t *testing.T) {
	opts := small(t)
	opts.Paths, opts.Kinds = opts.Train, []parser.Kind{parser.Bigram}
	start(t, opts).press("enter").see("seen!").press("tab").see("This model was trained on this sentence")
}

func TestAnyKeysAtAnySizeStayOnScreen(outer *testing.T) {
	keys := strings.Fields("enter enter esc tab up down pgdown backspace ctrl+u j k h l g G n N J K z Z f v v t T e i u U s S / : ? I é 東 F r R p E ctrl+s ( ) a A P X m 1 2 H L s w d b B M W & c S + y Y ! D o C V O")
	opts := small(outer)
	outer.Chdir(outer.TempDir()) // the palette can export
	u := start(outer, opts)
	rapid.Check(outer, func(t *rapid.T) {
		w, h := rapid.IntRange(30, 170).Draw(t, "width"), rapid.IntRange(8, 50).Draw(t, "height")
		u.send(tea.WindowSizeMsg{Width: w, Height: h})
		for _, key := range rapid.SliceOfN(rapid.SampledFrom(keys), 10, 30).Draw(t, "keys") {
			select {
			case msg := <-u.messages:
				u.send(msg)
			default:
			}
			lines := strings.Split(u.press(key).app.View(), "\n")
			for _, line := range lines {
				if ansi.StringWidth(line) > w || len(lines) != h {
					t.Fatalf("after %s:\n%s", key, u.app.View())
				}
			}
		}
	})
}

func TestNoKeyIsBoundTwice(t *testing.T) {
	bound := map[string]screens{}
	for _, act := range defaultActions() {
		if act.name == "" {
			t.Errorf("%q has no name", act.help)
		}
		for key := range strings.FieldsSeq(act.keys) {
			if bound[key]&act.on != 0 {
				t.Errorf("%s is bound twice", key)
			}
			bound[key] |= act.on
		}
	}
}

var update = flag.Bool("update", false, "rewrite docs/keys.md")

func TestKeysAreDocumented(t *testing.T) {
	const path = "../docs/keys.md"
	var b strings.Builder
	b.WriteString("# Keys\n\n<!-- Written by: go test ./ui -run TestKeysAreDocumented -update -->\n\n" +
		"The name is the one for `:` and for the [configuration file](configuration.md).\n\n" +
		"The mouse wheel scrolls. A click selects a row or a node, sorts by a heading, or opens the\n" +
		"selected row. A drag selects words.\n")
	for _, g := range actionGroups() {
		fmt.Fprintf(&b, "\n## %s\n\n| keys | name | action |\n|---|---|---|\n", g.name)
		for _, act := range g.actions {
			fmt.Fprintf(&b, "| `%s` | %s | %s |\n", strings.Join(act.keyNames(), "` `"), act.name, act.help)
		}
	}
	if *update {
		testenv.Write(t, path, b.String())
	}
	if strings.ReplaceAll(testenv.Read(t, path), "\r\n", "\n") != b.String() {
		t.Errorf("%s is out of date: run this test with -update", path)
	}
}

func TestAPatternAmongTermsGetsAHint(t *testing.T) {
	start(t, small(t)).press("/").write("f1<80 NP < PP").see("write tree: before it")
}
