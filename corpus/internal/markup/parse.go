package markup

import (
	"errors"
	"iter"
	"slices"
	"strings"
)

// An Element is an element or, if it has no name, a run of text that is not
// blank. Offsets count from the start of the parsed text.
type Element struct {
	Name       string
	Attrs      []Attr
	Start      int
	OpenEnd    int // after the opening tag
	CloseStart int // of the closing tag; equal to End where there is none
	End        int
	First      *Element // first child
	Next       *Element // next sister

	last   *Element
	indent int // of the opening tag, or -1 if it does not start a line
}

// Children yields the child elements and text runs in order.
func (e *Element) Children() iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		for c := e.First; c != nil && yield(c); {
			c = c.Next
		}
	}
}

// Attr returns an attribute, or nil.
func (e *Element) Attr(name string) *Attr {
	for i := range e.Attrs {
		if e.Attrs[i].Name == name {
			return &e.Attrs[i]
		}
	}
	return nil
}

// Value returns what an attribute stands for, or "" if it is absent.
func (e *Element) Value(name string) string {
	if a := e.Attr(name); a != nil {
		return Unescape(a.Value)
	}
	return ""
}

// ErrTooDeep reports elements nested beyond the parser's limit.
var ErrTooDeep = errors.New("nested too deep")

// A Parser parses one fragment after another, reusing its memory: each call to
// Parse invalidates the results of the one before.
type Parser struct {
	MaxDepth int

	src    string
	pool   []Element
	attrs  []Attr
	stack  []*Element
	faults []Fault
}

// Parse reads src, and returns a nameless element that holds what it found.
// Where src is not well formed, the result is a best guess and faults say why.
func (p *Parser) Parse(src string) (top *Element, faults []Fault, err error) {
	top, mismatches, err := p.parse(src, false)
	if err != nil || mismatches == 0 {
		return top, p.faults, err
	}
	// Indentation shows where a lost closing tag stood, if trusting it makes
	// every other tag match.
	top, mismatches, err = p.parse(src, true)
	if err != nil || mismatches > 0 || len(p.faults) == 0 {
		top, _, err = p.parse(src, false)
	}
	return top, p.faults, err
}

func (p *Parser) parse(src string, byLayout bool) (top *Element, mismatches int, err error) {
	p.src, p.pool, p.attrs, p.faults = src, p.pool[:0], p.attrs[:0], p.faults[:0]
	top = p.alloc(Element{End: len(src), CloseStart: len(src), indent: -1})
	p.stack = append(p.stack[:0], top)
	for i := 0; i < len(src); {
		i = skipBlanks(src, i)
		if i == len(src) {
			break
		}
		t := p.next(i)
		i = t.end
		indent := -1
		if byLayout && t.kind != textToken && t.kind != otherToken {
			indent = indentAt(src, t.start)
			p.closeByLayout(t, indent)
		}
		switch t.kind {
		case textToken:
			end := t.start + len(strings.TrimRight(src[t.start:t.end], " \t\r\n"))
			p.add(Element{Start: t.start, OpenEnd: t.start, CloseStart: end, End: end})
		case openToken, emptyToken:
			e := p.add(Element{Name: t.name, Attrs: t.attrs, Start: t.start, OpenEnd: t.end, CloseStart: t.end, End: t.end, indent: indent})
			if t.kind == openToken {
				p.stack = append(p.stack, e)
				if len(p.stack) > p.MaxDepth {
					return nil, 0, ErrTooDeep
				}
			}
		case closeToken:
			mismatches += p.close(t)
		case otherToken:
		}
	}
	for len(p.stack) > 1 {
		p.abandon()
		mismatches++
	}
	return top, mismatches, nil
}

// close handles a closing tag, and counts the tags that it shows to be unmatched.
func (p *Parser) close(t token) (mismatches int) {
	for depth, e := range slices.Backward(p.stack) {
		if e.Name != t.name {
			continue
		}
		for ; len(p.stack) > depth+1; mismatches++ {
			p.abandon()
		}
		e.CloseStart, e.End = t.start, t.end
		p.stack = p.stack[:depth]
		return mismatches
	}
	p.fault(t.start, "</"+t.name+"> closes nothing")
	return 1
}

// closeByLayout closes the elements that t, by its indentation, lies outside of.
// The outermost is spared: its children are often not indented.
func (p *Parser) closeByLayout(t token, indent int) {
	for len(p.stack) > 2 {
		e := p.stack[len(p.stack)-1]
		closesIt := t.kind == closeToken && t.name == e.Name
		holdsText := e.First != nil && e.First == e.last && e.First.Name == "" && !closesIt
		outside := indent >= 0 && (indent < e.indent || indent == e.indent && !closesIt)
		if !holdsText && !outside {
			return
		}
		p.abandon()
	}
}

// abandon ends the innermost open element, which has no closing tag.
func (p *Parser) abandon() {
	e := p.stack[len(p.stack)-1]
	p.stack = p.stack[:len(p.stack)-1]
	if e.last != nil {
		e.CloseStart, e.End = e.last.End, e.last.End
	}
	p.fault(e.Start, "<"+e.Name+"> is never closed")
}

func (p *Parser) add(e Element) *Element {
	child, parent := p.alloc(e), p.stack[len(p.stack)-1]
	if parent.last == nil {
		parent.First = child
	} else {
		parent.last.Next = child
	}
	parent.last = child
	return child
}

func (p *Parser) alloc(e Element) *Element {
	if len(p.pool) == cap(p.pool) {
		p.pool = make([]Element, 0, max(64, 2*cap(p.pool)))
	}
	p.pool = append(p.pool, e)
	return &p.pool[len(p.pool)-1]
}

// maxFaults keeps the report on a hopeless fragment short.
const maxFaults = 20

func (p *Parser) fault(at int, cause string) {
	if len(p.faults) < maxFaults {
		p.faults = append(p.faults, Fault{at, cause})
	}
}

func indentAt(src string, i int) int {
	before := strings.TrimRight(src[:i], " \t")
	if !strings.HasSuffix(before, "\n") && !strings.HasSuffix(before, "\r") {
		return -1
	}
	return i - len(before)
}
