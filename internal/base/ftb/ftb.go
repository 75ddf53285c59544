// Package ftb holds the vocabulary of the French Treebank's XML format: its categories,
// subcategories and morphology codes, its way of writing contractions, and the relation of
// its categories to the 28 tags of Crabbé and Candito (2008).
//
// These labels are written in Go, and not in a profile, because they are part of the format:
// they are the values that its attributes may have, whatever profile a corpus is given.
package ftb

import (
	"slices"
	"strings"
)

// Sentence is the element that holds a sentence, and so the label of every root.
const Sentence = "SENT"

// The categories that other packages need by name.
const (
	Noun        = "N"
	Determiner  = "D"
	Preposition = "P"
	Pronoun     = "PRO"
	Clitic      = "CL"
	// The two contracted categories, of "du" and of "auquel".
	PrepositionDeterminer = "P+D"
	PrepositionPronoun    = "P+PRO"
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
	"P":     nil,
	"ET":    nil,
	"I":     nil,
	"PREF":  nil,
}

// IsCat reports whether tag is a value of the XML attribute cat.
func IsCat(tag string) bool {
	_, ok := subcats[tag]
	return ok
}

// Subcats lists the subcategories of a category.
func Subcats(cat string) []string { return subcats[cat] }

// ValidSubcat reports whether a word of category cat may have this subcategory.
func ValidSubcat(cat, subcat string) bool {
	return subcat == "" || slices.Contains(subcats[cat], subcat)
}

// The letters of an inflection, such as P3s or Kfp.
const (
	finiteTenses = "PIJFCSTY"
	persons      = "123"
	genders      = "mf"
	numbers      = "sp"

	infinitive        = "W"
	presentParticiple = "G"
	pastParticiple    = "K"
)

// ValidMorph reports whether a word of category cat may have this inflection.
func ValidMorph(cat, morph string) bool {
	switch cat {
	case "V":
		return validVerbMorph(morph)
	case "N", "A", "D", "PRO", "CL", "P+D", "P+PRO":
		// A possessive has a second number, that of its possessor.
		return matchesInOrder(morph, persons, genders, numbers, numbers)
	}
	return morph == ""
}

func validVerbMorph(morph string) bool {
	if morph == "" || morph == infinitive || morph == presentParticiple {
		return true
	}
	if agreement, ok := strings.CutPrefix(morph, pastParticiple); ok {
		return matchesInOrder(agreement, genders, numbers)
	}
	return matchesInOrder(morph[:1], finiteTenses) && matchesInOrder(morph[1:], persons, numbers)
}

// matchesInOrder reports whether s is made of at most one letter of each set, in the order of the sets.
func matchesInOrder(s string, sets ...string) bool {
	for _, set := range sets {
		if s != "" && strings.IndexByte(set, s[0]) >= 0 {
			s = s[1:]
		}
	}
	return s == ""
}

// EE returns the attribute ee, the long summary of a word's features, such as N-C-fs or V--P3p.
func EE(cat, subcat, morph string) string {
	return strings.TrimRight(cat+"-"+subcat+"-"+morph, "-")
}

// EI returns the attribute ei, the short summary, such as NCfs or Dfs.
func EI(cat, subcat, morph string) string {
	if cat == "N" || cat == "C" || cat == "PONCT" {
		return cat + subcat + morph
	}
	return cat + morph
}
