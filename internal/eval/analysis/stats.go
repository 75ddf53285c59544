package analysis

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser"
)

// parseStats holds the counts that the tables need of one parse.
type parseStats struct {
	parse       *parsed.Parse
	attachments score.Attachments
	functions   score.Counts
	tallies     [breakdownCount][]tally
	bands       *bands // nil if the parser gives no probabilities
}

// A breakdown is a way to sort the contents of a parse into categories.
type breakdown int

const (
	byLabel          breakdown = iota // brackets, by their label
	byRelation                        // dependencies, by their relation
	byTagConfusion                    // mistagged words, by the gold tag and the parser's
	byLabelConfusion                  // mislabelled phrases, by the gold label and the parser's
	breakdownCount
)

// A tally counts the members of one category in the gold tree, in the parse, and in both.
// The fields are small because every parse keeps many tallies.
type tally struct {
	category            string
	gold, test, matched int32
}

func newParseStats(gold *corpus.Tree, parse *parsed.Parse, scheme *profile.Profile) *parseStats {
	var tokens []parser.Token
	for _, word := range gold.Words() {
		tokens = append(tokens, parser.Token{Word: word.Word})
	}
	diff := parse.Compare(gold, tokens, scheme)
	stats := &parseStats{parse: parse, attachments: diff.Attachments(), functions: diff.Functions()}
	if parse.HasBeliefs() {
		stats.bands = bandsOf(gold, parse.Tree(tokens), parse.Beliefs())
	}
	diffs := []*score.Diff{diff}
	stats.tallies[byLabel] = talliesOf(score.ByLabel(diffs))
	stats.tallies[byRelation] = talliesOf(score.ByRelation(diffs))
	stats.tallies[byTagConfusion] = tagConfusions(diff, scheme)
	stats.tallies[byLabelConfusion] = labelConfusions(diff)
	return stats
}

func talliesOf(rows []score.Row) []tally {
	tallies := make([]tally, len(rows))
	for i, row := range rows {
		tallies[i] = tally{row.Name, int32(row.Gold), int32(row.Test), int32(row.Matched)}
	}
	return tallies
}

// tagConfusions returns a tally for each mistagged word that is not punctuation.
func tagConfusions(diff *score.Diff, scheme *profile.Profile) []tally {
	var tallies []tally
	for i, word := range diff.TestWords {
		goldTag := diff.GoldWords[i].Label
		if goldTag != word.Label && !scheme.IsPunctuation(goldTag) {
			tallies = append(tallies, confusion(goldTag, word.Label))
		}
	}
	return tallies
}

// labelConfusions returns a tally for each phrase with the right words and the wrong label.
func labelConfusions(diff *score.Diff) []tally {
	var tallies []tally
	for _, bracket := range diff.Test {
		if bracket.Verdict == score.Relabelled {
			tallies = append(tallies, confusion(bracket.Against[0].Label, bracket.Node.Label))
		}
	}
	return tallies
}

func confusion(gold, test string) tally {
	return tally{category: gold + " → " + test, test: 1}
}

// countErrors counts the parse's errors of one kind.
func (s *parseStats) countErrors(kind diagnose.Kind) int {
	count := 0
	for _, found := range s.parse.Errors {
		if kind.Holds(found) {
			count++
		}
	}
	return count
}
