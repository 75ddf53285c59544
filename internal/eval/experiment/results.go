package experiment

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// resultsVersion changes when a field of the JSON changes its meaning.
const resultsVersion = 1

// Results are all that an experiment finds.
type Results struct {
	Version   int            `json:"version"`
	Profile   string         `json:"profile"`
	Preset    string         `json:"preset"`
	Split     Sizes          `json:"split"`
	Systems   []SystemScores `json:"systems"`
	Contrasts []Contrast     `json:"significance"`
	Children  []Flatness     `json:"children"`
	Curves    []Curve        `json:"learning_curves"`

	scheme *profile.Profile
}

// SystemScores are the scores of one system.
type SystemScores struct {
	Name string `json:"name"`
	System
	OwnTags  Scores `json:"own_tags"`
	GoldTags Scores `json:"gold_tags"`
}

// Scores are taken with coordination raised, except AsAnnotated.
type Scores struct {
	score.ByLength
	Dependencies score.DependencyAccuracy `json:"dependencies"`
	// AsAnnotated is the F1 that eval gives by default, for the systems whose parses
	// are in the corpus's own scheme.
	AsAnnotated *score.Figure `json:"f1_as_annotated,omitempty"`
}

// A Contrast tests two systems with their own tags, up to score.Long words.
type Contrast struct {
	First  string `json:"first"`
	Second string `json:"second"`
	score.Significance
}

// A Curve gives F1 with own tags, up to score.Short words, as the training set grows.
type Curve struct {
	System string       `json:"system"`
	Points []CurvePoint `json:"points"`
}

// A CurvePoint is one size of training set.
type CurvePoint struct {
	Percent   int          `json:"percent"`
	Sentences int          `json:"sentences"`
	F1        score.Figure `json:"f1"`
}

// Flatness is the mean number of children of the phrases with one label, as in table
// 4.2 of the thesis.
type Flatness struct {
	Label   string       `json:"label"`
	Phrases int          `json:"phrases"`
	Mean    score.Figure `json:"mean"`
}

// childrenPerPhrase counts punctuation, but no empty element. The commonest labels come first.
func childrenPerPhrase(sentences []*corpus.Sentence) []Flatness {
	phrases, children := map[string]int{}, map[string]int{}
	for _, s := range sentences {
		for t := range (System{}).tree(s, nil).All() {
			if len(t.Children) > 0 {
				phrases[t.Label]++
				children[t.Label] += len(t.Children)
			}
		}
	}
	rows := []Flatness{}
	for label, n := range phrases {
		rows = append(rows, Flatness{Label: label, Phrases: n, Mean: score.Figure(children[label]) / score.Figure(n)})
	}
	slices.SortFunc(rows, func(a, b Flatness) int { return cmp.Or(b.Phrases-a.Phrases, cmp.Compare(a.Label, b.Label)) })
	return rows
}
