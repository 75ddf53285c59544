// Package analysis sums up the parses of many sentences, in tables whose every
// cell knows the sentences behind it. It is what the Analysis screen and the
// report show, without the drawing.
package analysis

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// An Analysis is that of some sentences at one moment. It does not change.
type Analysis struct {
	// Columns names the sources of parses.
	Columns []string
	// Entries are the sentences, less the discarded ones.
	Entries []*entry.Entry

	profile *profile.Profile
	facts   [][]*facts // by column and entry; nil where there is no parse to score
}

// facts are what the tables need of one parse.
type facts struct {
	parse       *parsed.Parse
	attachments score.Attachments
	tallies     [breakdowns][]tally
	functions   score.Counts
	bands       *bands // nil without beliefs
}

// A breakdown is a way to count a parse by name.
type breakdown int

const (
	byLabel breakdown = iota
	byRelation
	tagConfusions
	labelConfusions
	breakdowns
)

type tally struct {
	name                string
	gold, test, matched int32
}

// New analyses the parses that the entries have so far.
func New(ws *workspace.Workspace, entries []*entry.Entry) *Analysis {
	return (&Analysis{Columns: ws.Parsers.Columns(), profile: ws.Profile}).Update(entries)
}

// Update is New, but works only on the parses that a does not have.
func (a *Analysis) Update(entries []*entry.Entry) *Analysis {
	known := map[*parsed.Parse]*facts{}
	for _, f := range slices.Concat(a.facts...) {
		if f != nil {
			known[f.parse] = f
		}
	}
	next := &Analysis{Columns: a.Columns, profile: a.profile, facts: make([][]*facts, len(a.Columns))}
	next.Entries = slices.DeleteFunc(slices.Clone(entries), func(e *entry.Entry) bool { return e.Status == entry.Discarded })
	for k := range next.facts {
		next.facts[k] = make([]*facts, len(next.Entries))
		parallel.Each(len(next.Entries), func(i int) {
			if p := next.Entries[i].Parses[k]; p != nil && p.Sentences > 0 {
				next.facts[k][i] = known[p]
				if known[p] == nil {
					next.facts[k][i] = a.factsOf(next.Entries[i], p)
				}
			}
		})
	}
	return next
}

func (a *Analysis) factsOf(e *entry.Entry, p *parsed.Parse) *facts {
	diff := p.Compare(e.Tree, e.Input().Tokens, a.profile)
	f, alone := &facts{parse: p, attachments: diff.Attachments(), functions: diff.Functions()}, []*score.Diff{diff}
	if p.HasBeliefs() {
		f.bands = bandsOf(e.Tree, p.Tree(e.Input().Tokens), p.Beliefs())
	}
	for by, rows := range map[breakdown][]score.Row{byLabel: score.ByLabel(alone), byRelation: score.ByRelation(alone)} {
		f.tallies[by] = make([]tally, len(rows))
		for i, r := range rows {
			f.tallies[by][i] = tally{r.Name, int32(r.Gold), int32(r.Test), int32(r.Matched)}
		}
	}
	confuse := func(by breakdown, gold, test string) {
		f.tallies[by] = append(f.tallies[by], tally{name: gold + " → " + test, test: 1})
	}
	for i, w := range diff.TestWords {
		if gold := diff.GoldWords[i].Label; gold != w.Label && !a.profile.IsPunctuation(gold) {
			confuse(tagConfusions, gold, w.Label)
		}
	}
	for _, b := range diff.Test {
		if b.Verdict == score.Relabelled {
			confuse(labelConfusions, b.Against[0].Label, b.Node.Label)
		}
	}
	return f
}

// each calls f with every scored sentence of a column.
func (a *Analysis) each(column int, f func(*entry.Entry, *facts)) {
	for i, facts := range a.facts[column] {
		if facts != nil {
			f(a.Entries[i], facts)
		}
	}
}
