package markup

import (
	"iter"
	"slices"
	"strings"
)

// A Piece is a stretch of a file: a sentence, or stray text between two.
type Piece struct {
	Start, End int
	Stray      bool
}

// Split cuts src into the elements called name, at any depth. It does not
// depend on their being well formed: one ends at its closing tag or, failing
// that, where the next begins. An element of a kind in inner that is found
// outside starts a sentence that has lost its opening tag.
func Split(src, name string, inner []string) iter.Seq[Piece] {
	return func(yield func(Piece) bool) {
		for i := 0; i < len(src); {
			n := strings.IndexByte(src[i:], '<')
			if n < 0 {
				n = len(src) - i
			}
			start := i + n
			var sentence bool
			next := start
			if start < len(src) {
				next, sentence = skipOutside(src, start, name, inner)
			}
			// The text of a header's <title>…</title> is not stray.
			enclosed := i > 0 && src[i-1] == '>' && strings.HasPrefix(src[start:], "</") && opensLeaf(src, i)
			if stray := strings.Trim(src[i:start], " \t\r\n\ufeff\x1a\x00]>"); !enclosed && (stray != "" || strings.TrimSpace(src[i:start]) == ">") {
				if !yield(Piece{skipBlanks(src, i), start, true}) {
					return
				}
			}
			if sentence && !yield(Piece{Start: start, End: next}) {
				return
			}
			i = next
		}
	}
}

// opensLeaf reports whether the tag that ends at i is an opening one.
func opensLeaf(src string, i int) bool {
	start := strings.LastIndexByte(src[:i], '<')
	return start >= 0 && src[start+1] != '/'
}

// skipOutside passes over the sentence or the other markup that starts at i.
func skipOutside(src string, i int, name string, inner []string) (end int, sentence bool) {
	if end, ok := SkipComment(src, i); ok {
		return end, false
	}
	if tag := src[i+1 : nameEnd(src, i+1)]; tag == name || slices.Contains(inner, tag) {
		return sentenceEnd(src, i, name, inner), true
	}
	n := strings.IndexAny(src[i+1:], "<>")
	switch {
	case n < 0:
		return len(src), false
	case src[i+1+n] == '>':
		return i + n + 2, false
	}
	return i + 1 + n, false
}

func sentenceEnd(src string, start int, name string, inner []string) int {
	if n := strings.IndexAny(src[start+1:], "<>"); n > 0 && isTag(src, start+1, name) && src[start+n:start+n+2] == "/>" {
		return start + n + 2
	}
	i := start + 1
	for {
		n := strings.IndexByte(src[i:], '<')
		if n < 0 {
			i = len(src)
			break
		}
		i += n
		if end, ok := SkipComment(src, i); ok {
			i = end
			continue
		}
		if isTag(src, i+1, name) {
			// A closing tag typed without its slash opens nothing.
			end := i + len("<>") + len(name)
			if strings.HasPrefix(src[i:], "<"+name+">") && isTag(src, min(len(src), skipBlanks(src, end)+1), name) {
				return end
			}
			break
		}
		i++
		if i < len(src) && src[i] == '/' && isTag(src, i+1, name) {
			if j := skipBlanks(src, i+1+len(name)); j < len(src) && src[j] == '>' {
				return j + 1
			}
		}
	}
	return start + len(trimEnclosing(src[start:i], inner))
}

// trimEnclosing removes from an unclosed sentence the closing tags of the
// elements around it, such as the </text> that follows the last one.
func trimEnclosing(s string, inner []string) string {
	for range 8 {
		s = strings.TrimRight(s, " \t\r\n")
		i := strings.LastIndex(s, "</")
		if i <= 0 {
			break
		}
		tag := s[i+2 : nameEnd(s, i+2)]
		if s[i:] != "</"+tag+">" || slices.Contains(inner, tag) || strings.Contains(s, "<"+tag) {
			break
		}
		s = s[:i]
	}
	return s
}

func isTag(src string, i int, name string) bool {
	return strings.HasPrefix(src[i:], name) && nameEnd(src, i) == i+len(name)
}
