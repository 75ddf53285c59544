package workspace

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/audit/repair"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
)

// A Repair is a proposal for one sentence. It is saved only by SaveRepairs.
type Repair struct {
	Before, After *Entry
	What          string
}

// Why there is no repair.
var (
	ErrNoRepair = errors.New("this has no likely fix")
	ErrNotReady = errors.New("the fix is not known yet")
)

// Repair proposes the fix of one finding, without waiting for anything.
func (w *Workspace) Repair(e *Entry, f check.Finding) (Repair, error) {
	if !w.counted.Load() || repair.NeedsParses(f) && slices.Contains(e.Parses, nil) {
		return Repair{}, ErrNotReady
	}
	return w.repair(e, e.Parses, []check.Finding{f})
}

func (w *Workspace) repair(e *Entry, parses []*Parse, findings []check.Finding) (Repair, error) {
	var trees []*corpus.Tree
	for _, p := range parses {
		if p.HasTree() {
			trees = append(trees, p.Tree(e.Input().Tokens))
		}
	}
	m := repair.New(w.editor(e.Sentence), e.Tree, trees)
	var done []string
	for _, f := range findings {
		if what := m.Mend(f); what != "" && !slices.Contains(done, what) {
			done = append(done, what)
		}
	}
	if len(done) == 0 {
		return Repair{}, ErrNoRepair
	}
	s, err := e.withTree(m.Tree)
	if err != nil {
		return Repair{}, ErrNoRepair
	}
	// A fix must take away a finding like its own, and add no error.
	after := w.newEntry(e, s)
	others := func(e *Entry) int { return countErrors(e.Findings) - countErrors(alike(e, findings[0])) }
	if len(alike(after, findings[0])) >= len(alike(e, findings[0])) || others(after) > others(e) {
		return Repair{}, ErrNoRepair
	}
	return Repair{e, after, strings.Join(done, "; ")}, nil
}

func countErrors(findings []check.Finding) (n int) {
	for _, f := range findings {
		if f.Kind.IsError() {
			n++
		}
	}
	return n
}

func alike(e *Entry, like check.Finding) (findings []check.Finding) {
	for _, f := range e.Findings {
		if f.Kind == like.Kind && f.Value == like.Value {
			findings = append(findings, f)
		}
	}
	return findings
}

// A Batch is the same change, proposed for many sentences.
type Batch struct {
	Repairs []Repair
	// Left counts the sentences whose findings have no likely fix.
	Left int
}

// RepairAll proposes a batch. It parses the sentences that need it, and counts in
// done those that it has been through. Its only error is that of ctx.
func (w *Workspace) RepairAll(ctx context.Context, like check.Finding, done *atomic.Int64) (Batch, error) {
	entries := slices.DeleteFunc(w.Entries(), func(e *Entry) bool { return len(alike(e, like)) == 0 })
	// By fold, so that each model is fetched once.
	slices.SortStableFunc(entries, func(a, b *Entry) int { return a.fold - b.fold })
	b := Batch{}
	for _, e := range entries {
		findings, parses := alike(e, like), slices.Clone(e.Parses)
		for k, p := range parses {
			if p == nil && slices.ContainsFunc(findings, repair.NeedsParses) {
				parses[k] = w.parse(ctx, w.columns[k].slot(e.fold), e.Input())
			}
		}
		if err := ctx.Err(); err != nil {
			return Batch{}, err
		}
		if r, err := w.repair(e, parses, findings); err == nil {
			b.Repairs = append(b.Repairs, r)
		} else {
			b.Left++
		}
		done.Add(1)
	}
	slices.SortFunc(b.Repairs, func(x, y Repair) int { return x.Before.Compare(y.Before) })
	return b, nil
}

// SaveRepairs applies repairs as one undo step. what describes them, if they are several.
func (w *Workspace) SaveRepairs(what string, repairs ...Repair) (Outcome, error) {
	revisions := make([]history.Revision, len(repairs))
	for i, r := range repairs {
		var err error
		revisions[i], err = w.revise([]*Entry{r.Before}, r.After.State)
		if err != nil {
			return Outcome{}, err
		}
	}
	if len(repairs) > 1 {
		return w.commit(what+" in "+text.Count(len(repairs), "sentence"), revisions...)
	}
	return w.commit(repairs[0].What, revisions...)
}

// A Tally counts the findings of one kind.
type Tally struct {
	check.Description
	Findings, Sentences int
}

// Tallies counts the findings of the corpus as it is now, worst kind first.
func (w *Workspace) Tallies() []Tally {
	findings, sentences := map[check.Kind]int{}, map[check.Kind]int{}
	for _, e := range w.Entries() {
		for i, f := range e.Findings {
			findings[f.Kind]++
			if i == 0 || e.Findings[i-1].Kind != f.Kind {
				sentences[f.Kind]++
			}
		}
	}
	var tallies []Tally
	for _, d := range check.Kinds {
		if findings[d.Kind] > 0 {
			tallies = append(tallies, Tally{d, findings[d.Kind], sentences[d.Kind]})
		}
	}
	return tallies
}
