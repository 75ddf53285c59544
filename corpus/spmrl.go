package corpus

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/ftb"
)

// moods maps SPMRL's mood and tense to the letter that the FTB uses.
var moods = map[[2]string]string{
	{"ind", "pst"}: "P", {"ind", "impft"}: "I", {"ind", "past"}: "J", {"ind", "fut"}: "F", {"ind", "cond"}: "C",
	{"subj", "pst"}: "S", {"subj", "impft"}: "T", {"subj", "past"}: "T", {"imp", "pst"}: "Y", {"imp", ""}: "Y",
	{"inf", ""}: "W", {"part", "pst"}: "G", {"part", "past"}: "K",
}

// readFeatures reads the list of an SPMRL label: lem=il|cpos=CL|g=m|n=s##.
func readFeatures(t *Tree, list string) {
	var mood, tense, person, gender, number string
	for feature := range strings.SplitSeq(strings.TrimSuffix(list, "##"), "|") {
		switch key, value, _ := strings.Cut(feature, "="); key {
		case "lem":
			t.Lemma = unescapeAtom(value)
		case "s":
			t.Subcat = value
			if len(value) == 1 {
				t.Subcat = strings.ToUpper(value)
			}
		case "m":
			mood = value
		case "t":
			tense = value
		case "p":
			person = value
		case "g":
			gender = value
		case "n":
			number = value
		}
	}
	t.Morph = moods[[2]string{mood, tense}] + person + gender + number
}

// updateFeatures returns the list with the lemma and the coarse tag of t.
func updateFeatures(list string, t, was *Tree) string {
	features := strings.Split(strings.TrimSuffix(list, "##"), "|")
	find := func(key string) int {
		return slices.IndexFunc(features, func(f string) bool { return strings.HasPrefix(f, key+"=") })
	}
	if i := find("cpos"); i >= 0 && t.Label != was.Label {
		features[i] = "cpos=" + ftb.Coarse(t.Label)
	}
	if t.Lemma != was.Lemma {
		if find("lem") < 0 {
			features = slices.Insert(features, 0, "lem=")
		}
		features[find("lem")] = "lem=" + escapeAtom(t.Lemma)
	}
	return strings.TrimSuffix(strings.Join(features, "|"), "|") + "##"
}
