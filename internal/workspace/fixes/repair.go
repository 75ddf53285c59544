package fixes

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// Why there is no repair.
var (
	ErrNoRepair = errors.New("this has no likely fix")
	ErrNotReady = errors.New("the fix is not known yet")
)

// Repair proposes the fix of one finding, without waiting for anything.
func (f *Finder) Repair(e *entry.Entry, finding check.Finding) (Repair, error) {
	lacksParses := finding.NeedsParses() && slices.Contains(e.Parses, nil)
	if lacksParses || !f.IsUsageCounted() {
		return Repair{}, ErrNotReady
	}
	return f.repair(e, e.Parses, []check.Finding{finding})
}

// repair proposes one fix for some findings of a sentence, which must be alike.
func (f *Finder) repair(e *entry.Entry, parses []*parsed.Parse, findings []check.Finding) (Repair, error) {
	var trees []*corpus.Tree
	for _, p := range parses {
		if p.HasTree() {
			trees = append(trees, p.Tree(e.Input().Tokens))
		}
	}
	repairer := check.NewRepairer(f.Editor.Operations(e.Sentence), e.Tree, trees)
	var done []string
	for _, finding := range findings {
		if what := repairer.Repair(finding); what != "" && !slices.Contains(done, what) {
			done = append(done, what)
		}
	}
	if len(done) == 0 {
		return Repair{}, ErrNoRepair
	}
	after, err := f.withTree(e, repairer.Tree)
	if err != nil || !improves(e, after, findings[0]) {
		return Repair{}, ErrNoRepair
	}
	return Repair{Before: e, After: after, What: strings.Join(done, "; ")}, nil
}

// improves reports whether a fix takes away a finding like its own, and adds no other error.
func improves(before, after *entry.Entry, like check.Finding) bool {
	otherErrors := func(e *entry.Entry) int { return countErrors(e.Findings) - countErrors(findingsLike(e, like)) }
	hasFewer := len(findingsLike(after, like)) < len(findingsLike(before, like))
	return hasFewer && otherErrors(after) <= otherErrors(before)
}

func countErrors(findings []check.Finding) (n int) {
	for _, finding := range findings {
		if finding.Kind.IsError() {
			n++
		}
	}
	return n
}

// findingsLike returns those of a sentence that have the kind and the value of another.
func findingsLike(e *entry.Entry, like check.Finding) (findings []check.Finding) {
	for _, finding := range e.Findings {
		if finding.Kind == like.Kind && finding.Value == like.Value {
			findings = append(findings, finding)
		}
	}
	return findings
}

// RepairAll proposes the fix of every finding like one. It parses the sentences that need
// it, and counts in done those that it has been through. Its only error is that of ctx.
func (f *Finder) RepairAll(ctx context.Context, like check.Finding, done *atomic.Int64) (Batch, error) {
	hasNone := func(e *entry.Entry) bool { return len(findingsLike(e, like)) == 0 }
	entries := slices.DeleteFunc(f.Editor.Table.Entries(), hasNone)
	// By fold, so that each model is fetched once.
	slices.SortStableFunc(entries, func(a, b *entry.Entry) int { return a.Fold - b.Fold })
	var batch Batch
	for _, e := range entries {
		findings := findingsLike(e, like)
		parses := slices.Clone(e.Parses)
		for column, p := range parses {
			if p == nil && slices.ContainsFunc(findings, check.Finding.NeedsParses) {
				parses[column] = f.Parsers.Parse(ctx, e, column)
			}
		}
		if err := ctx.Err(); err != nil {
			return Batch{}, err
		}
		if r, err := f.repair(e, parses, findings); err == nil {
			batch.Repairs = append(batch.Repairs, r)
		} else {
			batch.Left++
		}
		done.Add(1)
	}
	slices.SortFunc(batch.Repairs, func(a, b Repair) int { return a.Before.Compare(b.Before) })
	return batch, nil
}

// A Tally counts the findings of one kind.
type Tally struct {
	check.Description
	Findings, Sentences int
}

// Tallies counts the findings of the corpus as it is now, worst kind first.
func (f *Finder) Tallies() []Tally {
	findings := map[check.Kind]int{}
	sentences := map[check.Kind]int{}
	for _, e := range f.Editor.Table.Entries() {
		for i, finding := range e.Findings {
			findings[finding.Kind]++
			// A sentence's findings are sorted by kind.
			if i == 0 || e.Findings[i-1].Kind != finding.Kind {
				sentences[finding.Kind]++
			}
		}
	}
	var tallies []Tally
	for _, d := range check.Kinds {
		if findings[d.Kind] > 0 {
			tallies = append(tallies, Tally{Description: d, Findings: findings[d.Kind], Sentences: sentences[d.Kind]})
		}
	}
	return tallies
}
