package tokenize

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

var (
	// A sentence ends in a strong mark and any closing quotes, before a capital.
	sentenceEnd = regexp.MustCompile(`([.?!…]+(?:[\s\x{a0}\x{202f}]*[»”)]|")*)\s+(?:[«“"(—–-][\s\x{a0}\x{202f}]*)*\p{Lu}`)
	// A full stop after an initial or a title ends nothing.
	abbreviation = regexp.MustCompile(`(^|[\s.'’(-])(\p{Lu}|MM|Mme|Mlle|Mr|Mrs|Ms|Dr|Pr|Prof|St|cf|art|vol|Fig|vs)$`)
	hasEnd       = regexp.MustCompile(`[.?!…:;][\s\x{a0}\x{202f}»”")]*$`)
)

// Sentences cuts the lines of a text into sentences. A line break ends one too,
// unless the line has no final mark and the next starts in lower case or this one
// ends in a word that cannot end a title, as in a wrapped paragraph.
func Sentences(lines []string) (sentences []string) {
	paragraph := ""
	for i, line := range lines {
		paragraph += " " + line
		if i+1 < len(lines) && continues(line, lines[i+1]) {
			continue
		}
		rest := strings.Join(text.Fields(paragraph), " ")
		for from := 0; strings.TrimFunc(rest, isSpace) != ""; {
			end := len(rest)
			if m := sentenceEnd.FindStringSubmatchIndex(rest[from:]); m != nil {
				end = from + m[3]
				if rest[from+m[2]] == '.' && abbreviation.MatchString(rest[:from+m[2]]) {
					from = end
					continue
				}
			}
			sentences, rest, from = append(sentences, strings.TrimSpace(rest[:end])), rest[end:], 0
		}
		paragraph = ""
	}
	return sentences
}

func continues(line, next string) bool {
	line, next = strings.TrimSpace(line), strings.TrimSpace(next)
	if line == "" || next == "" || hasEnd.MatchString(line) {
		return false
	}
	first, _ := utf8.DecodeRuneInString(next)
	last := line[strings.LastIndexByte(line, ' ')+1:]
	isLink := strings.HasSuffix(last, ",") || utf8.RuneCountInString(last) <= 3 && last == strings.ToLower(last) && startsWithLetter(last)
	return unicode.IsLower(first) || isLink
}
