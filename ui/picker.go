package ui

import (
	"image"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/sahilm/fuzzy"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
)

// A picker offers choices, in their own order until something is typed.
type picker struct {
	title   string
	choices []draw.Choice
	choose  func(a *app, choice int)
	// numbered lets a digit choose at once.
	numbered bool

	field    field
	shown    []int
	selected int
	areas    map[int]image.Rectangle
}

func newPicker(title string, choices []draw.Choice, choose func(*app, int)) *picker {
	p := &picker{title: title, choices: choices, choose: choose, field: newField("> ", "", "type to search")}
	p.match()
	return p
}

// match lists the choice whose name was typed, those whose name or a word of it
// begins so, and then the fuzzy matches.
func (p *picker) match() {
	typed := text.Fold(strings.TrimSpace(p.field.Value()))
	names, full := make([]string, len(p.choices)), make([]string, len(p.choices))
	for i, c := range p.choices {
		names[i], full[i] = text.Fold(c.Name), text.Fold(" "+c.Name+" "+c.Detail)
	}
	p.shown, p.selected = nil, 0
	add := func(i int) {
		if !slices.Contains(p.shown, i) {
			p.shown = append(p.shown, i)
		}
	}
	for _, fits := range []func(i int) bool{
		func(i int) bool { return names[i] == typed },
		func(i int) bool { return strings.HasPrefix(names[i], typed) },
		func(i int) bool { return strings.Contains(full[i], " "+typed) },
	} {
		for i := range p.choices {
			if fits(i) {
				add(i)
			}
		}
	}
	for _, m := range slices.Concat(fuzzy.Find(typed, names), fuzzy.Find(typed, full)) {
		add(m.Index)
	}
}

func (p *picker) key(a *app, k tea.KeyMsg) {
	switch digit := strings.Index("123456789", k.String()); {
	case p.numbered && len(k.Runes) == 1 && digit >= 0:
		if digit < len(p.choices) { // as a search, another number would only empty the list
			a.overlay = nil
			p.choose(a, digit)
		}
	case k.Type == tea.KeyEsc:
		a.overlay = nil
	case k.Type == tea.KeyEnter && len(p.shown) > 0:
		a.overlay = nil
		p.choose(a, p.shown[p.selected])
	case k.Type == tea.KeyTab:
		p.selected = (p.selected + 1) % max(1, len(p.shown))
	case p.field.edit(k):
		p.match()
	default:
		p.selected = clamp(p.selected+step(k, 10), len(p.shown))
	}
}

func (p *picker) click(a *app, at image.Point) {
	for i, area := range p.areas {
		if at.In(area) && i < len(p.shown) {
			a.overlay = nil
			p.choose(a, p.shown[i])
		}
	}
}

func (p *picker) draw(_ *app, body draw.Canvas) {
	shown := make([]draw.Choice, len(p.shown))
	for i, choice := range p.shown {
		shown[i] = p.choices[choice]
	}
	p.areas = draw.Picker(body, p.title, p.field.view(), shown, p.selected, len(p.choices))
}

func (*picker) hints() []draw.Hint {
	return []draw.Hint{{Key: "↑↓", Does: "select"}, {Key: "enter", Does: "choose"}, {Key: "esc", Does: "cancel"}}
}
