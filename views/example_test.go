package views_test

import (
	"fmt"
	"image"
	"log"
	"os"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/views"
)

func ExampleScene_Rows() {
	sentence := tree("(SENT (NP (DET Le) (NC chat)) (VN (V voit)) (NP (DET la) (NC mer)))")
	subject, verb := sentence.Children[0], sentence.Children[1]
	scene := views.Scene{
		Columns: []views.Column{{
			Name:  "mine",
			Tree:  sentence,
			Marks: map[*corpus.Tree]views.Mark{subject: {Pinned: true}},
		}},
		Folds:  []views.Range{{Start: 3, End: 5}},
		Cursor: views.Node{Column: 0, Tree: verb},
	}
	layout := scene.Rows(40)
	for _, line := range layout.Draw(image.Rectangle{Max: layout.Size()}).Lines {
		fmt.Println("|" + strings.TrimRight(line.String(), " "))
	}
	// Output:
	// |               mine
	// | 1 Le     DET  SENT┬NP•┬·
	// | 2 chat   NC       │   └·
	// |▸3 voit   V        ├VN─·
	// | 4 la mer          └NP…
}

func ExampleScene_TopDown() {
	scene := views.Scene{Columns: []views.Column{{Name: "mine", Tree: tree("(NP (DET la) (NC mer))")}}}
	layout := scene.TopDown(24)
	for _, line := range layout.Draw(image.Rectangle{Max: layout.Size()}).Lines {
		fmt.Println("|" + line.String())
	}
	// Output:
	// | mine
	// |  ┌─NP┐
	// | DET  NC
	// |  la mer
}

// A caller gives each style a look of its own.
func ExampleStyle() {
	phrase := tree("(NP (NC mer))")
	scene := views.Scene{Columns: []views.Column{{Tree: phrase}}, Cursor: views.Node{Tree: phrase}}
	for _, span := range scene.TopDown(0).Draw(image.Rect(0, 1, 10, 2)).Lines[0] {
		hasCursor := span.Style&views.StyleCursor != 0
		fmt.Printf("%q %v %v\n", span.Text, span.Style.Role(), hasCursor)
	}
	// Output:
	// "  " plain false
	// "NP" phrase true
}

// The targets of a drawing say which node a click is on.
func ExampleLayout_Draw() {
	scene := views.Scene{Columns: []views.Column{{Tree: tree("(NP (DET la) (NC mer))")}}}
	drawing := scene.TopDown(0).Draw(image.Rect(0, 0, 80, 24))
	click := image.Pt(6, 2)
	for _, target := range drawing.Targets {
		if click.In(target.Area) {
			fmt.Println(target.Node.Tree)
		}
	}
	// Output: (NC mer)
}

func ExampleLayout_Place() {
	phrase := tree("(NP (DET la) (NC mer))")
	layout := views.Scene{Columns: []views.Column{{Tree: phrase}}}.TopDown(0)
	fmt.Println(layout.Place(views.Node{Column: 0, Tree: phrase.Children[0]}))
	// Output: (1,2)-(4,3)
}

func ExampleMark_Sign() {
	sign := views.Mark{Verdict: views.Crossing}.Sign()
	fmt.Println(sign.Text, views.Crossing.Meaning("gold"))
	// Output: ✗ crosses a gold bracket
}

func ExampleWrite() {
	guess := tree("(NP (DET la) (ADJ mer))")
	mistagged := map[*corpus.Tree]views.Mark{guess.Children[1]: {Verdict: views.Mistagged}}
	figure := views.Figure{
		Title: "Sentence 1",
		Scene: views.Scene{Columns: []views.Column{
			{Name: "gold", Tree: tree("(NP (DET la) (NC mer))")},
			{Name: "mine", Tree: guess, Marks: mistagged},
		}},
	}
	// Or views.SVG, or views.LaTeX.
	if err := views.Write(os.Stdout, views.Text, figure); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Sentence 1
	//              gold        mine
	//  1 la   DET  NP┬·        NP┬·
	//  2 mer  NC     └·          └≠ADJ
	//
	// ≠ has another tag
}
