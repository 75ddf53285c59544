package usage

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// Phrases returns the phrase labels that the corpus uses, sorted.
func (u *Usage) Phrases() []string { return slices.Sorted(maps.Keys(u.phrases)) }

// Under returns how often a label is a child of another.
func (u *Usage) Under(parent, child string) int { return u.children[parentChild{parent, child}] }

// RankPhrases sorts labels for a phrase with these children, likeliest first. It takes the
// children as independent: P(label) × ∏ P(child | label).
func (u *Usage) RankPhrases(labels []string, children []*corpus.Tree) []string {
	const unseenCount = 0.01
	logProbability := map[string]float64{}
	for _, label := range labels {
		phrases := float64(u.phrases[label] + 1)
		logProbability[label] = math.Log(phrases)
		for _, c := range children {
			logProbability[label] += math.Log((float64(u.Under(label, c.Label)) + unseenCount) / phrases)
		}
	}
	return sortedByScore(labels, logProbability)
}

// sortedByScore returns a copy of labels with the highest score first. Ties keep their order.
func sortedByScore(labels []string, score map[string]float64) []string {
	sorted := slices.Clone(labels)
	slices.SortStableFunc(sorted, func(a, b string) int { return cmp.Compare(score[b], score[a]) })
	return sorted
}

// Functions lists the known functions and those that a label has in the corpus, commonest first.
func (u *Usage) Functions(label string, known []string) []string {
	all := slices.Clone(known)
	for seen := range u.functions {
		hasIndex := strings.ContainsAny(seen.function, "0123456789")
		if seen.label == label && !hasIndex {
			all = append(all, seen.function)
		}
	}
	count := func(function string) int { return u.functions[labelFunction{label, function}] }
	slices.SortFunc(all, func(a, b string) int { return cmp.Or(count(b)-count(a), strings.Compare(a, b)) })
	return slices.Compact(all)
}

// TakesNoFunction reports whether a label is common under a parent, and has a function
// there less than one time in twenty. A PP under an NP is an example.
func (u *Usage) TakesNoFunction(parent, child string) bool {
	return 20*(u.withFunction[parentChild{parent, child}]+1) <= u.Under(parent, child)
}
