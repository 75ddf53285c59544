package ftb

import "strings"

// The two of the 28 tags that other packages need by name.
const (
	SubjectClitic   = "CLS"
	ReflexiveClitic = "CLR"
)

// fineTags gives, for each of Crabbé and Candito's tags that is not also a
// category, the category and what the tag implies of the other features.
var fineTags = map[string]struct{ cat, subcat, morph string }{
	"NC":     {"N", "C", ""},
	"NPP":    {"N", "P", ""},
	"ADJ":    {"A", "", ""},
	"ADJWH":  {"A", "int", ""},
	"ADVWH":  {"ADV", "int", ""},
	"DET":    {"D", "", ""},
	"DETWH":  {"D", "int", ""},
	"PROREL": {"PRO", "rel", ""},
	"PROWH":  {"PRO", "int", ""},
	"CLS":    {"CL", "suj", ""},
	"CLO":    {"CL", "obj", ""},
	"CLR":    {"CL", "refl", ""},
	"CC":     {"C", "C", ""},
	"CS":     {"C", "S", ""},
	"VINF":   {"V", "", "W"},
	"VPR":    {"V", "", "G"},
	"VPP":    {"V", "", "K"},
	"VIMP":   {"V", "", "Y"},
	"VS":     {"V", "", "S"},
}

// Coarse returns the category of one of the 28 tags. Any other tag is its own.
func Coarse(tag string) string {
	if f, ok := fineTags[tag]; ok {
		return f.cat
	}
	return tag
}

// Implied returns what one of the 28 tags says of a word's subcategory and inflection.
func Implied(tag string) (subcat, morph string) { return fineTags[tag].subcat, fineTags[tag].morph }

// Fine returns the one of the 28 tags that a word's features give.
// It leaves contractions to the caller, who can see the neighbouring words.
func Fine(cat, subcat, morph string) string {
	feature := subcat
	if cat == "V" {
		feature = strings.ToUpper(morph[:min(1, len(morph))])
	} else if len(subcat) > 1 {
		feature = strings.ToLower(subcat)
	}
	if tag, ok := fineByFeatures[[2]string{cat, feature}]; ok {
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
	{"V", "W"}:     "VINF",
	{"V", "G"}:     "VPR",
	{"V", "K"}:     "VPP",
	{"V", "Y"}:     "VIMP",
	{"V", "S"}:     "VS",
	{"V", "T"}:     "VS",
	{"N", "P"}:     "NPP",
	{"N", ""}:      "NC",
	{"A", "int"}:   "ADJWH",
	{"A", ""}:      "ADJ",
	{"ADV", "int"}: "ADVWH",
	{"D", "int"}:   "DETWH",
	{"D", ""}:      "DET",
	{"PRO", "rel"}: "PROREL",
	{"PRO", "int"}: "PROWH",
	{"CL", "suj"}:  "CLS",
	{"CL", "refl"}: "CLR",
	{"CL", ""}:     "CLO",
	{"C", "C"}:     "CC",
	{"C", ""}:      "CS",
}
