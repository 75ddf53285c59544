package widget

import (
	"image"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/sahilm/fuzzy"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
)

// A picker offers choices. They keep their own order until the user types a search.
type picker struct {
	overlays Overlays
	title    string
	choices  []tty.Choice
	choose   func(choice int)
	numbered bool // a digit chooses at once

	search   Field
	shown    []int                   // the choices that match the search, best first
	selected int                     // an index into shown
	areas    map[int]image.Rectangle // where each of shown was last drawn
}

// Pick opens a picker. If the user makes a choice, the picker closes and choose gets its index.
func Pick(overlays Overlays, title string, choices []tty.Choice, choose func(choice int)) {
	p := &picker{overlays: overlays, title: title, choices: choices, choose: choose}
	p.open("type to search")
}

// PickByNumber is Pick for a few choices that the digits 1 to 9 select. It puts each
// choice's number before its name.
func PickByNumber(overlays Overlays, title string, choices []tty.Choice, choose func(choice int)) {
	p := &picker{overlays: overlays, title: title, choose: choose, numbered: true}
	for i, choice := range choices {
		choice.Name = strconv.Itoa(i+1) + "  " + choice.Name
		p.choices = append(p.choices, choice)
	}
	p.open("press a number")
}

func (p *picker) open(placeholder string) {
	p.search = NewField("> ", "", placeholder)
	p.match()
	p.overlays.SetOverlay(p)
}

// match lists the choices that fit the search. An exact name comes first, then the names
// that begin with the search, then the choices with any word that does, then fuzzy matches.
func (p *picker) match() {
	typed := text.Fold(strings.TrimSpace(p.search.Value()))
	names := make([]string, len(p.choices))
	fullTexts := make([]string, len(p.choices))
	for i, c := range p.choices {
		names[i] = text.Fold(c.Name)
		fullTexts[i] = text.Fold(" " + c.Name + " " + c.Detail)
	}
	p.shown = nil
	p.selected = 0
	add := func(i int) {
		if !slices.Contains(p.shown, i) {
			p.shown = append(p.shown, i)
		}
	}
	for _, fits := range []func(i int) bool{
		func(i int) bool { return names[i] == typed },
		func(i int) bool { return strings.HasPrefix(names[i], typed) },
		func(i int) bool { return strings.Contains(fullTexts[i], " "+typed) },
	} {
		for i := range p.choices {
			if fits(i) {
				add(i)
			}
		}
	}
	for _, m := range slices.Concat(fuzzy.Find(typed, names), fuzzy.Find(typed, fullTexts)) {
		add(m.Index)
	}
}

func (p *picker) closeWith(choice int) {
	p.overlays.SetOverlay(nil)
	p.choose(choice)
}

func (p *picker) Key(k tea.KeyMsg) {
	const pageHeight = 10
	number := strings.Index("123456789", k.String())
	switch {
	case p.numbered && len(k.Runes) == 1 && number >= 0:
		// A number without a choice is ignored. As a search, it would only empty the list.
		if number < len(p.choices) {
			p.closeWith(number)
		}
	case k.Type == tea.KeyEsc:
		p.overlays.SetOverlay(nil)
	case k.Type == tea.KeyEnter && len(p.shown) > 0:
		p.closeWith(p.shown[p.selected])
	case k.Type == tea.KeyTab:
		p.selected = (p.selected + 1) % max(1, len(p.shown))
	case p.search.Edit(k):
		p.match()
	default:
		p.selected = Clamp(p.selected+Step(k, pageHeight), len(p.shown))
	}
}

func (p *picker) Click(at image.Point) {
	for i, area := range p.areas {
		if at.In(area) && i < len(p.shown) {
			p.closeWith(p.shown[i])
		}
	}
}

func (p *picker) Draw(body tty.Canvas) {
	shown := make([]tty.Choice, len(p.shown))
	for i, choice := range p.shown {
		shown[i] = p.choices[choice]
	}
	p.areas = tty.Picker(body, p.title, p.search.View(), shown, p.selected, len(p.choices))
}

func (*picker) Hints() []tty.Hint {
	return []tty.Hint{{Key: "↑↓", Does: "select"}, {Key: "enter", Does: "choose"}, {Key: "esc", Does: "cancel"}}
}

func (p *picker) TakesText() bool { return !p.numbered }
