package views_test

import (
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/views"
)

func tree(brackets string) *corpus.Tree {
	t, err := corpus.ParseTree(brackets)
	if err != nil {
		log.Fatal(err)
	}
	return t
}

var (
	gold  = tree("(SENT (VN (CLS Il) (V met)) (NP (DET un) (NC livre)) (PP (P en) (NP (NC vente))))")
	parse = tree("(SENT (VN (CLS Il)) (NP (NC met) (DET un) (NC livre) (PP (P en) (AP (ADJ vente)))))")
)

func ExampleCompare() {
	drawing := views.Compare(gold, []views.Parse{{Name: "mine", Tree: parse}}, views.Options{})
	fmt.Println(strings.ReplaceAll("\n"+drawing, "\n", "\n|"))
	// Output:
	// |              gold                 mine F1 40 ✗1
	// | 1 Il    CLS  SENT┬-VN┬·           SENT┬+VN─·
	// | 2 met   V        │   └·               └✗NP┬≠NC
	// | 3 un    DET      ├-NP┬·                   ├·
	// | 4 livre NC       │   └·                   ├·
	// | 5 en    P        └PP┬·                    └PP┬·
	// | 6 vente NC          └~NP─·                   └~AP─≠ADJ
}

func ExampleTopDown() {
	fmt.Println(strings.ReplaceAll("\n"+views.TopDown(gold, views.Options{}), "\n", "\n|"))
	// Output:
	// |    ┌──────SENT──────┐
	// |    │       │      ┌─PP─┐
	// |  ┌─VN┐   ┌─NP─┐   │    NP
	// | CLS  V  DET   NC  P    NC
	// |  Il met  un livre en vente
}

func TestNarrowDrawingsTighten(t *testing.T) {
	got := views.Compare(gold, []views.Parse{{Name: "a", Tree: parse}}, views.Options{Width: 40})
	want := `              gold         a F1 40 ✗1
 1 Il    CLS  SENT╴-VN─·   SENT─+VN─·
 2 met   V    │    └·      └✗NP─≠NC
 3 un    DET  ├-NP─·        ├·
 4 livre NC   │└·           ├·
 5 en    P    └PP─·         └PP─·
 6 vente NC    └~NP─·        └~AP─≠ADJ`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestBranchesLineUpWithWideAndCombiningCharacters(t *testing.T) {
	words := &corpus.Tree{Label: "NP", Children: []*corpus.Tree{
		{Label: "NPP", Word: "東京"}, {Label: "NC", Word: "cafe\u0301"}, {Label: "NC", Word: "a\x1b[2J"},
	}}
	drawing := views.Compare(words, nil, views.Options{})
	lines := strings.Split(drawing, "\n")[1:]
	for _, line := range lines {
		if ansi.StringWidth(line) != ansi.StringWidth(lines[0]) || strings.Contains(line, "\x1b") {
			t.Fatalf("got\n%q", drawing)
		}
	}
}

func TestALongSentenceIsDrawnWithinTheWidth(t *testing.T) {
	long := tree("(SENT" + strings.Repeat(" (PP (P de) (NP (NC mot)", 130) + strings.Repeat("))", 130) + ")")
	opts := views.Options{Width: 80}
	rows := views.Compare(long, []views.Parse{{Name: "a", Tree: long}, {Name: "b"}}, opts)
	if n := strings.Count(rows, "\n"); n != 260 {
		t.Errorf("%d rows", n)
	}
	for line := range strings.SplitSeq(rows+"\n"+views.TopDown(long, opts), "\n") {
		if ansi.StringWidth(line) > 80 {
			t.Fatalf("too wide: %s", line)
		}
	}
}
