// Package analysis sums up the parses of many sentences in tables. Each cell lists the
// sentences that its figure comes from. The Analysis screen and the HTML report draw the tables.
package analysis

import (
	"iter"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Sentence is a gold tree with its parses.
type Sentence struct {
	// Index is the number by which the cells of the tables list the sentence.
	Index int
	Gold  *corpus.Tree
	// Length counts its words.
	Length int
	// Parses has one for each column, or nil where it has not arrived.
	Parses []*parsed.Parse
	// IsCorrected and IsPinned make no difference to the figures, but a report must mention them.
	IsCorrected, IsPinned bool
}

// An Analysis holds the statistics of some sentences' parses at one moment. It does not change.
type Analysis struct {
	// Columns names the sources of parses.
	Columns   []string
	Sentences []*Sentence

	profile *profile.Profile
	stats   [][]*parseStats // by column and sentence; nil where there is no parse to score
}

// New returns an analysis without sentences. Update gives it some.
func New(columns []string, scheme *profile.Profile) *Analysis {
	return (&Analysis{Columns: columns, profile: scheme}).Update(nil)
}

// Update returns the analysis of some sentences, with the parses that they have so far.
// It reuses the statistics of the parses that a already has.
func (a *Analysis) Update(sentences []*Sentence) *Analysis {
	known := map[*parsed.Parse]*parseStats{}
	for _, stats := range slices.Concat(a.stats...) {
		if stats != nil {
			known[stats.parse] = stats
		}
	}
	next := &Analysis{Columns: a.Columns, Sentences: sentences, profile: a.profile}
	for column := range a.Columns {
		stats := make([]*parseStats, len(sentences))
		parallel.Each(len(sentences), func(i int) {
			parse := sentences[i].Parses[column]
			stats[i] = known[parse]
			isScored := parse != nil && parse.Sentences > 0
			if isScored && stats[i] == nil {
				stats[i] = newParseStats(sentences[i].Gold, parse, a.profile)
			}
		})
		next.stats = append(next.stats, stats)
	}
	return next
}

// scored yields each sentence that has a scored parse in a column, with that parse's statistics.
func (a *Analysis) scored(column int) iter.Seq2[*Sentence, *parseStats] {
	return func(yield func(*Sentence, *parseStats) bool) {
		for i, stats := range a.stats[column] {
			if stats != nil && !yield(a.Sentences[i], stats) {
				return
			}
		}
	}
}

// HeadToHead is the index of the head-to-head table in what Tables returns, if there is one.
const HeadToHead = 2

// Tables returns every table. If first and second are two different columns,
// one of the tables compares them head to head.
func (a *Analysis) Tables(first, second int) []Table {
	tables := []Table{a.scores(), a.errors()}
	if first != second && max(first, second) < len(a.Columns) {
		tables = append(tables, a.headToHead(first, second))
	}
	tables = append(tables,
		a.accuracy(byLabel, "Labels", "label", "F1 of the brackets with each label."),
		a.accuracy(byRelation, "Relations", "relation",
			"F1 of the dependencies: the parent, its head child, the modifier, and its side."),
		a.lengths(),
		a.confusions(byTagConfusion, "Mistags", "Words with another tag than in gold."),
		a.confusions(byLabelConfusion, "Mislabels", "Phrases with the right words and another label."),
	)
	if table, found := a.calibration(); found {
		tables = append(tables, table)
	}
	return tables
}
