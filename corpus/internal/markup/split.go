package markup

import (
	"iter"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// Split cuts src into sentences, which are the elements with the given name at any
// depth, and stray text. A sentence need not be well formed: it ends at its closing
// tag or, failing that, where the next begins. If an element named in inner is found
// outside a sentence, it starts one whose opening tag is missing.
func Split(src, name string, inner []string) iter.Seq[format.Piece] {
	s := &splitter{src: src, name: name, inner: inner}
	return func(yield func(format.Piece) bool) {
		for i := 0; i < len(src); {
			tagStart := s.nextTag(i)
			if s.isStray(i, tagStart) {
				if !yield(format.Piece{Start: skipBlanks(src, i), End: tagStart, Stray: true}) {
					return
				}
			}
			if tagStart == len(src) {
				return
			}
			end, isSentence := s.skipMarkup(tagStart)
			if isSentence && !yield(format.Piece{Start: tagStart, End: end}) {
				return
			}
			i = end
		}
	}
}

type splitter struct {
	src   string
	name  string   // of a sentence's element
	inner []string // the elements that occur only inside a sentence
}

// nextTag returns the offset of the first < from i on, or the end of the text.
func (s *splitter) nextTag(i int) int {
	if n := strings.IndexByte(s.src[i:], '<'); n >= 0 {
		return i + n
	}
	return len(s.src)
}

// isStray reports whether the text between two tags, outside any sentence, should be reported.
func (s *splitter) isStray(start, end int) bool {
	// The text of a header's element, such as <title>…</title>, belongs there.
	if strings.HasPrefix(s.src[end:], "</") && endsWithOpeningTag(s.src[:start]) {
		return false
	}
	// Byte-order marks, the end-of-file marks of DOS and the ]> that ends a DOCTYPE are harmless.
	const harmless = blanks + "\ufeff\x1a\x00]>"
	between := s.src[start:end]
	return strings.Trim(between, harmless) != "" || strings.TrimSpace(between) == ">"
}

func endsWithOpeningTag(src string) bool {
	if !strings.HasSuffix(src, ">") {
		return false
	}
	start := strings.LastIndexByte(src, '<')
	return start >= 0 && src[start+1] != '/'
}

// skipMarkup returns the end of the sentence, the comment or the other tag that starts at i.
func (s *splitter) skipMarkup(i int) (end int, isSentence bool) {
	if end, ok := skipComment(s.src, i); ok {
		return end, false
	}
	name := s.src[i+1 : nameEnd(s.src, i+1)]
	if name == s.name || slices.Contains(s.inner, name) {
		return s.sentenceEnd(i), true
	}
	return s.tagEnd(i), false
}

// tagEnd returns the offset after the > of the tag at i. A tag without one ends before the next <.
func (s *splitter) tagEnd(i int) int {
	n := strings.IndexAny(s.src[i+1:], "<>")
	if n < 0 {
		return len(s.src)
	}
	end := i + 1 + n
	if s.src[end] == '>' {
		end++
	}
	return end
}

// sentenceEnd returns the end of the sentence that starts at start.
func (s *splitter) sentenceEnd(start int) int {
	src := s.src
	openEnd := s.tagEnd(start)
	if s.hasNameAt(start+1) && strings.HasSuffix(src[:openEnd], "/>") {
		return openEnd
	}
	i := s.nextTag(start + 1)
	for i < len(src) {
		if end, ok := skipComment(src, i); ok {
			i = s.nextTag(end)
			continue
		}
		if s.hasNameAt(i + 1) {
			if end, ok := s.closingTagWithoutSlash(i); ok {
				return end
			}
			break
		}
		if end, ok := s.closingTag(i); ok {
			return end
		}
		i = s.nextTag(i + 1)
	}
	return start + len(s.trimOuterClosingTags(src[start:i]))
}

// closingTag reports whether a sentence's closing tag starts at i, and returns its end.
func (s *splitter) closingTag(i int) (end int, ok bool) {
	if !strings.HasPrefix(s.src[i:], "</") || !s.hasNameAt(i+len("</")) {
		return 0, false
	}
	last := skipBlanks(s.src, i+len("</")+len(s.name))
	return last + 1, strings.HasPrefix(s.src[last:], ">")
}

// closingTagWithoutSlash reports whether the opening tag of a sentence at i is a mistyped
// closing tag, and returns its end. It is if it has no attribute and another follows at once.
func (s *splitter) closingTagWithoutSlash(i int) (end int, ok bool) {
	tag := "<" + s.name + ">"
	if !strings.HasPrefix(s.src[i:], tag) {
		return 0, false
	}
	end = i + len(tag)
	next := skipBlanks(s.src, end)
	return end, next < len(s.src) && s.hasNameAt(next+1)
}

// hasNameAt reports whether the name of a sentence's element, and no longer name, starts at i.
func (s *splitter) hasNameAt(i int) bool {
	// Testing the first byte spares a call for nearly every tag of the file.
	return i < len(s.src) && s.src[i] == s.name[0] && s.src[i:nameEnd(s.src, i)] == s.name
}

// trimOuterClosingTags removes from the end of an unclosed sentence the closing tags of
// the elements around it, such as the </text> that follows the last sentence.
func (s *splitter) trimOuterClosingTags(sentence string) string {
	const maxOuterElements = 8
	for range maxOuterElements {
		sentence = strings.TrimRight(sentence, blanks)
		i := strings.LastIndex(sentence, "</")
		if i <= 0 {
			break
		}
		nameStart := i + len("</")
		name := sentence[nameStart:nameEnd(sentence, nameStart)]
		endsWithTag := sentence[i:] == "</"+name+">"
		if !endsWithTag || slices.Contains(s.inner, name) || strings.Contains(sentence, "<"+name) {
			break
		}
		sentence = sentence[:i]
	}
	return sentence
}
