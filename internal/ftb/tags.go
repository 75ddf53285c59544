package ftb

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
