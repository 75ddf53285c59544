package brackets

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
)

// featureMark encloses the list of features in an SPMRL label: CLS##lem=il|cpos=CL|g=m|n=s##.
const featureMark = "##"

type verbForm struct{ mood, tense string }

// verbLetters maps SPMRL's mood and tense to the letter that the FTB uses for them.
var verbLetters = map[verbForm]string{
	{"ind", "pst"}:    "P",
	{"ind", "impft"}:  "I",
	{"ind", "past"}:   "J",
	{"ind", "fut"}:    "F",
	{"ind", "cond"}:   "C",
	{"subj", "pst"}:   "S",
	{"subj", "impft"}: "T",
	{"subj", "past"}:  "T",
	{"imp", "pst"}:    "Y",
	{"imp", ""}:       "Y",
	{"inf", ""}:       "W",
	{"part", "pst"}:   "G",
	{"part", "past"}:  "K",
}

// readFeatures sets a word's lemma, subcategory and morphology from the text after the first featureMark.
func readFeatures(n *format.Node, list string) {
	var verb verbForm
	var person, gender, number string
	for feature := range strings.SplitSeq(strings.TrimSuffix(list, featureMark), "|") {
		key, value, _ := strings.Cut(feature, "=")
		switch key {
		case "lem":
			n.Lemma = unescape(value)
		case "s":
			n.Subcat = value
			if len(value) == 1 {
				n.Subcat = strings.ToUpper(value)
			}
		case "m":
			verb.mood = value
		case "t":
			verb.tense = value
		case "p":
			person = value
		case "g":
			gender = value
		case "n":
			number = value
		}
	}
	n.Morph = verbLetters[verb] + person + gender + number
}

// updateFeatures returns old's list of features with the lemma and the coarse tag of n,
// followed by the closing featureMark.
func updateFeatures(list string, n, old *format.Node) string {
	features := strings.Split(strings.TrimSuffix(list, featureMark), "|")
	index := func(key string) int {
		return slices.IndexFunc(features, func(f string) bool { return strings.HasPrefix(f, key+"=") })
	}
	if i := index("cpos"); i >= 0 && n.Label != old.Label {
		features[i] = "cpos=" + ftb.Coarse(n.Label)
	}
	if n.Lemma != old.Lemma {
		lemma := "lem=" + Escape(n.Lemma)
		if i := index("lem"); i >= 0 {
			features[i] = lemma
		} else {
			features = slices.Insert(features, 0, lemma)
		}
	}
	return strings.TrimSuffix(strings.Join(features, "|"), "|") + featureMark
}
