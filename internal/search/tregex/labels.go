package tregex

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// labels is the test of a node's label: it must be one of some alternatives or, if
// negated, none of them.
type labels struct {
	wildcard, negated bool
	// basic, written @, hides a node's function from the expressions.
	basic       bool
	words       []string
	expressions []*regexp.Regexp
	// initials marks the first bytes that an alternative can match. It is a quick test
	// that rejects most labels.
	initials [256]bool
}

func initial(s string) byte {
	if s == "" {
		return 0
	}
	return s[0]
}

// addWord adds a word as it is typed, and with straight and with curly apostrophes.
func (ls *labels) addWord(word string) {
	plain := text.Key(word)
	for _, w := range []string{text.Clean(word), plain, strings.ReplaceAll(plain, "'", "’")} {
		if !slices.Contains(ls.words, w) {
			ls.words = append(ls.words, w)
			ls.initials[initial(w)] = true
		}
	}
}

func (ls *labels) addExpression(re *regexp.Regexp) {
	ls.expressions = append(ls.expressions, re)
	if m := anchored.FindStringSubmatch(re.String()); m != nil {
		ls.initials[m[1][0]] = true
	} else {
		ls.allowAllInitials()
	}
}

// anchored recognises expressions such as ^VP, whose matches all start with one letter.
var anchored = regexp.MustCompile(`^\^([A-Za-z])(?:[^|?*{][^|]*)?$`)

func (ls *labels) allowAllInitials() {
	for i := range ls.initials {
		ls.initials[i] = true
	}
}

// A label is a category or tag with its function, or a word's form.
type label struct{ name, function string }

// is reports whether a word of a pattern names l. NP and NP-SBJ both name NP-SBJ-1.
// In functions, _ and - are the same.
func (l label) is(word string) bool {
	rest, ok := strings.CutPrefix(word, l.name)
	if !ok || rest == "" {
		return ok
	}
	if rest[0] != '-' {
		return false
	}
	want := strings.ReplaceAll(rest, "_", "-")
	have := "-" + strings.ReplaceAll(l.function, "_", "-")
	return have == want || strings.HasPrefix(have, want+"-") || strings.HasPrefix(have, want+"=")
}

func (l label) String() string {
	if l.function == "" {
		return l.name
	}
	return l.name + "-" + l.function
}

// fits tests a label. An expression is slow, so its answers are kept in seen.
func (ls *labels) fits(l label, seen map[label]bool) bool {
	found := ls.wildcard || slices.ContainsFunc(ls.words, l.is)
	if !found && len(ls.expressions) > 0 {
		if ls.basic {
			l.function = ""
		}
		var known bool
		found, known = seen[l]
		if !known {
			found = slices.ContainsFunc(ls.expressions, func(re *regexp.Regexp) bool {
				return re.MatchString(l.String()) || re.MatchString(text.Key(l.String()))
			})
			seen[l] = found
		}
	}
	return found != ls.negated
}
