package tregex

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// labels are the alternatives that a node's label must be among, or must not.
type labels struct {
	wildcard, negated bool
	// basic hides a node's function from the expressions.
	basic       bool
	words       []string
	expressions []*regexp.Regexp
	// initials are the first bytes that a label among them may have.
	initials [256]bool
}

func initial(s string) byte {
	if s == "" {
		return 0
	}
	return s[0]
}

// addWord adds a word with either apostrophe.
func (ls *labels) addWord(word string) {
	plain := text.Key(word)
	for _, w := range []string{text.Clean(word), plain, strings.ReplaceAll(plain, "'", "’")} {
		if !slices.Contains(ls.words, w) {
			ls.words, ls.initials[initial(w)] = append(ls.words, w), true
		}
	}
}

func (ls *labels) addExpression(re *regexp.Regexp) {
	ls.expressions = append(ls.expressions, re)
	if m := anchored.FindStringSubmatch(re.String()); m != nil {
		ls.initials[m[1][0]] = true
	} else {
		ls.allowAll()
	}
}

// anchored matches the expressions that can only match one initial.
var anchored = regexp.MustCompile(`^\^([A-Za-z])(?:[^|?*{][^|]*)?$`)

func (ls *labels) allowAll() {
	for i := range ls.initials {
		ls.initials[i] = true
	}
}

// A label is a category or tag with its function, or a word's form.
type label struct{ name, function string }

// is reports whether l is the word, or the word followed by more functions.
func (l label) is(word string) bool {
	rest, ok := strings.CutPrefix(word, l.name)
	if !ok || rest == "" {
		return ok
	}
	want, have := strings.ReplaceAll(rest, "_", "-"), "-"+strings.ReplaceAll(l.function, "_", "-")
	return rest[0] == '-' && (have == want || strings.HasPrefix(have, want+"-") || strings.HasPrefix(have, want+"="))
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
