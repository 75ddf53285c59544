package workspace

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/parser"
)

// Why compares a model's scores of the gold tree and of its own parse.
type Why struct {
	// Gold and Parse hold the events that only one of the two trees has, the least
	// likely first.
	Gold, Parse []parser.Event
	// Margin is the log of how much likelier the model finds its parse. Below 0, the
	// search has lost a better tree.
	Margin float64
}

// RuledOut reports whether a model gives an event no chance at all.
func RuledOut(e parser.Event) bool { return e.Factor < 1e-25 }

// Why scores both trees of a sentence under a column's model, which it may wait for.
func (w *Workspace) Why(ctx context.Context, e *Entry, column int) (Why, error) {
	tree := e.Parses[column].Tree(e.Input().Tokens)
	if tree == nil {
		return Why{}, errors.New("there is no parse to explain")
	}
	m, err := w.model(ctx, w.columns[column].slot(e.fold))
	if err != nil {
		return Why{}, err
	}
	why := Why{Gold: m.Explain(e.Tree)}
	for _, own := range m.Explain(tree) {
		same := func(g parser.Event) bool { return g.Text == own.Text && g.Factor == own.Factor }
		if i := slices.IndexFunc(why.Gold, same); i >= 0 {
			why.Gold = slices.Delete(why.Gold, i, i+1)
		} else {
			why.Parse = append(why.Parse, own)
		}
	}
	why.Margin = logProduct(why.Parse) - logProduct(why.Gold)
	for _, events := range [][]parser.Event{why.Gold, why.Parse} {
		slices.SortStableFunc(events, func(a, b parser.Event) int { return cmp.Compare(a.Factor, b.Factor) })
	}
	return why, nil
}

func logProduct(events []parser.Event) (sum float64) {
	for _, e := range events {
		sum += math.Log(e.Factor)
	}
	return sum
}

// Witnesses are the training sentences that hold an event.
type Witnesses struct {
	// Own are in the corpus, and Others in the one given to train on.
	Own    []*Entry
	Others []*corpus.Sentence
}

// Witnesses finds those of an event of Why.
func (w *Workspace) Witnesses(ctx context.Context, e *Entry, column int, event parser.Event) (found Witnesses, err error) {
	sl := w.columns[column].slot(e.fold)
	m, err := w.model(ctx, sl)
	if err != nil {
		return found, err
	}
	// A model from a file names no corpus, but may have been trained on this one.
	var sentences []*corpus.Sentence
	if sl.sentences != nil {
		sentences = sl.sentences()
	} else {
		for _, e := range w.unedited {
			if m.Saw(e.Input().Tokens) {
				sentences = append(sentences, e.Sentence)
			}
		}
	}
	shows := make([]bool, len(sentences))
	parallel.Each(len(sentences), func(i int) { shows[i] = ctx.Err() == nil && m.Shows(sentences[i].Tree, event) })
	own := map[string]*Entry{}
	for _, e := range w.Entries() {
		own[e.File.Path+e.ID] = e
	}
	for i, s := range sentences {
		switch e := own[s.File.Path+s.ID]; {
		case !shows[i]:
		case e != nil:
			found.Own = append(found.Own, e)
		default:
			found.Others = append(found.Others, s)
		}
	}
	return found, ctx.Err()
}
