package parsing

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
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
func (p *Parsers) Why(ctx context.Context, e *entry.Entry, column int) (Why, error) {
	tree := e.Parses[column].Tree(e.Input().Tokens)
	if tree == nil {
		return Why{}, errors.New("there is no parse to explain")
	}
	model, err := p.Model(ctx, column, e.Fold)
	if err != nil {
		return Why{}, err
	}
	why := Why{Gold: model.Explain(e.Tree)}
	for _, event := range model.Explain(tree) {
		isSame := func(gold parser.Event) bool { return gold.Text == event.Text && gold.Factor == event.Factor }
		if i := slices.IndexFunc(why.Gold, isSame); i >= 0 {
			why.Gold = slices.Delete(why.Gold, i, i+1)
		} else {
			why.Parse = append(why.Parse, event)
		}
	}
	why.Margin = logProduct(why.Parse) - logProduct(why.Gold)
	byFactor := func(a, b parser.Event) int { return cmp.Compare(a.Factor, b.Factor) }
	slices.SortStableFunc(why.Gold, byFactor)
	slices.SortStableFunc(why.Parse, byFactor)
	return why, nil
}

func logProduct(events []parser.Event) (sum float64) {
	for _, e := range events {
		sum += math.Log(e.Factor)
	}
	return sum
}

// Witnesses are the training sentences in which an event occurs.
type Witnesses struct {
	// Own are in the corpus, and Others in the one given to train on.
	Own    []*entry.Entry
	Others []*corpus.Sentence
}

// Witnesses finds those of an event of Why.
func (p *Parsers) Witnesses(ctx context.Context, e *entry.Entry, column int, event parser.Event) (Witnesses, error) {
	s := p.columns[column].slot(e.Fold)
	model, err := p.model(ctx, s)
	if err != nil {
		return Witnesses{}, err
	}
	sentences := p.trainingSentences(s, model)
	hasEvent := make([]bool, len(sentences))
	parallel.Each(len(sentences), func(i int) {
		hasEvent[i] = ctx.Err() == nil && model.Shows(sentences[i].Tree, event)
	})
	name := func(s *corpus.Sentence) string { return s.File.Path + s.ID }
	entries := map[string]*entry.Entry{}
	for _, own := range p.table.Entries() {
		entries[name(own.Sentence)] = own
	}
	var found Witnesses
	for i, sentence := range sentences {
		if !hasEvent[i] {
			continue
		}
		if own := entries[name(sentence)]; own != nil {
			found.Own = append(found.Own, own)
		} else {
			found.Others = append(found.Others, sentence)
		}
	}
	return found, ctx.Err()
}

// trainingSentences returns those of a slot's model. A model file does not name its own, so
// for that they are the sentences of this corpus that it has seen.
func (p *Parsers) trainingSentences(s *slot, model *parser.Model) (sentences []*corpus.Sentence) {
	if s.sentences != nil {
		return s.sentences()
	}
	for _, e := range p.table.Unedited() {
		if model.Saw(e.Input().Tokens) {
			sentences = append(sentences, e.Sentence)
		}
	}
	return sentences
}
