// Package markup reads XML as treebanks contain it.
//
// Unlike encoding/xml it goes on after an error, so that damage costs one
// sentence, and it keeps the position of every element and attribute, so that a
// correction changes nothing else. It knows no namespaces and no DTD.
package markup

import (
	"html"
	"strconv"
	"strings"
	"unicode"
)

// An Attr is an attribute. Its value is as written: see Unescape.
type Attr struct {
	Name, Value string
	Start       int // of the name
	ValueStart  int
	End         int // after the closing quote
}

// A Fault is a breach of XML syntax.
type Fault struct {
	At    int
	Cause string
}

type tokenKind int

const (
	textToken  tokenKind = iota
	openToken            // <a>
	closeToken           // </a>
	emptyToken           // <a/>
	otherToken           // a comment, declaration or processing instruction
)

type token struct {
	kind       tokenKind
	name       string
	attrs      []Attr
	start, end int
}

// next reads the token that starts at i.
func (p *Parser) next(i int) token {
	src := p.src
	if src[i] != '<' {
		return p.text(i, i)
	}
	if end, ok := SkipComment(src, i); ok {
		return token{kind: otherToken, start: i, end: end}
	}
	if strings.HasPrefix(src[i:], cdataOpen) {
		if n := strings.Index(src[i:], cdataClose); n >= 0 {
			return token{kind: textToken, start: i, end: i + n + len(cdataClose)}
		}
	}
	t := token{kind: openToken, start: i}
	j := i + 1
	if j < len(src) && src[j] == '/' {
		t.kind = closeToken
		j++
	}
	t.end = nameEnd(src, j)
	if t.end == j || src[j] >= '0' && src[j] <= '9' {
		p.fault(i, "a raw < must be written &lt;")
		return p.text(i, i+1)
	}
	t.name = src[j:t.end]
	p.attributes(&t)
	return t
}

const (
	cdataOpen  = "<![CDATA["
	cdataClose = "]]>"
)

func (p *Parser) text(start, from int) token {
	end := len(p.src)
	if n := strings.IndexByte(p.src[from:], '<'); n >= 0 {
		end = from + n
	}
	p.checkReferences(start, end)
	return token{kind: textToken, start: start, end: end}
}

// attributes reads the rest of a tag, from the end of its name.
func (p *Parser) attributes(t *token) {
	src, first := p.src, len(p.attrs)
	defer func() { t.attrs = p.attrs[first:len(p.attrs):len(p.attrs)] }()
	for {
		i := skipBlanks(src, t.end)
		switch {
		case i == len(src) || src[i] == '<':
			p.fault(t.start, "the tag <"+t.name+" has no closing >")
			return
		case src[i] == '>':
			t.end = i + 1
			return
		case src[i] == '/' && i+1 < len(src) && src[i+1] == '>' && t.kind == openToken:
			t.kind, t.end = emptyToken, i+2
			return
		}
		a, ok := p.attribute(i)
		if !ok {
			p.skipTag(t, i)
			return
		}
		// Beyond a few dozen, the search for a repeat would be quadratic.
		for _, b := range p.attrs[max(first, len(p.attrs)-32):] {
			if b.Name == a.Name {
				p.fault(i, "the attribute "+a.Name+" is given twice")
			}
		}
		p.attrs = append(p.attrs, a)
		t.end = a.End
	}
}

func (p *Parser) attribute(i int) (Attr, bool) {
	src := p.src
	end := nameEnd(src, i)
	j := skipBlanks(src, end)
	if end == i || j == len(src) || src[j] != '=' {
		return Attr{}, false
	}
	j = skipBlanks(src, j+1)
	if j == len(src) || src[j] != '"' && src[j] != '\'' {
		return Attr{}, false
	}
	quote := src[j]
	for k := j + 1; k < len(src) && src[k] != '<'; k++ {
		if src[k] == quote {
			p.checkReferences(j+1, k)
			return Attr{Name: src[i:end], Value: src[j+1 : k], Start: i, ValueStart: j + 1, End: k + 1}, true
		}
	}
	return Attr{}, false
}

