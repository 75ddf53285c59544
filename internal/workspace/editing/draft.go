package editing

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A Draft is a sentence being typed.
type Draft struct {
	Pins []pin.Pin
	// Edit holds the edited sentence's tree with the new words, for Save. It is nil
	// for a new sentence.
	*Edit
	// What describes the change, and is empty if there is none.
	What string

	words []*corpus.Tree
	fold  int
}

// Input returns what the parsers get.
func (d *Draft) Input() entry.Input { return entry.NewInput(d.words, d.Pins) }

// Gold returns the edited tree, or nil for a new sentence.
func (d *Draft) Gold() *corpus.Tree {
	if d.Edit == nil {
		return nil
	}
	return d.Tree
}

// Fold returns that of the edited sentence, or of a new sentence's words.
func (d *Draft) Fold() int { return d.fold }

// Len returns the number of words.
func (d *Draft) Len() int { return len(d.words) }

// WithPins returns the draft with other pins.
func (d *Draft) WithPins(pins []pin.Pin) *Draft {
	next := *d
	next.Pins = pins
	return &next
}

// NewDraft tokenises a sentence that is not in the corpus. The words that it
// shares with an earlier draft, which may be nil, keep their pins.
func (ed *Editor) NewDraft(sentence string, earlier *Draft) *Draft {
	forms := ed.Tokenize(sentence)
	d := &Draft{fold: entry.FoldOf(text.Searchable(forms...))}
	for _, form := range forms {
		d.words = append(d.words, &corpus.Tree{Word: form})
	}
	if earlier != nil {
		var earlierForms []string
		for _, word := range earlier.words {
			earlierForms = append(earlierForms, word.Word)
		}
		d.Pins = pin.Move(earlier.Pins, earlierForms, forms)
	}
	return d
}

// EditDraft returns a sentence of the corpus with the given text, which started as its Text.
func (ed *Editor) EditDraft(e *entry.Entry, sentence string) (*Draft, error) {
	old := e.Words()
	forms := ed.tokenizeChanges(old, text.Fields(sentence))
	d := &Draft{Edit: ed.Edit(e), What: describeChanges(old, forms), fold: e.Fold}
	// A word that was shown as entry.MissingForm, and was left alone, still has no form.
	words := e.Tree.Words()
	for oldIndex, newIndex := range text.Survivors(old, forms) {
		forms[newIndex] = words[oldIndex].Word
	}
	if err := d.SetWords(d.Tree, forms); err != nil {
		return nil, err
	}
	d.words = d.Tree.Words()
	d.Pins = pin.Carry(e.Pins, e.Tree, d.Tree)
	return d, nil
}

// tokenizeChanges tokenises only what was typed anew, so that the corpus's own tokens stay.
func (ed *Editor) tokenizeChanges(old, typed []string) (forms []string) {
	done := 0
	for _, hunk := range text.Diff(old, typed) {
		changed := ed.Tokenize(strings.Join(typed[hunk.NewStart:hunk.NewEnd], " "))
		forms = slices.Concat(forms, typed[done:hunk.NewStart], changed)
		done = hunk.NewEnd
	}
	return append(forms, typed[done:]...)
}

func describeChanges(old, typed []string) string {
	var parts []string
	for _, hunk := range text.Diff(old, typed) {
		was := text.Quote(strings.Join(old[hunk.OldStart:hunk.OldEnd], " "))
		now := text.Quote(strings.Join(typed[hunk.NewStart:hunk.NewEnd], " "))
		switch {
		case hunk.OldStart == hunk.OldEnd:
			parts = append(parts, "insert "+now)
		case hunk.NewStart == hunk.NewEnd:
			parts = append(parts, "delete "+was)
		default:
			parts = append(parts, "change "+was+" to "+now)
		}
	}
	return strings.Join(parts, ", ")
}
