package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func editActions() []action {
	return []action{
		{on: onCompare, keys: "t", help: "retag the word; the models keep that tag", hint: "tag", run: openTags, needs: when(onTree, savable)},
		{on: onCompare, keys: "T", help: "let the models choose the word's tag again", run: releaseTag, needs: when(onTree, savable, onFixed)},
		{on: onCompare, keys: "e", help: "edit the words, and see them parsed", hint: "edit words", run: editWords},
		{on: onCompare, keys: "E", help: "edit the source text", run: editSource, needs: when(inCorpus, writable)},
		{on: onCompare, keys: "esc backspace", help: "back to the list", hint: "list", run: func(a *app) { a.compare.back(a) }},
	}
}

// savable lets a new sentence, which is never saved, be tagged in a read-only workspace.
func savable(a *app) string {
	if a.compare.index < 0 {
		return ""
	}
	return writable(a)
}

func notTyped(a *app) string {
	if a.screen == onCompare && a.compare.index < 0 {
		return "A new sentence has no history: T frees a tag, and e edits the words."
	}
	return ""
}

func onFixed(a *app) string {
	if !slices.Contains(a.compare.Fixed, a.compare.Cursor.Start) {
		return "This word's tag is not fixed."
	}
	return ""
}

// edited shows the sentence that an edit, already on disk, has changed.
func (a *app) edited(verb string, o workspace.Outcome, err error) {
	if err != nil {
		a.message = draw.Span{Text: capitalise(err.Error()) + ".", Style: draw.Bad}
		return
	}
	a.progress = a.ws.Progress()
	if o.Index < 0 {
		if a.compare.sync(a); a.screen == onList {
			a.list.refresh(a, toSameSentence)
		}
		a.say(fmt.Sprintf("%s: %s.", verb, o.What))
		return
	}
	if i := slices.Index(a.list.rows, o.Index); i >= 0 {
		a.list.cursor = i
	}
	switch c := &a.compare; {
	case a.screen == onList:
		a.list.refresh(a, toSameSentence)
	case c.index != o.Index:
		c.open(a, o.Index)
	default:
		c.sync(a)
	}
	a.say(fmt.Sprintf("%s in %s: %s.", verb, a.ws.Entry(o.Index).ID, o.What))
}

func undo(a *app) {
	o, err := a.ws.Undo()
	a.edited("Undone", o, err)
}

func redo(a *app) {
	o, err := a.ws.Redo()
	a.edited("Redone", o, err)
}

func openTags(a *app) {
	c := &a.compare
	word := c.Cursor.Start
	c.reveal(c.Cursor.Column.Words[word])
	var words []*corpus.Tree
	var proposed []string
	sources := map[string][]string{}
	for _, col := range c.Columns {
		if col.Root == nil {
			continue
		}
		tag := col.Words[word].Tree.Label
		if sources[tag] = append(sources[tag], col.Name); words == nil {
			words = col.Tree.Words()
		}
		if col.Index > 0 || !c.Gold {
			proposed = append(proposed, tag)
		}
	}
	tags := a.ws.RankTags(words, word, proposed)
	choices := make([]draw.Choice, len(tags))
	for i, tag := range tags {
		choices[i] = draw.Choice{Name: tag, Detail: a.ws.Profile.Tags[tag], Note: strings.Join(sources[tag], ", ")}
	}
	a.overlay = newPicker("Tag of "+text.Quote(c.Words[word]), choices, func(a *app, i int) {
		if c.index < 0 {
			c.showDraft(a, c.draft.WithTag(word, tags[i]), word)
			return
		}
		o, err := a.ws.Retag(c.index, word, tags[i])
		a.edited("Saved", o, err)
	})
}

func releaseTag(a *app) {
	c := &a.compare
	if c.index < 0 {
		c.showDraft(a, c.draft.WithTag(c.Cursor.Start, ""), c.Cursor.Start)
		return
	}
	o, err := a.ws.Release(c.index, c.Cursor.Start)
	a.edited("Saved", o, err)
}
