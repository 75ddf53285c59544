package tokenize

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

const (
	spaces       = `[\s\x{a0}\x{202f}]*`
	closingMarks = `(?:` + spaces + `[»”)]|")*`
	openingMarks = `(?:[«“"(—–-]` + spaces + `)*`
)

var (
	// A sentence ends in a strong mark and any closing quotes, before a capital.
	sentenceEnd = regexp.MustCompile(`([.?!…]+` + closingMarks + `)\s+` + openingMarks + `\p{Lu}`)
	// A full stop after an initial or a title ends nothing.
	abbreviation = regexp.MustCompile(`(^|[\s.'’(-])(\p{Lu}|MM|Mme|Mlle|Mr|Mrs|Ms|Dr|Pr|Prof|St|cf|art|vol|Fig|vs)$`)
	finalMark    = regexp.MustCompile(`[.?!…:;][\s\x{a0}\x{202f}»”")]*$`)
)

// Sentences cuts the lines of a text into sentences. A line break also ends a sentence,
// unless it seems to be in the middle of a wrapped paragraph.
func Sentences(lines []string) (sentences []string) {
	paragraph := ""
	for i, line := range lines {
		paragraph += " " + line
		if i+1 < len(lines) && isWrapped(line, lines[i+1]) {
			continue
		}
		rest := strings.Join(text.Fields(paragraph), " ")
		for strings.TrimFunc(rest, isSpace) != "" {
			end := firstSentenceLength(rest)
			sentences = append(sentences, strings.TrimSpace(rest[:end]))
			rest = rest[end:]
		}
		paragraph = ""
	}
	return sentences
}

// firstSentenceLength returns where the first sentence of a paragraph ends.
func firstSentenceLength(paragraph string) int {
	from := 0
	for {
		match := sentenceEnd.FindStringSubmatchIndex(paragraph[from:])
		if match == nil {
			return len(paragraph)
		}
		markStart, markEnd := from+match[2], from+match[3]
		endsAbbreviation := paragraph[markStart] == '.' && abbreviation.MatchString(paragraph[:markStart])
		if !endsAbbreviation {
			return markEnd
		}
		from = markEnd
	}
}

// isWrapped reports whether a sentence goes on from one line to the next. It does if the line
// has no final mark, and either the next starts in lower case or the line cannot be a title:
// it ends in a comma, or in a short word in lower case.
func isWrapped(line, next string) bool {
	line = strings.TrimSpace(line)
	next = strings.TrimSpace(next)
	if line == "" || next == "" || finalMark.MatchString(line) {
		return false
	}
	nextLetter, _ := utf8.DecodeRuneInString(next)
	last := line[strings.LastIndexByte(line, ' ')+1:]
	isShortWord := utf8.RuneCountInString(last) <= 3 && last == strings.ToLower(last) && startsWithLetter(last)
	return unicode.IsLower(nextLetter) || strings.HasSuffix(last, ",") || isShortWord
}
