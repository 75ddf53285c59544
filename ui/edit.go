package ui

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func editActions() []action {
	gold, word := when(onTree, inCorpus, writable, inGold), when(onTree, inCorpus, writable, onWord)
	sentence := when(inCorpus, writable)
	edge := func(start, end int) func(*app) { return func(a *app) { moveEdge(a, start, end) } }
	return []action{
		{on: onCompare, name: "tag", keys: "t", help: "retag the word, or relabel the phrase", hint: "tag", run: openLabels, needs: when(onTree, savable)},
		{on: onCompare, name: "move", keys: "m", help: "attach the node elsewhere, from a list", hint: "move", run: openMoves, needs: gold},
		{on: onCompare, name: "higher", keys: "H", help: "attach the node higher", run: raise, needs: gold},
		{on: onCompare, name: "lower", keys: "L", help: "attach it lower, in the phrase beside it", run: lower, needs: gold},
		{on: onCompare, name: "select", keys: "s", help: "start or drop a selection of words", run: toggleSelection, needs: when(onTree)},
		{on: onCompare, name: "wrap", keys: "w", help: "wrap the selection, or the node, in a new phrase", run: openWrap, needs: when(onTree, inCorpus, writable)},
		{on: onCompare, name: "remove", keys: "d delete", help: "remove the phrase's bracket, or delete the word", run: remove, needs: gold},
		{on: onCompare, name: "end-down", keys: "b shift+down", help: "end the phrase a word later", run: edge(0, 1), needs: gold},
		{on: onCompare, name: "end-up", keys: "B shift+up", help: "end it a word earlier", run: edge(0, -1), needs: gold},
		{on: onCompare, name: "start-up", keys: "( shift+left", help: "start it a word earlier", run: edge(-1, 0), needs: gold},
		{on: onCompare, name: "start-down", keys: ") shift+right", help: "start it a word later", run: edge(1, 0), needs: gold},
		{on: onCompare, name: "function", keys: "f", help: "change the function", run: openFunctions, needs: gold},
		{on: onCompare, name: "features", keys: "M", help: "edit the word's lemma and morphology", run: openFeatures, needs: word},
		{on: onCompare, name: "edit-words", keys: "e", help: "edit the words, and see them parsed", hint: "edit words", run: editWords},
		{on: onCompare, name: "split-word", keys: "W", help: "split the word", run: splitWord, needs: word},
		{on: onCompare, name: "merge-words", keys: "&", help: "merge the word with the next", run: mergeWords, needs: word},
		{on: onCompare, name: "compound", keys: "c", help: "make a compound of the selection, or dissolve one", run: compound, needs: when(onTree, inCorpus, writable)},
		{on: onCompare, name: "split-sentence", keys: "S", help: "start a new sentence at the word", run: splitSentence, needs: when(onTree, inCorpus, writable)},
		{on: onCompare, name: "join-sentences", keys: "+", help: "join the next sentence of the file to this one", run: joinSentences, needs: sentence},
		{on: onCompare, name: "edit-source", keys: "E", help: "edit the source text", run: editSource, needs: sentence},
		{on: onCompare, name: "external-editor", keys: "ctrl+e", help: "edit the source text in $EDITOR", run: editExternally, needs: sentence},
		{on: onCompare, name: "back", keys: "esc backspace", help: "drop the selection, or go back to the list", hint: "list", run: back},
	}
}

func back(a *app) {
	if c := &a.compare; c.anchor != (compare.Span{}) {
		c.anchor = compare.Span{}
	} else {
		c.back(a)
		a.suspects.resume(a)
	}
}

// savable lets a new sentence, which is never saved, be changed in a read-only workspace.
func savable(a *app) string {
	if a.compare.index < 0 {
		return ""
	}
	return writable(a)
}

func notTyped(a *app) string {
	if a.screen == onCompare && a.compare.index < 0 {
		return "A new sentence has no history: {unpin} unpins, and {edit-words} edits the words."
	}
	return ""
}

