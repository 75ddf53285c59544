// Package ftb holds what the French Treebank's file formats say of a word:
// categories, subcategories, morphology and contractions.
package ftb

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// subcats lists the subcategories of each of the 13 categories, and of the two
// contracted ones that Sequoia's XML adds.
var subcats = map[string][]string{
	"N":     {"C", "P", "card"},
	"A":     {"qual", "card", "ord", "ind", "int", "poss"},
	"D":     {"def", "ind", "dem", "poss", "card", "part", "neg", "int", "excl"},
	"PRO":   {"pers", "rel", "int", "dem", "ind", "poss", "card", "neg", "refl"},
	"CL":    {"suj", "obj", "refl"},
	"ADV":   {"neg", "int", "excl"},
	"C":     {"C", "S"},
	"PONCT": {"S", "W"},
	"V":     {"aux", "caus"},
	"P+D":   {"def"},
	"P+PRO": {"rel"},
	"P":     nil, "ET": nil, "I": nil, "PREF": nil,
}

// IsCat reports whether tag is a value of the XML attribute cat.
func IsCat(tag string) bool {
	_, ok := subcats[tag]
	return ok
}

// ValidSubcat reports whether a word of category cat may have this subcategory.
func ValidSubcat(cat, subcat string) bool {
	return subcat == "" || slices.Contains(subcats[cat], subcat)
}

// spells reports whether s has at most one letter of each set, in their order.
func spells(s string, sets ...string) bool {
	for _, set := range sets {
		if s != "" && strings.IndexByte(set, s[0]) >= 0 {
			s = s[1:]
		}
	}
	return s == ""
}

// ValidMorph reports whether a word of category cat may have this inflection.
func ValidMorph(cat, morph string) bool {
	switch cat {
	case "V":
		if rest, participle := strings.CutPrefix(morph, "K"); participle {
			return spells(rest, "mf", "sp")
		}
		return morph == "" || morph == "W" || morph == "G" || spells(morph[:1], "PIJFCSTY") && spells(morph[1:], "123", "sp")
	case "N", "A", "D", "PRO", "CL", "P+D", "P+PRO":
		return spells(morph, "123", "mf", "sp", "sp")
	}
	return morph == ""
}

// EE returns the long summary of a word's features, such as N-C-fs or V--P3p.
func EE(cat, subcat, morph string) string {
	return strings.TrimRight(cat+"-"+subcat+"-"+morph, "-")
}

// EI returns the short summary, such as NCfs or Dfs.
func EI(cat, subcat, morph string) string {
	if cat == "N" || cat == "C" || cat == "PONCT" {
		return cat + subcat + morph
	}
	return cat + morph
}

// HoldsArticle reports whether form ends in a preposition fused with an
// article (du, jusqu'au), which the FTB follows with an empty determiner.
func HoldsArticle(form string) bool {
	last := text.Plain(form)
	last = last[strings.LastIndexAny(last, "_'-")+1:]
	for _, c := range [...]string{"du", "des", "au", "aux", "ès", "dudit", "desdits", "desdites", "audit", "auxdits", "auxdites"} {
		if len(last) == len(c) && strings.EqualFold(last, c) {
			return true
		}
	}
	return false
}

var fusedPronoun = regexp.MustCompile(`(?i)(^|_)(du|des|au|aux)(quel|dit)`)

// HoldsPreposition reports whether form has swallowed the preposition that the
// FTB writes as an empty word before it (duquel, auxquelles).
func HoldsPreposition(form string) bool {
	return fusedPronoun.MatchString(form) || HoldsArticle(form)
}

// Subcats lists the subcategories of a category.
func Subcats(cat string) []string { return subcats[cat] }
