package workspace

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/suspect"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/parser"
)

// A Suspect is the likeliest error of a sentence, as that was when it was examined.
type Suspect struct {
	suspect.Suspect
	Entry *Entry
}

// SuspectProgress counts the work of Suspects, and may be read meanwhile.
type SuspectProgress struct {
	Parsed, ToParse, Examined, ToExamine atomic.Int64
}

// Suspects ranks the sentences that seem wrong, the most suspect first. Those that
// are discarded or reviewed are left out. It waits for every parse, as ParseAll does.
func (w *Workspace) Suspects(ctx context.Context, progress *SuspectProgress) ([]Suspect, error) {
	err := w.ParseAll(ctx, func(done, of int) {
		progress.Parsed.Store(int64(done))
		progress.ToParse.Store(int64(of))
	})
	if err != nil {
		return nil, err
	}
	var trees []*corpus.Tree
	var byFold [folds][]*Entry
	for _, e := range w.Entries() {
		if e.Status == Discarded {
			continue
		}
		trees = append(trees, e.Tree)
		if e.Mark != journal.Reviewed {
			byFold[e.fold] = append(byFold[e.fold], e)
			progress.ToExamine.Add(1)
		}
	}
	counts := suspect.NewCorpus(trees, w.Profile)
	var examined []*Entry
	var candidates [][]suspect.Suspect
	// By fold, so that each model is fetched once.
	for fold, entries := range byFold {
		if len(entries) == 0 {
			continue
		}
		models := make([]*parser.Model, len(w.columns))
		for k, c := range w.columns {
			models[k], _ = w.model(ctx, c.slot(fold)) // without one, the other evidence decides
		}
		fixes := make([][]suspect.Suspect, len(entries))
		parallel.Each(len(entries), func(i int) {
			if e := entries[i]; ctx.Err() == nil {
				fixes[i] = counts.Examine(e.Tree, w.evidence(e, models)...)
				progress.Examined.Add(1)
			}
		})
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		examined, candidates = append(examined, entries...), append(candidates, fixes...)
	}
	var found []Suspect
	for i, s := range suspect.Choose(candidates) {
		// A corpus may have habits that its scheme or its format forbids.
		if _, err := w.suspectRepair(examined[i], s); err == nil {
			found = append(found, Suspect{s, examined[i]})
		}
	}
	slices.SortFunc(found, func(a, b Suspect) int { return cmp.Or(cmp.Compare(b.Score, a.Score), a.Entry.Compare(b.Entry)) })
	return found, nil
}

// evidence is what the columns say of a sentence, each with its model or nil. A
// model that was trained on the sentence has no say.
func (w *Workspace) evidence(e *Entry, models []*parser.Model) (evidence []suspect.Evidence) {
	tokens, share := e.Input().Tokens, 1/float64(len(w.columns))
	for k, c := range w.columns {
		m, p := models[k], e.Parses[k]
		if m != nil && m.Saw(tokens) || p != nil && p.Seen {
			continue
		}
		if m != nil {
			score := func(t *corpus.Tree) float64 { return boundedLogProduct(m.Explain(t)) }
			evidence = append(evidence, suspect.NewMargin(c.name, e.Tree, score, share))
		}
		switch {
		case p.HasBeliefs():
			evidence = append(evidence, suspect.NewConfidence(c.name, e.Tree, p.Beliefs(), w.Profile))
		case p.HasTree() && !p.Raised && p.Note == "":
			evidence = append(evidence, suspect.NewParse(c.name, e.Tree, p.Tree(tokens), w.Profile, share))
		}
	}
	return evidence
}

// boundedLogProduct takes what a model rules out as merely rare: a treebank has
// many things that occur once, and are right.
func boundedLogProduct(events []parser.Event) (sum float64) {
	for _, e := range events {
		sum += math.Log(max(e.Factor, 1e-6))
	}
	return sum
}

// IsCurrent reports whether a suspect's sentence is still as it was examined.
func (w *Workspace) IsCurrent(s Suspect) bool {
	now := w.Entry(s.Entry.Index)
	return !now.Gone && now.Source == s.Entry.Source
}

// SuspectRepair works out a suspect's fix, for SaveRepairs.
func (w *Workspace) SuspectRepair(s Suspect) (Repair, error) {
	if !w.IsCurrent(s) {
		return Repair{}, fmt.Errorf("%s has been edited since the fix was proposed", s.Entry.ID)
	}
	return w.suspectRepair(w.Entry(s.Entry.Index), s.Suspect)
}

func (w *Workspace) suspectRepair(e *Entry, s suspect.Suspect) (Repair, error) {
	x := w.Edit(e)
	if err := s.Fix.Apply(x.Editor, x.Tree); err != nil {
		return Repair{}, err
	}
	fixed, err := e.withTree(x.Tree)
	if err != nil {
		return Repair{}, err
	}
	after := w.newEntry(e, fixed)
	if countErrors(after.Findings) > countErrors(e.Findings) {
		return Repair{}, ErrNoRepair
	}
	return Repair{e, after, s.What}, nil
}
