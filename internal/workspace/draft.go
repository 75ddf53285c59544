package workspace

import (
	"context"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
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
func (d *Draft) Input() Input { return inputOf(d.words, d.Pins) }

// Gold returns the edited tree, or nil for a new sentence.
func (d *Draft) Gold() *corpus.Tree {
	if d.Edit == nil {
		return nil
	}
	return d.Tree
}

// Len returns the number of words.
func (d *Draft) Len() int { return len(d.words) }

// NewDraft tokenises a sentence that is not in the corpus. The words that it
// shares with an earlier draft keep their pins.
func (w *Workspace) NewDraft(sentence string, earlier *Draft) *Draft {
	forms := w.tokenizer().Tokenize(sentence)
	d := &Draft{fold: foldOf(text.Searchable(forms...))}
	for _, form := range forms {
		d.words = append(d.words, &corpus.Tree{Word: form})
	}
	if earlier != nil {
		earlierForms := transform.Forms(&corpus.Tree{Children: earlier.words, Empty: true})
		d.Pins = pin.Move(earlier.Pins, earlierForms, forms)
	}
	return d
}

// WithPins returns the draft with other pins.
func (d *Draft) WithPins(pins []pin.Pin) *Draft {
	next := *d
	next.Pins = pins
	return &next
}

// EditDraft returns a sentence of the corpus with the given text, which started
// as its Text. Only what was changed is tokenised, so the corpus's own tokens stay.
func (w *Workspace) EditDraft(e *Entry, sentence string) (*Draft, error) {
	old, typed := e.Words(), text.Fields(sentence)
	var forms []string
	done := 0
	for _, h := range text.Diff(old, typed) {
		forms = slices.Concat(forms, typed[done:h.C], w.tokenizer().Tokenize(strings.Join(typed[h.C:h.D], " ")))
		done = h.D
	}
	forms = append(forms, typed[done:]...)
	d := &Draft{Edit: w.Edit(e), What: describeWords(old, forms), fold: e.fold}
	words := e.Tree.Words()
	for i, j := range text.Survivors(old, forms) {
		forms[j] = words[i].Word // which is empty for Lost
	}
	if err := d.SetWords(d.Tree, forms); err != nil {
		return nil, err
	}
	d.words, d.Pins = d.Tree.Words(), pin.Carry(e.Pins, e.Tree, d.Tree)
	return d, nil
}

func describeWords(old, typed []string) string {
	var parts []string
	for _, h := range text.Diff(old, typed) {
		was, now := text.Quote(strings.Join(old[h.A:h.B], " ")), text.Quote(strings.Join(typed[h.C:h.D], " "))
		switch {
		case h.A == h.B:
			parts = append(parts, "insert "+now)
		case h.C == h.D:
			parts = append(parts, "delete "+was)
		default:
			parts = append(parts, "change "+was+" to "+now)
		}
	}
	return strings.Join(parts, ", ")
}

// DraftColumns counts the columns that ParseDraft would fill. It grows as slow models arrive.
func (w *Workspace) DraftColumns(d *Draft) (n int) {
	for _, c := range w.columns {
		if c.draftSlot(d) != nil {
			n++
		}
	}
	return n
}

// ParseDraft parses a draft with every column whose model is near, at once. Its only error is that of ctx.
func (w *Workspace) ParseDraft(ctx context.Context, d *Draft) ([]*Parse, error) {
	parses, in := make([]*Parse, len(w.columns)), d.Input()
	if d.Len() == 0 {
		return parses, nil
	}
	var wg parallel.Group
	for i, c := range w.columns {
		if sl := c.draftSlot(d); sl != nil {
			wg.Go(func() { parses[i] = w.scored(w.parse(ctx, sl, in), d.Gold(), in.Tokens) })
		}
	}
	wg.Wait()
	return parses, ctx.Err()
}
