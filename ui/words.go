package ui

import (
	"errors"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A wordEditor is a sentence being typed under its trees.
type wordEditor struct {
	field field
	// entry is the sentence of the corpus that is edited, or nil for a new one.
	entry *workspace.Entry
	// problem says why the text cannot be used.
	problem error
	// leave restores what was on screen before.
	leave func(*app)
}

func editWords(a *app) {
	c := &a.compare
	if c.view == sourceView {
		c.nextView()
	}
	if c.index < 0 {
		draft, before := c.draft, c.lastText
		a.overlay = &wordEditor{field: newField("> ", before, ""), leave: func(a *app) {
			c.lastText = before
			c.showDraft(a, draft, -1)
		}}
		return
	}
	e := &wordEditor{entry: a.ws.Entry(c.index), leave: func(a *app) {
		c.parsing.stop()
		c.draft, c.entry = nil, nil
		c.sync(a)
	}}
	e.field = newField("> ", e.entry.Text(), "")
	if c.Cursor != nil {
		e.field.SetCursor(utf8.RuneCountInString(strings.Join(c.Words[:c.Cursor.Start+1], " ")))
	}
	a.overlay = e
}

func typeSentence(a *app) {
	if len(a.ws.Columns()) == 0 {
		a.warn("There is no model to parse a sentence with.")
		return
	}
	c := &a.compare
	from, index := a.screen, c.index
	e := &wordEditor{field: newField("> ", c.lastText, "type or paste a sentence"), leave: func(a *app) {
		if from == onCompare && index >= 0 {
			c.open(a, index)
		} else {
			c.back(a)
		}
	}}
	if c.view == sourceView {
		c.nextView()
	}
	a.screen, a.overlay = onCompare, e
	c.index, c.draft, c.Comparison, c.Cursor = -1, nil, nil, nil
	e.changed(a)
}

func (e *wordEditor) key(a *app, k tea.KeyMsg) {
	switch c := &a.compare; {
	case k.Type == tea.KeyEsc:
		a.overlay = nil
		e.leave(a)
	case k.Type == tea.KeyEnter:
		e.accept(a)
	case k.Type == tea.KeyTab && c.Cursor != nil:
		c.nextColumn(1)
	case step(k, 1) != 0:
		c.moveRows(step(k, c.height))
	case e.field.edit(k):
		e.changed(a)
	}
}

func (e *wordEditor) changed(a *app) {
	c, typed := &a.compare, e.field.Value()
	var d *workspace.Draft
	if e.entry == nil {
		d, c.lastText = a.ws.NewDraft(typed, c.draft), typed
	} else if d, e.problem = a.ws.EditDraft(e.entry, typed); e.problem != nil {
		return
	}
	// The trees follow the word being typed, counted from the nearer end.
	runes, at := []rune(typed), e.field.Position()
	before, after := len(text.Fields(string(runes[:at]))), len(text.Fields(string(runes[at:])))
	word := before - 1
	if after < before {
		word = d.Len() - 1 - after
	}
	c.showDraft(a, d, max(word, 0))
}

func (e *wordEditor) accept(a *app) {
	d := a.compare.draft
	if e.entry == nil && d.Len() > 0 {
		a.overlay = nil
		return
	}
	if e.problem != nil {
		return
	}
	if d == nil || d.What == "" {
		a.overlay = nil
		e.leave(a)
		return
	}
	o, err := a.ws.Save(d.Edit, d.What)
	if err != nil {
		e.problem = errors.New(capitalise(err.Error())) // the text stays, to be mended or copied
		return
	}
	a.overlay = nil
	e.leave(a)
	a.edited("Saved", o, nil)
}

// height counts the text's lines and one of status.
func (e *wordEditor) height(body draw.Canvas) int {
	return 1 + min(e.field.view().Height(body.W-2), max(2, body.H/5))
}

func (e *wordEditor) draw(a *app, body draw.Canvas) {
	h := e.height(body)
	area := body.Sub(1, body.H-h, body.W-2, h)
	e.field.view().Draw(area.Sub(0, 0, area.W, h-1))
	status := draw.Span{Text: "The models parse as you type. An underscore joins a compound.", Style: draw.Faint}
	if d := a.compare.draft; e.problem != nil {
		status = draw.Span{Text: e.problem.Error(), Style: draw.Bad}
	} else if d != nil && d.What != "" {
		status = draw.Span{Text: "Not saved yet: " + d.What, Style: draw.Warn}
	}
	area.PutLine(0, h-1, draw.Line{status})
}

func (e *wordEditor) hints() []draw.Hint {
	if e.entry == nil {
		return []draw.Hint{{Key: "enter", Does: "browse the trees"}, {Key: "↑↓", Does: "scroll"}, {Key: "ctrl+u", Does: "clear"}, {Key: "esc", Does: "back"}}
	}
	return []draw.Hint{{Key: "enter", Does: "save as a correction"}, {Key: "↑↓", Does: "scroll"}, {Key: "esc", Does: "leave the sentence as it was"}}
}
