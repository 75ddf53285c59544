// Package sexpr reads the syntax of Penn-style brackets, with positions, and
// recovers from a bracket too many or too few.
package sexpr

import (
	"errors"
	"fmt"
	"iter"
	"strings"
)

// A Node is a bracket or an atom. Offsets count from the start of the parsed text.
type Node struct {
	Atom       bool
	Text       string // the atom, or the bracket's label
	Start      int
	LabelEnd   int
	CloseStart int // equal to End where the closing bracket is missing
	End        int
	First      *Node // first child
	Next       *Node // next sister

	last *Node
}

// Children yields the children in order.
func (n *Node) Children() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for c := n.First; c != nil && yield(c); {
			c = c.Next
		}
	}
}

// A Fault is a place where the brackets do not make a tree.
type Fault struct {
	At    int
	Cause string
}

// ErrTooDeep reports brackets nested beyond the parser's limit.
var ErrTooDeep = errors.New("nested too deep")

// A Parser parses one tree after another, reusing its memory: each call to
// Parse invalidates the results of the one before.
type Parser struct {
	MaxDepth int

	pool  []Node
	stack []*Node
}

// Parse reads src, and returns a bracket without a label that holds what it
// found. If the brackets do not balance, that is a best guess.
func (p *Parser) Parse(src string) (top *Node, fault *Fault, err error) {
	missing := Balance(src)
	switch {
	case missing == 1:
		fault = &Fault{0, "a closing bracket is missing"}
	case missing > 1:
		fault = &Fault{0, fmt.Sprintf("%d closing brackets are missing", missing)}
	case missing == -1:
		fault = &Fault{0, "a closing bracket too many, or an opening one missing"}
	case missing < -1:
		fault = &Fault{0, fmt.Sprintf("%d closing brackets too many", -missing)}
	}
	p.pool = p.pool[:0]
	top = p.alloc(Node{End: len(src), CloseStart: len(src)})
	p.stack = append(p.stack[:0], top)
	lastOpen := strings.LastIndexByte(src, '(')
	for i := skipBlanks(src, 0); i < len(src); i = skipBlanks(src, i) {
		open := p.stack[len(p.stack)-1]
		end := tokenEnd(src, i, open)
		switch {
		case end > i:
			p.add(Node{Atom: true, Text: src[i:end], Start: i, LabelEnd: end, CloseStart: end, End: end})
			i = end
		case src[i] == '(':
			for ; missing > 0 && p.endsBefore(src, i); missing-- {
				fault.At = p.abandon().Start
			}
			n := p.add(openBracket(src, i))
			p.stack = append(p.stack, n)
			if len(p.stack) > p.MaxDepth {
				return nil, nil, ErrTooDeep
			}
			i = n.LabelEnd
		case open == top || missing < 0 && i < lastOpen && p.inRoot() && (open.last == nil || !open.last.Atom):
			if fault == nil {
				fault = &Fault{Cause: "a bracket closes before it opens"}
			}
			fault.At = i
			missing++
			i++
		default:
			open.CloseStart, open.End = i, i+1
			p.stack = p.stack[:len(p.stack)-1]
			i++
		}
	}
	for len(p.stack) > 1 {
		p.abandon()
	}
	return top, fault, nil
}

func openBracket(src string, i int) Node {
	start := i + 1
	end := atomEnd(src, start)
	// "( NP (…" has a label, as "( NC chat)" has; "( chat)" has lost its own.
	if j := skipBlanks(src, start); j > start {
		if k := atomEnd(src, j); k > j && !strings.HasPrefix(src[skipBlanks(src, k):], ")") {
			start, end = j, k
		}
	}
	return Node{Text: src[start:end], Start: i, LabelEnd: end, CloseStart: end, End: end}
}

