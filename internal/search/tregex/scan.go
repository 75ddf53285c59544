package tregex

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A SyntaxError says what is wrong at a byte of a query.
type SyntaxError struct {
	Offset  int
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }

// Pointer returns the query, and under it a caret at the error.
func (e *SyntaxError) Pointer(query string) string {
	line := strings.NewReplacer("\n", " ", "\r", " ", "\t", " ").Replace(query)
	return line + "\n" + strings.Repeat(" ", ansi.StringWidth(line[:e.Offset])) + "^"
}

const (
	spaces   = " \t\r\n\u00a0"
	reserved = spaces + `()[]{}/|@!#%&=?<>~.,$:;"`
)

// A scanner reads the tokens of a query. It keeps its first error, and then acts as if
// the query had ended, so that callers need not check after each token.
type scanner struct {
	query string
	at    int
	err   *SyntaxError
}

func (s *scanner) fail(at int, format string, args ...any) {
	if s.err == nil {
		s.err = &SyntaxError{at, fmt.Sprintf(format, args...)}
	}
	s.at = len(s.query)
}

// rest skips spaces, and returns what follows.
func (s *scanner) rest() string {
	s.take(func(r rune) bool { return strings.ContainsRune(spaces, r) })
	return s.query[s.at:]
}

// accept reads a token if it comes next, and reports whether it did.
func (s *scanner) accept(token string) bool {
	found := strings.HasPrefix(s.rest(), token)
	if found {
		s.at += len(token)
	}
	return found
}

// take reads and returns the longest run of wanted characters.
func (s *scanner) take(wanted func(rune) bool) string {
	from := s.at
	s.at = len(s.query) - len(strings.TrimLeftFunc(s.query[from:], wanted))
	return s.query[from:s.at]
}

func isPlain(r rune) bool { return !strings.ContainsRune(reserved, r) }

func (s *scanner) name() string {
	name := s.take(isPlain)
	if name == "" {
		s.fail(s.at, "expected a name")
	}
	return name
}

func (s *scanner) labels(p *profile.Profile) (l labels) {
	l.negated = s.accept("!")
	l.basic = s.accept("@")
	s.label(&l, p)
	for s.alternative() {
		s.accept("@")
		s.label(&l, p)
	}
	return l
}

// alternative reads a | that joins two labels. It leaves one that joins conditions or patterns.
func (s *scanner) alternative() bool {
	after, ok := strings.CutPrefix(s.rest(), "|")
	after = strings.TrimLeft(after, spaces)
	return ok && !startsCondition(after) && !strings.HasPrefix(after, "(") && s.accept("|")
}

func (s *scanner) label(l *labels, p *profile.Profile) {
	switch {
	case s.accept("/"):
		at := s.at - 1
		re, err := regexp.Compile(s.delimited('/'))
		if bad, ok := errors.AsType[*syntax.Error](err); ok {
			s.fail(at, "in this regular expression: %s: %s", bad.Code, bad.Expr)
		} else {
			l.addExpression(re)
		}
	case s.accept(`"`):
		l.addWord(s.delimited('"'))
	default:
		word := s.take(isPlain)
		// $ is a relation, unless it ends a tag such as PRP$.
		if strings.HasPrefix(s.query[s.at:], "$") && word != "" && p.IsTag(word+"$") {
			word += "$"
			s.at++
		}
		switch word {
		case "":
			s.fail(s.at, `expected a label, a word, "text", /regexp/ or __`)
		case "__":
			l.wildcard = true
			l.allowAllInitials()
		default:
			l.addWord(word)
		}
	}
}

// delimited reads up to a closing mark, which a backslash escapes.
func (s *scanner) delimited(mark byte) string {
	from := s.at
	for ; s.at < len(s.query); s.at++ {
		switch s.query[s.at] {
		case '\\':
			s.at++
		case mark:
			s.at++
			return strings.ReplaceAll(s.query[from:s.at-1], `\`+string(mark), string(mark))
		}
	}
	s.fail(from-1, "this %c is not closed", mark)
	return ""
}
