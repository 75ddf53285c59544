package brackets

import "strings"

var (
	escaper = strings.NewReplacer(
		"(", "-LRB-", ")", "-RRB-",
		" ", "_", "\t", "_", "\n", "_", "\r", "_",
	)
	unescaper = strings.NewReplacer(
		"-LRB-", "(", "-RRB-", ")",
		"-LSB-", "[", "-RSB-", "]",
		"-LCB-", "{", "-RCB-", "}",
	)
)

// Escape returns s as one atom, with no bracket and no blank in it.
func Escape(s string) string { return escaper.Replace(s) }

func unescape(s string) string {
	// Every escape ends with "B-", and few atoms have one.
	if !strings.Contains(s, "B-") {
		return s
	}
	return unescaper.Replace(s)
}

// Label returns a category and a function as one atom, such as NP-SUJ or NP=2.
func Label(category, function string) string {
	if function != "" && function[0] != '=' {
		category += "-"
	}
	return Escape(category + function)
}

// splitLabel is the inverse of Label. It does not split a tag such as -NONE- or -LRB-.
func splitLabel(label string) (category, function string) {
	if strings.HasPrefix(label, "-") {
		return label, ""
	}
	label = unescape(label)
	i := strings.IndexAny(label, "-=")
	if i <= 0 || i == len(label)-1 {
		return label, ""
	}
	return label[:i], strings.TrimPrefix(label[i:], "-")
}

// splitLemma splits form-lemma. A hyphenated form has a hyphenated lemma, so it
// splits at the middle hyphen or, if none is in the middle, at the last.
func splitLemma(leaf string) (form, lemma string) {
	parts := strings.Split(leaf, "-")
	cut := len(parts) / 2
	if len(parts)%2 == 1 {
		cut = len(parts) - 1
	}
	form = strings.Join(parts[:cut], "-")
	lemma = strings.Join(parts[cut:], "-")
	if form == "" || lemma == "" {
		return leaf, ""
	}
	return form, lemma
}