func onWord(a *app) string {
	if !a.compare.Cursor.IsWord() {
		return "This is for a word: {right} goes into the phrase."
	}
	return ""
}

func inGold(a *app) string {
	if a.compare.goldNode() == nil {
		return "The tree that you edit lacks this phrase: {accept} takes it in, and {next-tree} goes to that tree."
	}
	return ""
}

// goldNode returns the gold tree's node under the cursor, which may be on its twin
// in a parse, or nil.
func (c *compareScreen) goldNode() *compare.Node {
	n := c.Columns[0].Nearest(c.Cursor)
	if c.Cursor.Column.Index == 0 {
		return c.Cursor
	}
	if n != nil && n.Span() == c.Cursor.Span() && n.IsWord() == c.Cursor.IsWord() {
		return n
	}
	return nil
}

// A change edits a clone of the gold tree. It says what it did, and returns the
// node for the cursor to go to, or nil to leave it.
type change func(x *workspace.Edit, node *corpus.Tree) (what string, focus *corpus.Tree, err error)

// change applies one to the node under the cursor, and saves it.
func (a *app) change(f change) {
	if err := a.tryChange(f); err != nil {
		a.edited("", workspace.Outcome{}, err)
	}
}

func (a *app) tryChange(f change) error {
	c := &a.compare
	x := a.ws.Edit(c.entry)
	var node *corpus.Tree
	if n := c.goldNode(); n != nil {
		node = x.Node(n.Tree)
	}
	what, focus, err := f(x, node)
	if err != nil {
		return err
	}
	o, err := a.ws.Save(x, what)
	if err != nil {
		return err
	}
	c.anchor = compare.Span{}
	a.edited("Saved", o, nil)
	if s, ok := span.Of(x.Tree)[focus]; ok && c.entry != nil {
		for _, n := range c.Columns[0].Nodes {
			if n.Span() == s && n.Tree.Label == focus.Label && n.IsWord() == focus.IsWord() {
				c.reveal(n)
			}
		}
	}
	return nil
}

// edited shows what an edit, already on disk, has changed.
func (a *app) edited(verb string, o workspace.Outcome, err error) {
	if err != nil {
		a.message = draw.Span{Text: capitalise(err.Error()) + ".", Style: draw.Bad}
		return
	}
	c, l := &a.compare, &a.list
	// A split or a join changes the rows at once: none may outlive its sentence.
	gone := slices.ContainsFunc(l.rows, func(i int) bool { return a.ws.Entry(i).Gone })
	a.progress = a.ws.Progress()
	if gone || l.sentences != a.ws.Len() {
		l.sentences, l.rows = a.ws.Len(), slices.DeleteFunc(l.rows, func(i int) bool { return a.ws.Entry(i).Gone })
		l.cursor = clamp(l.cursor, len(l.rows))
		l.refreshNow(a, toSameSentence)
	}
	if i := slices.Index(l.rows, o.Index); i >= 0 {
		l.cursor = i
	}
	switch {
	case a.screen == onList:
		l.refresh(a, toSameSentence)
	case o.Index >= 0 && c.index != o.Index:
		c.open(a, o.Index)
	default:
		c.sync(a)
	}
	if o.Index >= 0 {
		verb += " in " + a.ws.Entry(o.Index).ID
	}
	a.message = draw.Span{Text: fmt.Sprintf("%s: %s.", verb, o.What), Style: draw.Good}
	if o.AddsConflict {
		a.message.Text += a.withKeys(a.unappliedNote())
		a.message.Style = draw.Warn
	}
}

func undo(a *app) { a.save("Undoing", a.ws.UndoSize(), a.ws.Undo, saying("Undone")) }

func redo(a *app) { a.save("Redoing", a.ws.RedoSize(), a.ws.Redo, saying("Redone")) }

func splitSentence(a *app) {
	o, err := a.ws.Split(a.compare.entry, a.compare.Cursor.Start)
	a.edited("Saved", o, err)
}

func joinSentences(a *app) {
	o, err := a.ws.Join(a.compare.entry)
	a.edited("Saved", o, err)
}