// endsBefore guesses, when a closing bracket is missing, whether the innermost
// open bracket should have ended before the one that opens at i: it already
// holds its word, or the layout puts the new bracket outside it.
func (p *Parser) endsBefore(src string, i int) bool {
	open := p.stack[len(p.stack)-1]
	if len(p.stack) == 1 || p.inRoot() || open.First == nil {
		return false
	}
	if open.First.Atom {
		return true
	}
	at := indent(src, i)
	return at > 0 && at <= Column(src, open.Start)
}

// inRoot reports whether the innermost open bracket is the tree's root or the
// wrapper around it.
func (p *Parser) inRoot() bool {
	return len(p.stack) == 2 || len(p.stack) == 3 && IsWrapper(p.stack[1].Text)
}

// IsWrapper reports whether a bracket with this label only encloses a tree.
func IsWrapper(label string) bool {
	return label == "" || label == "ROOT" || label == "TOP" || label == "VROOT"
}

func (p *Parser) abandon() *Node {
	n := p.stack[len(p.stack)-1]
	p.stack = p.stack[:len(p.stack)-1]
	if n.last != nil {
		n.CloseStart, n.End = n.last.End, n.last.End
	}
	return n
}

func (p *Parser) add(n Node) *Node {
	child, parent := p.alloc(n), p.stack[len(p.stack)-1]
	if parent.last == nil {
		parent.First = child
	} else {
		parent.last.Next = child
	}
	parent.last = child
	return child
}

func (p *Parser) alloc(n Node) *Node {
	if len(p.pool) == cap(p.pool) {
		p.pool = make([]Node, 0, max(64, 2*cap(p.pool)))
	}
	p.pool = append(p.pool, n)
	return &p.pool[len(p.pool)-1]
}

// tokenEnd returns the end of the atom at i, or i if a bracket stands there.
func tokenEnd(src string, i int, open *Node) int {
	if open.First == nil && isLiteral(src, i) {
		return i + 1
	}
	return atomEnd(src, i)
}

// isLiteral reports whether the bracket at i is a word that its writer forgot
// to escape, as in "(PONCT ()" and "(PONCT ))".
func isLiteral(src string, i int) bool {
	if i == 0 || src[i-1] != ' ' || i+1 >= len(src) || src[i+1] != ')' || src[i] != '(' && src[i] != ')' {
		return false
	}
	for _, tag := range [...]string{"(PONCT ", "(PUNC ", "(-LRB- ", "(-RRB- "} {
		if strings.HasSuffix(src[:i], tag) {
			return true
		}
	}
	return false
}

// step is the change of depth that src[i] makes.
func step(src string, i int) int {
	switch c := src[i]; {
	case c != '(' && c != ')' || isLiteral(src, i):
		return 0
	case c == '(':
		return 1
	}
	return -1
}

// Balance counts the opening brackets of src less the closing ones.
func Balance(src string) (depth int) {
	for i := range len(src) {
		depth += step(src, i)
	}
	return depth
}

func isBlank(c byte) bool { return c == ' ' || c >= '\t' && c <= '\r' }

func skipBlanks(src string, i int) int {
	for i < len(src) && isBlank(src[i]) {
		i++
	}
	return i
}

func atomEnd(src string, i int) int {
	for i < len(src) && !isBlank(src[i]) && src[i] != '(' && src[i] != ')' {
		i++
	}
	return i
}

// Column returns the screen column of src[i], with tab stops every 8.
func Column(src string, i int) (column int) {
	// No layout is wider; the bound keeps a file of one line from taking quadratic time.
	from := max(0, i-1024)
	for _, r := range src[from+strings.LastIndexAny(src[from:i], "\r\n")+1 : i] {
		switch r {
		case '\t':
			column += 8 - column%8
		case '\ufeff':
		default:
			column++
		}
	}
	return column
}

// indent returns the column of src[i] if it is the first thing on its line, or -1.
func indent(src string, i int) int {
	j := i
	for j > 0 && (src[j-1] == ' ' || src[j-1] == '\t') {
		j--
	}
	if j > 0 && src[j-1] != '\n' && src[j-1] != '\r' && !strings.HasSuffix(src[:j], "\ufeff") {
		return -1
	}
	return Column(src, i)
}
