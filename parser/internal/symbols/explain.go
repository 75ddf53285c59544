package symbols

import (
	"fmt"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Reading is one of the grammar's tags for a word of a tree, and the event of the word having it.
type Reading struct {
	Tag   int
	Event engine.Event
}

// Readings returns, for each word of a tree, the grammar's tags that match its tag in the tree.
func (t *Table) Readings(tree *corpus.Tree) (all [][]Reading) {
	initial := true
	for i, w := range tree.Words() {
		p := t.tagsGiven(w.Word, initial)
		initial = initial && !hasLetter(w.Word)
		var readings []Reading
		for _, tag := range t.matchingTags(w.Label) {
			seen, of := t.lexicon.Count(text.Key(w.Word), tag)
			readings = append(readings, Reading{Tag: tag, Event: engine.Event{
				Span:   span.Span{Start: i, End: i + 1},
				Text:   fmt.Sprintf("%s is %s", w.Word, t.Show(tag)),
				Factor: p[tag] * t.inversePrior[tag],
				Levels: []engine.Level{{Seen: seen, Of: of, Key: lexicalKey(w.Word, tag)}},
			}})
		}
		all = append(all, readings)
	}
	return all
}

// LexicalKeys returns, for each word of a tree, the key of the event that it has its tag.
func (t *Table) LexicalKeys(tree *corpus.Tree) (keys []engine.Key) {
	for _, w := range tree.Words() {
		if tag, ok := t.Tag(w); ok {
			keys = append(keys, lexicalKey(w.Word, tag))
		}
	}
	return keys
}

func lexicalKey(word string, tag int) engine.Key {
	return engine.Key{math.MaxUint64, text.Hash(text.Key(word)), uint64(tag)}
}

// Show writes a label for people, with its class: PONCT[comma].
func (t *Table) Show(label int) string {
	if name, class, ok := strings.Cut(t.Names[label], Mark); ok {
		return name + "[" + class + "]"
	}
	return t.Names[label]
}