// skipTag gives up on a tag at i, where no attribute could be read.
func (p *Parser) skipTag(t *token, i int) {
	n := strings.IndexAny(p.src[i:], "<>")
	if n < 0 || p.src[i+n] == '<' {
		p.fault(t.start, "the tag <"+t.name+" has no closing >")
		return
	}
	p.fault(i, "an attribute of <"+t.name+`> is not of the form name="value"`)
	t.end = i + n + 1
	if p.src[i+n-1] == '/' && t.kind == openToken {
		t.kind = emptyToken
	}
}

func (p *Parser) checkReferences(start, end int) {
	for i := start; ; i++ {
		n := strings.IndexByte(p.src[i:end], '&')
		if n < 0 {
			return
		}
		i += n
		if _, size := reference(p.src[i:end]); size == 0 {
			p.fault(i, "a raw & must be written &amp;")
			return
		}
	}
}

// reference decodes the character reference that s begins with; size is 0 if
// there is none. HTML's names (&eacute;) are accepted, since no DTD is read.
func reference(s string) (value string, size int) {
	end := strings.IndexByte(s[:min(len(s), 34)], ';')
	if end < 2 {
		return "", 0
	}
	if digits, ok := strings.CutPrefix(s[1:end], "#"); ok {
		base := 10
		if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
			digits, base = hex, 16
		}
		n, err := strconv.ParseInt(digits, base, 32)
		if err != nil || n < 0 || n > unicode.MaxRune {
			return "", 0
		}
		return string(rune(n)), end + 1
	}
	// A name that merely starts with a known one (&notaname;) keeps its semicolon.
	value = html.UnescapeString(s[:end+1])
	if value != ";" && strings.HasSuffix(value, ";") {
		return "", 0
	}
	return value, end + 1
}

// Unescape returns the text that an attribute value or a text node stands for.
func Unescape(s string) string {
	if inner, ok := strings.CutPrefix(s, cdataOpen); ok {
		return strings.TrimSuffix(inner, cdataClose)
	}
	if strings.IndexByte(s, '&') < 0 {
		return s
	}
	var b strings.Builder
	for i := 0; i < len(s); {
		if s[i] == '&' {
			if value, size := reference(s[i:]); size > 0 {
				b.WriteString(value)
				i += size
				continue
			}
		}
		b.WriteByte(s[i])
		i++
	}
	return b.String()
}

// SkipComment returns the end of the comment, declaration or processing
// instruction that starts at src[i].
func SkipComment(src string, i int) (end int, ok bool) {
	if i+1 >= len(src) || src[i+1] != '!' && src[i+1] != '?' || strings.HasPrefix(src[i:], cdataOpen) {
		return 0, false
	}
	if rest, ok := strings.CutPrefix(src[i:], "<!--"); ok {
		// Comments do not nest: another opening means that this one was never closed.
		if next := strings.Index(rest, "<!--"); next >= 0 {
			rest = rest[:next]
		}
		n := strings.Index(rest, "-->")
		return i + len("<!--") + n + len("-->"), n >= 0
	}
	n := strings.IndexAny(src[i+1:], "<>")
	if n < 0 {
		return 0, false
	}
	end = i + 1 + n
	if src[end] == '>' {
		return end + 1, true
	}
	return end, strings.HasPrefix(src[i:], "<!DOCTYPE")
}

func isBlank(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func skipBlanks(src string, i int) int {
	for i < len(src) && isBlank(src[i]) {
		i++
	}
	return i
}

var nameByte = func() (is [256]bool) {
	for c := range is {
		is[c] = c >= 0x80 || unicode.IsLetter(rune(c)) || unicode.IsDigit(rune(c)) || strings.ContainsRune("_-.:+", rune(c))
	}
	return is
}()

func nameEnd(src string, i int) int {
	for i < len(src) && nameByte[src[i]] {
		i++
	}
	return i
}
