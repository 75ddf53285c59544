package markup

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// A Parser parses one fragment after another. It reuses its memory: each call to
// Parse invalidates the results of the one before. The zero value is ready to use.
type Parser struct {
	src      string
	elements format.Pool[Element]
	attrs    []Attr
	open     []*Element // the top, then each element that is not yet closed
	faults   []format.Fault
	// unmatched counts the opening and closing tags that have no partner.
	unmatched int
}

// Parse reads src, and returns a nameless element that holds what it found. If src is
// not well formed, the result is a best guess and the faults say why. The only error
// is format.ErrTooDeep.
func (p *Parser) Parse(src string) (top *Element, faults []format.Fault, err error) {
	top, err = p.parse(src, false)
	if err != nil || p.unmatched == 0 {
		return top, p.faults, err
	}
	// Indentation may show where a missing closing tag belongs. That reading is
	// kept only if it finds such a place and then matches every other tag.
	top, err = p.parse(src, true)
	if err != nil || p.unmatched > 0 || len(p.faults) == 0 {
		top, err = p.parse(src, false)
	}
	return top, p.faults, err
}

// ParseSentence parses the sentence that b is reading, and reports each fault to b.
func (p *Parser) ParseSentence(b *format.Builder) (top *Element, err error) {
	top, faults, err := p.Parse(b.Source.Text)
	for _, fault := range faults {
		b.ReportFault(fault)
	}
	return top, err
}

// IsWellFormed reports whether a fragment has no fault.
func IsWellFormed(src string) bool {
	_, faults, err := new(Parser).Parse(src)
	return err == nil && len(faults) == 0
}

func (p *Parser) parse(src string, useIndentation bool) (*Element, error) {
	top := p.reset(src)
	for i := skipBlanks(src, 0); i < len(src); {
		t := p.scan(i)
		i = skipBlanks(src, t.end)
		indent := noIndent
		if useIndentation && t.isTag() {
			indent = indentAt(src, t.start)
			p.closeByIndentation(t, indent)
		}
		switch t.kind {
		case textToken:
			p.addText(t)
		case selfClosingToken:
			p.addElement(t, indent)
		case openToken:
			p.open = append(p.open, p.addElement(t, indent))
			if len(p.open) > format.MaxDepth {
				return nil, format.ErrTooDeep
			}
		case closeToken:
			p.close(t)
		case commentToken:
		}
	}
	for len(p.open) > 1 {
		p.endUnclosed()
		p.unmatched++
	}
	return top, nil
}

// reset prepares to parse src, and returns the top element.
func (p *Parser) reset(src string) *Element {
	p.src = src
	p.elements.Reset()
	p.attrs = p.attrs[:0]
	p.faults = p.faults[:0]
	p.unmatched = 0
	top := p.elements.New()
	*top = Element{CloseStart: len(src), End: len(src), indent: noIndent}
	p.open = append(p.open[:0], top)
	return top
}

func (p *Parser) innermost() *Element { return p.open[len(p.open)-1] }

// close ends the innermost open element that has the name of a closing tag, and any inside it.
func (p *Parser) close(t token) {
	for depth, e := range slices.Backward(p.open) {
		if e.Name != t.name {
			continue
		}
		for len(p.open) > depth+1 {
			p.endUnclosed()
			p.unmatched++
		}
		e.CloseStart, e.End = t.start, t.end
		p.open = p.open[:depth]
		return
	}
	p.fault(t.start, "</"+t.name+"> closes nothing")
	p.unmatched++
}

// closeByIndentation ends the open elements that cannot contain the tag t: those that
// are indented at least as far as t, and those that hold a word. It never ends the
// outermost element, whose children are often not indented.
func (p *Parser) closeByIndentation(t token, indent int) {
	for len(p.open) > 2 {
		e := p.innermost()
		lessIndented := indent != noIndent && indent < e.indent
		if t.kind == closeToken && t.name == e.Name && !lessIndented {
			return
		}
		notDeeper := indent != noIndent && indent <= e.indent
		holdsOnlyText := e.First != nil && e.First == e.last && e.First.IsText()
		if !notDeeper && !holdsOnlyText {
			return
		}
		p.endUnclosed()
	}
}

// endUnclosed ends the innermost open element, which has no closing tag, after its last child.
func (p *Parser) endUnclosed() {
	e := p.innermost()
	p.open = p.open[:len(p.open)-1]
	if e.last != nil {
		e.CloseStart, e.End = e.last.End, e.last.End
	}
	p.addFault(format.Fault{At: e.Start, Cause: "<" + e.Name + "> is never closed", Unclosed: e.Name})
}

func (p *Parser) addText(t token) {
	end := t.start + len(strings.TrimRight(p.src[t.start:t.end], blanks))
	e := p.addChild()
	e.Start, e.OpenEnd = t.start, t.start
	e.CloseStart, e.End = end, end
}

// addElement adds the element that an opening tag starts. Until it is closed, it ends with that tag.
func (p *Parser) addElement(t token, indent int) *Element {
	e := p.addChild()
	e.Name = t.name
	e.Attrs = t.attrs
	e.Start, e.OpenEnd = t.start, t.end
	e.CloseStart, e.End = t.end, t.end
	e.indent = indent
	return e
}

// addChild appends a blank element to the children of the innermost open element.
func (p *Parser) addChild() *Element {
	child := p.elements.New()
	parent := p.innermost()
	if parent.last == nil {
		parent.First = child
	} else {
		parent.last.Next = child
	}
	parent.last = child
	return child
}

// maxFaults keeps the report on a badly damaged fragment short.
const maxFaults = 20

func (p *Parser) fault(at int, cause string) {
	p.addFault(format.Fault{At: at, Cause: cause})
}

func (p *Parser) addFault(f format.Fault) {
	if len(p.faults) < maxFaults {
		p.faults = append(p.faults, f)
	}
}

// noIndent is the indentation of a tag that is not the first thing on its line.
const noIndent = -1

// indentAt counts the blanks between the start of the line and src[i], or returns noIndent.
func indentAt(src string, i int) int {
	before := strings.TrimRight(src[:i], " \t")
	if !strings.HasSuffix(before, "\n") && !strings.HasSuffix(before, "\r") {
		return noIndent
	}
	return i - len(before)
}
