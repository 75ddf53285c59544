package workspace

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/parser"
)

// A Draft is a sentence being typed. It is saved only by SaveDraft.
type Draft struct {
	Tokens []parser.Token
	// Gold is the edited sentence's tree with the new words, or nil for a new sentence.
	Gold *corpus.Tree
	// What describes the change, and is empty if there is none.
	What string

	entry *Entry
	fixed []int
	fold  int
}

// NewDraft tokenises a sentence that is not in the corpus. Words that it shares
// with an earlier draft keep their fixed tags.
func (w *Workspace) NewDraft(sentence string, earlier *Draft) *Draft {
	forms := w.tokenizer().Tokenize(sentence)
	d := &Draft{fold: foldOf(text.Searchable(forms...))}
	for _, form := range forms {
		d.Tokens = append(d.Tokens, parser.Token{Word: form})
	}
	if earlier != nil {
		for i, j := range survivors(earlier.Words(), forms) {
			d.Tokens[j].Tag = earlier.Tokens[i].Tag
		}
	}
	return d
}

// Words returns the forms of the tokens.
func (d *Draft) Words() []string {
	forms := make([]string, len(d.Tokens))
	for i, t := range d.Tokens {
		forms[i] = t.Word
	}
	return forms
}

// WithTag returns the draft with a word's tag fixed, or freed if tag is empty.
func (d *Draft) WithTag(word int, tag string) *Draft {
	next := *d
	next.Tokens = slices.Clone(d.Tokens)
	next.Tokens[word].Tag = tag
	return &next
}

// survivors maps the positions of the words that an edit left alone.
func survivors(old, now []string) map[int]int {
	kept, i, j := map[int]int{}, 0, 0
	for _, h := range append(text.Diff(old, now), text.Hunk{A: len(old)}) {
		for ; i < h.A; i, j = i+1, j+1 {
			kept[i] = j
		}
		i, j = h.B, h.D
	}
	return kept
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
	d := &Draft{Gold: e.Tree.Clone(), What: describeWords(old, forms), entry: e, fold: e.fold}
	kept, words := survivors(old, forms), e.Tree.Words()
	for i, j := range kept {
		forms[j] = words[i].Word // which is empty for Lost
	}
	if err := w.editor(e.Sentence).SetWords(d.Gold, forms); err != nil {
		return nil, err
	}
	d.fixed = keptFixed(e, d.Gold)
	d.Tokens = tokensOf(d.Gold, d.fixed)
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

// SaveDraft makes a draft from EditDraft a correction.
func (w *Workspace) SaveDraft(d *Draft) (Outcome, error) {
	return w.saveTree(d.entry, d.Gold, d.fixed, cmp.Or(d.What, "keep the words"))
}

// ParseDraft parses a draft with every column at once. Its only error is that of ctx.
func (w *Workspace) ParseDraft(ctx context.Context, d *Draft) ([]*Parse, error) {
	parses := make([]*Parse, len(w.columns))
	if len(d.Tokens) == 0 {
		return parses, nil
	}
	var wg sync.WaitGroup
	for i, c := range w.columns {
		wg.Go(func() { parses[i] = w.scored(w.parse(ctx, c.slot(d.fold), d.Tokens), d.Gold, d.Tokens) })
	}
	wg.Wait()
	return parses, ctx.Err()
}
