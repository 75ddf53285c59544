package markup

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	textToken        tokenKind = iota
	openToken                  // <a>
	closeToken                 // </a>
	selfClosingToken           // <a/>
	commentToken               // also a declaration or a processing instruction
)

type token struct {
	kind       tokenKind
	name       string
	attrs      []Attr
	start, end int
}

func (t token) isTag() bool { return t.kind != textToken && t.kind != commentToken }

const (
	cdataOpen    = "<![CDATA["
	cdataClose   = "]]>"
	commentOpen  = "<!--"
	commentClose = "-->"
)

// scan reads the token that starts at i.
func (p *Parser) scan(i int) token {
	src := p.src
	if src[i] != '<' {
		return p.scanText(i)
	}
	if end, ok := skipComment(src, i); ok {
		return token{kind: commentToken, start: i, end: end}
	}
	if strings.HasPrefix(src[i:], cdataOpen) {
		if n := strings.Index(src[i:], cdataClose); n >= 0 {
			return token{kind: textToken, start: i, end: i + n + len(cdataClose)}
		}
	}

	t := token{kind: openToken, start: i}
	nameStart := i + 1
	if nameStart < len(src) && src[nameStart] == '/' {
		t.kind = closeToken
		nameStart++
	}
	t.end = nameEnd(src, nameStart)
	t.name = src[nameStart:t.end]
	if t.name == "" || '0' <= t.name[0] && t.name[0] <= '9' {
		p.fault(i, "a raw < must be written &lt;")
		return p.scanText(i)
	}
	firstAttr := len(p.attrs)
	p.scanRestOfTag(&t)
	t.attrs = slices.Clip(p.attrs[firstAttr:])
	return t
}

// scanText reads the byte at start, whatever it is, and all that follows up to the next <.
func (p *Parser) scanText(start int) token {
	end := len(p.src)
	if n := strings.IndexByte(p.src[start+1:], '<'); n >= 0 {
		end = start + 1 + n
	}
	p.checkReferences(start, end)
	return token{kind: textToken, start: start, end: end}
}

// scanRestOfTag moves t.end from the end of the tag's name to the end of the tag,
// and appends its attributes to p.attrs.
func (p *Parser) scanRestOfTag(t *token) {
	// An attribute is compared with only so many before it, to avoid quadratic time.
	const maxCompared = 32
	src := p.src
	firstAttr := len(p.attrs)
	for {
		i := skipBlanks(src, t.end)
		switch {
		case i == len(src) || src[i] == '<':
			p.faultUnfinishedTag(t)
			return
		case src[i] == '>':
			t.end = i + 1
			return
		case t.kind == openToken && strings.HasPrefix(src[i:], "/>"):
			t.kind = selfClosingToken
			t.end = i + len("/>")
			return
		}
		attr, ok := p.scanAttribute(i)
		if !ok {
			p.skipRestOfTag(t, i)
			return
		}
		for _, earlier := range p.attrs[max(firstAttr, len(p.attrs)-maxCompared):] {
			if earlier.Name == attr.Name {
				p.fault(i, "the attribute "+attr.Name+" is given twice")
			}
		}
		p.attrs = append(p.attrs, attr)
		t.end = attr.End
	}
}

// scanAttribute reads name="value" at start. It returns false if something else is there.
func (p *Parser) scanAttribute(start int) (Attr, bool) {
	src := p.src
	name := src[start:nameEnd(src, start)]
	equals := skipBlanks(src, start+len(name))
	if name == "" || equals == len(src) || src[equals] != '=' {
		return Attr{}, false
	}
	quote := skipBlanks(src, equals+1)
	if quote == len(src) || src[quote] != '"' && src[quote] != '\'' {
		return Attr{}, false
	}
	valueStart := quote + 1
	mark := src[quote]
	for i := valueStart; i < len(src) && src[i] != '<'; i++ {
		if src[i] == mark {
			p.checkReferences(valueStart, i)
			return Attr{Name: name, Value: src[valueStart:i], Start: start, ValueStart: valueStart, End: i + 1}, true
		}
	}
	return Attr{}, false
}

// skipRestOfTag moves t.end to the end of a tag in which no attribute could be read at i.
func (p *Parser) skipRestOfTag(t *token, i int) {
	n := strings.IndexAny(p.src[i:], "<>")
	if n < 0 || p.src[i+n] == '<' {
		p.faultUnfinishedTag(t)
		return
	}
	p.fault(i, "an attribute of <"+t.name+`> is not of the form name="value"`)
	t.end = i + n + 1
	if t.kind == openToken && strings.HasSuffix(p.src[:t.end], "/>") {
		t.kind = selfClosingToken
	}
}

func (p *Parser) faultUnfinishedTag(t *token) {
	p.fault(t.start, "the tag <"+t.name+" has no closing >")
}

// checkReferences records a fault for the first & between two offsets that starts no character reference.
func (p *Parser) checkReferences(start, end int) {
	for i := start; ; i++ {
		n := strings.IndexByte(p.src[i:end], '&')
		if n < 0 {
			return
		}
		i += n
		if _, size := decodeReference(p.src[i:end]); size == 0 {
			p.fault(i, "a raw & must be written &amp;")
			return
		}
	}
}

// skipComment returns the end of the comment, declaration or processing instruction
// that starts at src[i]. It returns false if there is none, or if it is never closed.
func skipComment(src string, i int) (end int, ok bool) {
	if i+1 >= len(src) || src[i+1] != '!' && src[i+1] != '?' || strings.HasPrefix(src[i:], cdataOpen) {
		return 0, false
	}
	if body, ok := strings.CutPrefix(src[i:], commentOpen); ok {
		// Comments do not nest, so another opening means that this one was never closed.
		body, _, _ = strings.Cut(body, commentOpen)
		n := strings.Index(body, commentClose)
		return i + len(commentOpen) + n + len(commentClose), n >= 0
	}
	n := strings.IndexAny(src[i+1:], "<>")
	if n < 0 {
		return 0, false
	}
	end = i + 1 + n
	if src[end] == '>' {
		return end + 1, true
	}
	// A DOCTYPE may hold other declarations, which are then skipped one by one.
	return end, strings.HasPrefix(src[i:], "<!DOCTYPE")
}

const blanks = " \t\r\n"

func isBlank(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func skipBlanks(src string, i int) int {
	for i < len(src) && isBlank(src[i]) {
		i++
	}
	return i
}

// isNameByte tells which bytes may occur in the name of an element or an attribute.
var isNameByte = func() (table [256]bool) {
	for i := range table {
		r := rune(i)
		table[i] = r >= utf8.RuneSelf || unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_-.:+", r)
	}
	return table
}()

// nameEnd returns the end of the name that starts at i, or i if there is none.
func nameEnd(src string, i int) int {
	for i < len(src) && isNameByte[src[i]] {
		i++
	}
	return i
}
