package ftb

import "strings"

// fineTags gives, for each of Crabbé and Candito's tags that is not also a
// category, the category and what the tag implies of the other features.
var fineTags = map[string]struct{ cat, subcat, morph string }{
	"NC": {"N", "C", ""}, "NPP": {"N", "P", ""},
	"ADJ": {"A", "", ""}, "ADJWH": {"A", "int", ""}, "ADVWH": {"ADV", "int", ""},
	"DET": {"D", "", ""}, "DETWH": {"D", "int", ""},
	"PROREL": {"PRO", "rel", ""}, "PROWH": {"PRO", "int", ""},
	"CLS": {"CL", "suj", ""}, "CLO": {"CL", "obj", ""}, "CLR": {"CL", "refl", ""},
	"CC": {"C", "C", ""}, "CS": {"C", "S", ""},
	"VINF": {"V", "", "W"}, "VPR": {"V", "", "G"}, "VPP": {"V", "", "K"}, "VIMP": {"V", "", "Y"}, "VS": {"V", "", "S"},
}

// Coarse returns the category of one of the 28 tags. Any other tag is its own.
func Coarse(tag string) string {
	if f, ok := fineTags[tag]; ok {
		return f.cat
	}
	return tag
}

// Uncontracted returns the category of the word that holds a contraction in the
// Le Monde files, where the other half is an empty word.
func Uncontracted(cat string) string {
	switch cat {
	case "P+D":
		return "P"
	case "P+PRO":
		return "PRO"
	}
	return cat
}

// Implied returns what one of the 28 tags says of a word's subcategory and inflection.
func Implied(tag string) (subcat, morph string) { return fineTags[tag].subcat, fineTags[tag].morph }

// Fine returns the one of the 28 tags that a word's features give, contractions aside.
func Fine(cat, subcat, morph string) string {
	if cat == "V" {
		subcat = strings.ToUpper(morph[:min(1, len(morph))])
	} else if len(subcat) > 1 {
		subcat = strings.ToLower(subcat)
	}
	if tag, ok := fineByFeatures[[2]string{cat, subcat}]; ok {
		return tag
	}
	if tag, ok := fineByFeatures[[2]string{cat, ""}]; ok {
		return tag
	}
	return cat
}

// fineByFeatures is keyed by category, then subcategory or a verb's mood. The
// empty second key is the default.
var fineByFeatures = map[[2]string]string{
	{"V", "W"}: "VINF", {"V", "G"}: "VPR", {"V", "K"}: "VPP", {"V", "Y"}: "VIMP", {"V", "S"}: "VS", {"V", "T"}: "VS",
	{"N", "P"}: "NPP", {"N", ""}: "NC",
	{"A", "int"}: "ADJWH", {"A", ""}: "ADJ", {"ADV", "int"}: "ADVWH",
	{"D", "int"}: "DETWH", {"D", ""}: "DET",
	{"PRO", "rel"}: "PROREL", {"PRO", "int"}: "PROWH",
	{"CL", "suj"}: "CLS", {"CL", "refl"}: "CLR", {"CL", ""}: "CLO",
	{"C", "C"}: "CC", {"C", ""}: "CS",
}
