package sexpr

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// Balance returns the number of opening brackets in src minus the number of closing ones.
func Balance(src string) int {
	depth := 0
	for i := range len(src) {
		if isBracket(src[i]) {
			depth += depthChange(src, i)
		}
	}
	return depth
}

// depthChange returns 1 for the opening bracket at i, -1 for a closing one, and 0 for one that is a word.
func depthChange(src string, i int) int {
	switch {
	case isUnescapedBracket(src, i):
		return 0
	case src[i] == '(':
		return 1
	}
	return -1
}

// isUnescapedBracket reports whether src[i] is a bracket that is a word of the sentence,
// as in "(PONCT ()" and "(PONCT ))".
func isUnescapedBracket(src string, i int) bool {
	if i == 0 || src[i-1] != ' ' || !isBracket(src[i]) || !strings.HasPrefix(src[i+1:], ")") {
		return false
	}
	for _, opening := range [...]string{"(PONCT ", "(PUNC ", "(-LRB- ", "(-RRB- "} {
		if strings.HasSuffix(src[:i], opening) {
			return true
		}
	}
	return false
}

// LooksLikeTree reports whether s starts with a bracket whose first child is a bracket.
func LooksLikeTree(s string) bool {
	if !strings.HasPrefix(s, "(") {
		return false
	}
	labelEnd := skipAtom(s, skipBlanks(s, 1))
	return strings.HasPrefix(s[skipBlanks(s, labelEnd):], "(")
}

// IsComment reports whether a line outside a tree is a comment.
func IsComment(line string) bool {
	for _, mark := range [...]string{"#", "%", ";", "//", "*x*", "/*", "/~*", "<"} {
		if strings.HasPrefix(line, mark) {
			return true
		}
	}
	return false
}

func isBracket(c byte) bool { return c == '(' || c == ')' }

func isBlank(c byte) bool { return c == ' ' || c >= '\t' && c <= '\r' }

func skipBlanks(src string, i int) int {
	for i < len(src) && isBlank(src[i]) {
		i++
	}
	return i
}

func skipAtom(src string, i int) int {
	for i < len(src) && !isBlank(src[i]) && !isBracket(src[i]) {
		i++
	}
	return i
}

// labelAt returns the atom that directly follows the bracket at i.
func labelAt(src string, i int) string {
	if i >= len(src) {
		return ""
	}
	return src[i+1 : skipAtom(src, i+1)]
}

func lineEnd(src string, i int) int {
	if n := strings.IndexAny(src[i:], "\r\n"); n >= 0 {
		return i + n
	}
	return len(src)
}

// noIndent is the indentation of something that is not the first thing on its line.
const noIndent = -1

// indentAt returns the column of src[i] if it is the first thing on its line, or noIndent.
func indentAt(src string, i int) int {
	start := i
	for start > 0 && (src[start-1] == ' ' || src[start-1] == '\t') {
		start--
	}
	if start > 0 && src[start-1] != '\n' && src[start-1] != '\r' && !strings.HasSuffix(src[:start], "\ufeff") {
		return noIndent
	}
	return format.Column(src, i)
}
