// Package analysis sums up the parses of many sentences, in tables whose every
// cell knows the sentences behind it. It is what the Analysis screen and the
// report show, without the drawing.
package analysis

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser"
)

// A Sentence is a gold tree with its parses.
type Sentence struct {
	// Index is how the cells of the tables name it.
	Index int
	Gold  *corpus.Tree
	// Length counts its words.
	Length int
	// Parses has one for each column, or nil where it has not arrived.
	Parses []*parsed.Parse
	// IsCorrected and IsPinned make no difference to the figures, but a report must mention them.
	IsCorrected, IsPinned bool
}

// An Analysis is that of some sentences at one moment. It does not change.
type Analysis struct {
	// Columns names the sources of parses.
	Columns   []string
	Sentences []*Sentence

	profile *profile.Profile
	facts   [][]*facts // by column and sentence; nil where there is no parse to score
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

// New returns the analysis of no sentence. Update gives it some.
func New(columns []string, scheme *profile.Profile) *Analysis {
	return (&Analysis{Columns: columns, profile: scheme}).Update(nil)
}

// Update returns the analysis of some sentences, with the parses that they have so far.
// It works only on the parses that a has not seen.
func (a *Analysis) Update(sentences []*Sentence) *Analysis {
	known := map[*parsed.Parse]*facts{}
	for _, f := range slices.Concat(a.facts...) {
		if f != nil {
			known[f.parse] = f
		}
	}
	next := &Analysis{Columns: a.Columns, Sentences: sentences, profile: a.profile}
	for column := range a.Columns {
		all := make([]*facts, len(sentences))
		parallel.Each(len(sentences), func(i int) {
			parse := sentences[i].Parses[column]
			all[i] = known[parse]
			if isScored := parse != nil && parse.Sentences > 0; isScored && all[i] == nil {
				all[i] = a.factsOf(sentences[i], parse)
			}
		})
		next.facts = append(next.facts, all)
	}
	return next
}

func (a *Analysis) factsOf(e *Sentence, p *parsed.Parse) *facts {
	var tokens []parser.Token
	for _, word := range e.Gold.Words() {
		tokens = append(tokens, parser.Token{Word: word.Word})
	}
	diff := p.Compare(e.Gold, tokens, a.profile)
	f := &facts{parse: p, attachments: diff.Attachments(), functions: diff.Functions()}
	alone := []*score.Diff{diff}
	if p.HasBeliefs() {
		f.bands = bandsOf(e.Gold, p.Tree(tokens), p.Beliefs())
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
func (a *Analysis) each(column int, f func(*Sentence, *facts)) {
	for i, facts := range a.facts[column] {
		if facts != nil {
			f(a.Sentences[i], facts)
		}
	}
}
