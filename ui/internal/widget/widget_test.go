package widget

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// A slot holds the open overlay.
type slot struct{ overlay Overlay }

func (s *slot) Overlay() Overlay      { return s.overlay }
func (s *slot) SetOverlay(o Overlay)  { s.overlay = o }
func (s *slot) press(key tea.KeyType) { s.overlay.Key(tea.KeyMsg{Type: key}) }
func (s *slot) write(typed string)    { s.overlay.Key(letters(typed)) }

func (s *slot) shows(want string) bool {
	c := tty.NewCanvas(60, 10)
	s.overlay.Draw(c)
	return strings.Contains(c.Render(nil), want)
}

func letters(typed string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)} }

var tags = []tty.Choice{{Name: "VPP", Detail: "participe"}, {Name: "V", Detail: "verbe"}, {Name: "P"}}

func TestAPickerPrefersTheExactName(t *testing.T) {
	for search, want := range map[string]string{"": "VPP", "v": "V", "p": "P", "verbe": "V", "prtcp": "VPP"} {
		var s slot
		got := ""
		Pick(&s, "Tag", tags, func(i int) { got = tags[i].Name })
		s.write(search)
		s.press(tea.KeyEnter)
		if got != want || s.overlay != nil {
			t.Errorf("%q chooses %q, want %s", search, got, want)
		}
	}
}

func TestANumberWithoutAChoiceIsIgnored(t *testing.T) {
	var s slot
	var chosen []int
	PickByNumber(&s, "Tag", tags, func(i int) { chosen = append(chosen, i) })
	s.write("4")
	if s.overlay == nil || !s.shows("2  V") {
		t.Fatal("the choices are gone")
	}
	s.write("2")
	if !slices.Equal(chosen, []int{1}) {
		t.Errorf("chose %v", chosen)
	}
}

func TestAPromptKeepsARefusedAnswer(t *testing.T) {
	var s slot
	p := &Prompt{Initial: "ch", Accept: func(answer string) error {
		if answer != "chat" {
			return errors.New("too short")
		}
		return nil
	}}
	p.Open(&s)
	s.press(tea.KeyEnter)
	if s.overlay == nil || !s.shows("Too short") {
		t.Fatal("the refusal is not shown")
	}
	s.write("at ")
	s.press(tea.KeyEnter)
	if s.overlay != nil {
		t.Error("the prompt is still open")
	}
}

func TestAFieldTakesTheNameOfAKeyAsText(t *testing.T) {
	f := NewField("", "week", "")
	if changed := f.Edit(letters("end")); !changed || f.Value() != "weekend" {
		t.Errorf("got %q", f.Value())
	}
}

func TestAPageScrollsAndGoesBack(t *testing.T) {
	var s slot
	section := Section{Heading: "Numbers"}
	for i := range 30 {
		section.Add(fmt.Sprint("term", i), "meaning")
	}
	back := &Prompt{}
	ShowPage(&s, []Section{{Heading: "Empty"}, section}, back)
	if s.shows("Empty") || !s.shows("↓ 21 more") {
		t.Error("the first screen is wrong")
	}
	s.write("G")
	if !s.shows("term29") {
		t.Error("the end is not shown")
	}
	s.press(tea.KeyEsc)
	if s.overlay != back {
		t.Error("it did not go back")
	}
}

func TestAListFollowsItsSelection(t *testing.T) {
	const length = 100
	c := tty.NewCanvas(20, 11).Sub(0, 5, 20, 6) // headings on line 5, and five rows
	var l List
	l.Fit(c, length)
	l.Key(tea.KeyMsg{Type: tea.KeyPgDown}, length)
	if first, end := l.Fit(c, length); l.Selected() != 5 || first != 2 || end != 7 {
		t.Errorf("row %d is selected, among %d to %d", l.Selected(), first, end)
	}
	l.SelectInPlace(50, length)
	if row, ok := l.RowAt(image.Pt(0, 9), length); !ok || row != 50 {
		t.Errorf("the selection's line has row %d", row)
	}
	if _, ok := l.RowAt(image.Pt(0, 5), length); ok {
		t.Error("the headings are a row")
	}
	l.Key(letters("G"), length)
	if l.Selected() != length-1 {
		t.Errorf("the last row is %d", l.Selected())
	}
}

func TestCapitalise(t *testing.T) {
	for in, want := range map[string]string{"": "", "not saved": "Not saved", "x.mrg is gone": "x.mrg is gone"} {
		if got := Capitalise(in); got != want {
			t.Errorf("%q gives %q", in, got)
		}
	}
}
