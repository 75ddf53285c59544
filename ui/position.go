package ui

import (
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A positionKeeper saves the user's place soon after it changes, so that it
// survives even a crash.
type positionKeeper struct {
	saved, now workspace.Position
	due        bool
}

func (a *app) notePosition() {
	l, c, k := &a.list, &a.compare, &a.position
	p := workspace.Position{Filter: l.filter, View: viewNames[c.view], Reversed: l.order.Descending}
	if names, orders := sortOrders(a); l.order.Field != 0 {
		p.Sort = names[slices.IndexFunc(orders, l.order.SameColumn)].Name
	}
	if e := a.sentence(); e != nil {
		p.Sentence, p.Open = e.ID, a.screen == onCompare
	} else {
		p.Sentence = k.now.Sentence
	}
	if p.Open && c.Cursor != nil {
		p.Word = c.Cursor.Start
	}
	k.now = p
	if k.now == k.saved || k.due {
		return
	}
	k.due = true
	a.after(2*time.Second, func(a *app) {
		k.due, k.saved = false, k.now
		ws, p := a.ws, k.now
		a.writing.Go(func() { _ = ws.Leave(p) }) // the last attempt, on quitting, is reported
	})
}

func (a *app) savePosition() error {
	if a.ws == nil {
		return nil
	}
	return a.ws.Leave(a.position.now)
}

func (a *app) restorePosition(p workspace.Position) {
	l, c := &a.list, &a.compare
	a.position.now = p
	names, orders := sortOrders(a)
	for i, choice := range names {
		if choice.Name == p.Sort {
			l.order = orders[i]
		}
	}
	l.order.Descending, l.filter, c.view = p.Reversed, p.Filter, view(max(0, slices.Index(viewNames, p.View)))
	entries := a.ws.Entries()
	i := slices.IndexFunc(entries, func(e *workspace.Entry) bool { return e.ID == p.Sentence })
	l.cursor = max(i, 0)
	reopen := func(a *app) {
		if i < 0 || !p.Open {
			return
		}
		c.open(a, entries[i].Index)
		if c.Cursor != nil {
			c.moveTo(c.Columns[0].Words[clamp(p.Word, len(c.Words))])
		}
	}
	if l.filter == "" && p.Sort == "" && !p.Reversed {
		reopen(a)
		return
	}
	// A filter on scores finds the sentence only once its parses are back.
	l.wanted = &entries[l.cursor].Index
	l.refreshThen(a, toSameSentence, reopen)
}
