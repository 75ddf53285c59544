// Package sexpr reads the syntax of Penn-style brackets, with positions, and
// recovers from a bracket too many or too few.
package sexpr

import (
	"fmt"
	"iter"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// A Node is a bracket or an atom. Offsets count from the start of the parsed text.
type Node struct {
	Atom       bool
	Text       string // the atom, or the bracket's label
	Start      int
	LabelEnd   int // equal to Start for an atom
	CloseStart int // equal to End if there is no closing bracket
	End        int
	First      *Node // first child
	Next       *Node // next sister

	last *Node // last child
}

// Extent returns the offsets of n.
func (n *Node) Extent() format.Extent {
	return format.Extent{Start: n.Start, OpenEnd: n.LabelEnd, CloseStart: n.CloseStart, End: n.End}
}

// Children yields the children in order.
func (n *Node) Children() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for child := n.First; child != nil; child = child.Next {
			if !yield(child) {
				return
			}
		}
	}
}

// A Parser parses one tree after another. It reuses its memory: each call to Parse
// invalidates the results of the one before. The zero value is ready to use.
type Parser struct {
	src   string
	nodes format.Pool[Node]
	open  []*Node // the top, then each bracket that is not yet closed
	fault *format.Fault
	// missing counts the closing brackets that are still to be made up for.
	// It is negative if there are too many.
	missing int
}

// Parse reads src, and returns a bracket without a label that holds what it found.
// If the brackets do not balance, the result is a best guess and the fault says why.
// The only error is format.ErrTooDeep.
func (p *Parser) Parse(src string) (top *Node, fault *format.Fault, err error) {
	top = p.reset(src)
	lastOpening := strings.LastIndexByte(src, '(')
	for i := skipBlanks(src, 0); i < len(src); i = skipBlanks(src, i) {
		atomEnd := p.atomEnd(i)
		switch {
		case atomEnd > i:
			p.addAtom(i, atomEnd)
			i = atomEnd
		case src[i] == '(':
			i = p.openBracket(i)
			if len(p.open) > format.MaxDepth {
				return nil, nil, format.ErrTooDeep
			}
		case p.isExtraClosing(i < lastOpening):
			p.skipExtraClosing(i)
			i++
		default:
			closed := p.pop()
			closed.CloseStart, closed.End = i, i+1
			i++
		}
	}
	for len(p.open) > 1 {
		p.endUnclosed()
	}
	return top, p.fault, nil
}

// reset prepares to parse src, and returns the top node.
func (p *Parser) reset(src string) *Node {
	p.src = src
	p.missing = Balance(src)
	p.fault = nil
	if p.missing != 0 {
		p.fault = &format.Fault{Cause: describeImbalance(p.missing)}
	}
	p.nodes.Reset()
	top := p.nodes.New()
	top.CloseStart, top.End = len(src), len(src)
	p.open = append(p.open[:0], top)
	return top
}

func describeImbalance(missing int) string {
	switch {
	case missing == 1:
		return "a closing bracket is missing"
	case missing > 1:
		return fmt.Sprintf("%d closing brackets are missing", missing)
	case missing == -1:
		return "a closing bracket too many, or an opening one missing"
	}
	return fmt.Sprintf("%d closing brackets too many", -missing)
}

// atomEnd returns the end of the atom at i, or i if a real bracket is there.
func (p *Parser) atomEnd(i int) int {
	if p.innermost().First == nil && isUnescapedBracket(p.src, i) {
		return i + 1
	}
	return skipAtom(p.src, i)
}

func (p *Parser) addAtom(start, end int) {
	n := p.addChild()
	n.Atom = true
	n.Text = p.src[start:end]
	n.Start, n.LabelEnd = start, start
	n.CloseStart, n.End = end, end
}

// openBracket reads the opening bracket at i, and returns the end of its label.
func (p *Parser) openBracket(i int) int {
	for p.missing > 0 && p.shouldHaveClosed(i) {
		p.fault.At = p.endUnclosed().Start
		p.missing--
	}
	labelStart, labelEnd := findLabel(p.src, i)
	n := p.addChild()
	n.Text = p.src[labelStart:labelEnd]
	n.Start, n.LabelEnd = i, labelEnd
	n.CloseStart, n.End = labelEnd, labelEnd
	p.open = append(p.open, n)
	return labelEnd
}

// findLabel returns the offsets of the label of the bracket at i. Blanks may precede
// a label, as in "( NC chat)", but the only atom of "( chat)" is a word without a label.
func findLabel(src string, i int) (start, end int) {
	start = skipBlanks(src, i+1)
	end = skipAtom(src, start)
	if start == i+1 {
		return start, end
	}
	if end == start || strings.HasPrefix(src[skipBlanks(src, end):], ")") {
		return i + 1, i + 1
	}
	return start, end
}

// shouldHaveClosed guesses whether a missing closing bracket belongs to the innermost
// open bracket, before the one that opens at i. It does if the innermost bracket already
// holds its word, or if the new bracket starts a line and is not indented further.
func (p *Parser) shouldHaveClosed(i int) bool {
	innermost := p.innermost()
	if len(p.open) == 1 || p.inRoot() || innermost.First == nil {
		return false
	}
	if innermost.First.Atom {
		return true
	}
	indent := indentAt(p.src, i)
	return indent > 0 && indent <= format.Column(p.src, innermost.Start)
}

// isExtraClosing guesses whether a closing bracket is one too many. It is if nothing
// is open, or if there are too many and it would end the root before other brackets.
func (p *Parser) isExtraClosing(moreBracketsFollow bool) bool {
	if len(p.open) == 1 {
		return true
	}
	if p.missing >= 0 || !moreBracketsFollow || !p.inRoot() {
		return false
	}
	last := p.innermost().last
	return last == nil || !last.Atom
}

func (p *Parser) skipExtraClosing(i int) {
	if p.fault == nil {
		p.fault = &format.Fault{Cause: "a bracket closes before it opens"}
	}
	p.fault.At = i
	p.missing++
}

// inRoot reports whether the innermost open bracket is the tree's root or the wrapper around it.
func (p *Parser) inRoot() bool {
	return len(p.open) == 2 || len(p.open) == 3 && format.IsWrapper(p.open[1].Text)
}

func (p *Parser) innermost() *Node { return p.open[len(p.open)-1] }

func (p *Parser) pop() *Node {
	n := p.innermost()
	p.open = p.open[:len(p.open)-1]
	return n
}

// endUnclosed ends the innermost open bracket after its last child, and returns it.
func (p *Parser) endUnclosed() *Node {
	n := p.pop()
	if n.last != nil {
		n.CloseStart, n.End = n.last.End, n.last.End
	}
	return n
}

// addChild appends a blank node to the children of the innermost open bracket.
func (p *Parser) addChild() *Node {
	child := p.nodes.New()
	parent := p.innermost()
	if parent.last == nil {
		parent.First = child
	} else {
		parent.last.Next = child
	}
	parent.last = child
	return child
}
