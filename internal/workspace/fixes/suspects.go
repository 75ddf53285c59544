package fixes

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
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/parser"
)

// A Suspect is the likeliest error of a sentence, as that was when it was examined.
type Suspect struct {
	suspect.Suspect
	Entry *entry.Entry
}

// SuspectProgress counts the work of Suspects, and may be read meanwhile.
type SuspectProgress struct {
	Parsed, ToParse, Examined, ToExamine atomic.Int64
}

// Suspects ranks the sentences that seem wrong, the most suspect first. Those that are
// discarded or reviewed are left out. It waits for every parse, so the parsers must have been started.
func (f *Finder) Suspects(ctx context.Context, progress *SuspectProgress) ([]Suspect, error) {
	err := f.Parsers.Wait(ctx, func(done, total int) {
		progress.Parsed.Store(int64(done))
		progress.ToParse.Store(int64(total))
	})
	if err != nil {
		return nil, err
	}
	var trees []*corpus.Tree
	var byFold [entry.Folds][]*entry.Entry
	for _, e := range f.Editor.Table.Entries() {
		if e.Status == entry.Discarded {
			continue
		}
		trees = append(trees, e.Tree)
		if e.Mark != journal.Reviewed {
			byFold[e.Fold] = append(byFold[e.Fold], e)
			progress.ToExamine.Add(1)
		}
	}
	counts := suspect.NewCorpus(trees, f.Editor.Profile)
	var candidates [][]suspect.Suspect
	// By fold, so that each model is fetched once.
	for _, entries := range byFold {
		candidates = append(candidates, f.examine(ctx, entries, counts, &progress.Examined)...)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return f.rank(slices.Concat(byFold[:]...), candidates), nil
}

// examine returns the possible errors of each of some entries, which must be of one fold.
func (f *Finder) examine(
	ctx context.Context, entries []*entry.Entry, counts *suspect.Corpus, done *atomic.Int64,
) [][]suspect.Suspect {
	if len(entries) == 0 {
		return nil
	}
	models := make([]*parser.Model, len(f.Parsers.Columns()))
	for column := range models {
		models[column], _ = f.Parsers.Model(ctx, column, entries[0].Fold) // without one, the other evidence decides
	}
	candidates := make([][]suspect.Suspect, len(entries))
	parallel.Each(len(entries), func(i int) {
		if ctx.Err() == nil {
			candidates[i] = counts.Examine(entries[i].Tree, f.evidence(entries[i], models)...)
			done.Add(1)
		}
	})
	return candidates
}

// rank chooses among the candidates of each entry, and sorts the choices.
func (f *Finder) rank(entries []*entry.Entry, candidates [][]suspect.Suspect) (ranked []Suspect) {
	for i, chosen := range suspect.Choose(candidates) {
		// The fix follows the corpus's habits, which its scheme or its format may forbid.
		if _, err := f.applySuspect(entries[i], chosen); err == nil {
			ranked = append(ranked, Suspect{Suspect: chosen, Entry: entries[i]})
		}
	}
	slices.SortFunc(ranked, func(a, b Suspect) int {
		return cmp.Or(cmp.Compare(b.Score, a.Score), a.Entry.Compare(b.Entry))
	})
	return ranked
}

// evidence is what the columns say of a sentence. models has each one's model, or nil.
func (f *Finder) evidence(e *entry.Entry, models []*parser.Model) (evidence []suspect.Evidence) {
	tokens := e.Input().Tokens
	scheme := f.Editor.Profile
	weight := 1 / float64(len(models))
	for column, name := range f.Parsers.Columns() {
		model := models[column]
		parse := e.Parses[column]
		// A model that was trained on the sentence would only repeat its errors.
		if model != nil && model.Saw(tokens) || parse != nil && parse.Seen {
			continue
		}
		if model != nil {
			score := func(tree *corpus.Tree) float64 { return boundedLogProduct(model.Explain(tree)) }
			evidence = append(evidence, suspect.NewMargin(name, e.Tree, score, weight))
		}
		switch {
		case parse.HasBeliefs():
			evidence = append(evidence, suspect.NewConfidence(name, e.Tree, parse.Beliefs(), scheme))
		case parse.HasTree() && !parse.Raised && parse.Note == "":
			evidence = append(evidence, suspect.NewParse(name, e.Tree, parse.Tree(tokens), scheme, weight))
		}
	}
	return evidence
}

// boundedLogProduct takes what a model rules out as merely rare: a treebank has
// many things that occur once, and are right.
func boundedLogProduct(events []parser.Event) (sum float64) {
	const rare = 1e-6
	for _, e := range events {
		sum += math.Log(max(e.Factor, rare))
	}
	return sum
}

// IsCurrent reports whether a suspect's sentence is still as it was examined.
func (f *Finder) IsCurrent(s Suspect) bool {
	now := f.Editor.Table.Entry(s.Entry.Index)
	return !now.Gone && now.Source == s.Entry.Source
}

// SuspectRepair works out a suspect's fix, for SaveRepairs.
func (f *Finder) SuspectRepair(s Suspect) (Repair, error) {
	if !f.IsCurrent(s) {
		return Repair{}, fmt.Errorf("%s has been edited since the fix was proposed", s.Entry.ID)
	}
	return f.applySuspect(f.Editor.Table.Entry(s.Entry.Index), s.Suspect)
}

func (f *Finder) applySuspect(e *entry.Entry, s suspect.Suspect) (Repair, error) {
	x := f.Editor.Edit(e)
	if err := s.Fix.Apply(x.Editor, x.Tree); err != nil {
		return Repair{}, err
	}
	after, err := f.withTree(e, x.Tree)
	if err != nil {
		return Repair{}, err
	}
	if countErrors(after.Findings) > countErrors(e.Findings) {
		return Repair{}, ErrNoRepair
	}
	return Repair{Before: e, After: after, What: s.What}, nil
}
