package sexpr

import (
	"iter"
	"strings"
)

// A Piece is a stretch of a file: a tree, or stray text between two.
type Piece struct {
	Start, End int
	Stray      bool
}

// Split cuts src into trees. Counting brackets alone would let one damaged tree
// swallow all that follow, so a tree also ends where the layout shows that
// another begins. Comments are passed over.
func Split(src string) iter.Seq[Piece] {
	return func(yield func(Piece) bool) {
		s := splitter{src: src, indented: indentsSubtrees(src)}
		for i := s.skip(0); i < len(src); i = s.skip(i) {
			p := Piece{Start: i}
			if src[i] == '(' {
				p.End = s.treeEnd(i)
			} else {
				p.End, p.Stray = s.textEnd(i)
			}
			if !yield(p) {
				return
			}
			i = p.End
		}
	}
}

type splitter struct {
	src      string
	indented bool // only a tree's first bracket stands in the left margin
}

// indentsSubtrees tells the usual layouts from the one that starts every
// bracket of a tree in the margin, where the margin says nothing.
func indentsSubtrees(src string) bool {
	balanced, all, total := 0, 0, 0
	for chunk := range strings.SplitSeq(src, "\n(") {
		depth := Balance(chunk)
		all++
		if all > 1 {
			depth++
		}
		total += depth
		if depth == 0 {
			balanced++
		}
	}
	return total != 0 || 4*balanced >= 3*all
}

// IsComment reports whether a line outside a tree is a comment.
func IsComment(line string) bool {
	for _, mark := range [...]string{"#", "%", ";", "//", "*x*", "/*", "/~*", "<"} {
		if strings.HasPrefix(line, mark) {
			return true
		}
	}
	return false
}

// skip passes over blanks and comments.
func (s splitter) skip(i int) int {
	for {
		i = len(s.src) - len(strings.TrimLeft(s.src[i:], " \t\r\n\v\f\ufeff\u00a0\x1a\x00"))
		rest := s.src[i:]
		if !IsComment(rest) {
			return i
		}
		end := lineEnd(s.src, i)
		// CorpusSearch writes blocks.
		for _, block := range [...][2]string{{"/*", "*/"}, {"/~*", "*~/"}} {
			if after, ok := strings.CutPrefix(rest, block[0]); ok {
				after, _, _ = strings.Cut(after, "\n"+block[0])
				if n := strings.Index(after, block[1]); n >= 0 {
					end = i + len(block[0]) + n + len(block[1])
				}
			}
		}
		i = end
	}
}

// textEnd deals with a line that does not start with a bracket: a title, an
// identifier before a tree, or a tree that has lost its first bracket.
func (s splitter) textEnd(i int) (end int, stray bool) {
	end = lineEnd(s.src, i)
	line := s.src[i:end]
	switch first := strings.IndexByte(line, '('); {
	case first < 0:
		return end, true
	case LooksLikeTree(line[first:]) && Balance(line) >= 0:
		return i + first, true
	case strings.Contains(line, "))") || strings.Contains(line, ") ("):
		return s.trimEnd(i, s.boundary(i)), false
	}
	return end, true
}

// LooksLikeTree reports whether s starts with a bracket inside a bracket.
func LooksLikeTree(s string) bool {
	if !strings.HasPrefix(s, "(") {
		return false
	}
	return strings.HasPrefix(s[skipBlanks(s, atomEnd(s, skipBlanks(s, 1))):], "(")
}

func (s splitter) treeEnd(start int) int {
	margin, depth := s.margin(start), 0
	for i := start; i < len(s.src); i++ {
		change := step(s.src, i)
		if change > 0 && depth > 0 && s.startsTree(i, start, margin) {
			return s.trimEnd(start, i)
		}
		depth += change
		if depth == 0 {
			return s.extend(start, i+1)
		}
	}
	return s.trimEnd(start, len(s.src))
}

// extend returns the true end of a tree whose brackets balance at end: further
// on, if a bracket too many closed it early.
func (s splitter) extend(start, end int) int {
	next := skipBlanks(s.src, end)
	if next == len(s.src) {
		return end
	}
	margin := s.margin(start)
	at := indent(s.src, next)
	if s.src[next] != ')' {
		if at >= 0 && at <= margin || IsComment(s.src[next:]) || s.src[next] == '(' && isRoot(labelAt(s.src, next)) {
			return end
		}
	}
	// Without wrappers, a line of many trees would be searched once for each.
	if s.src[next] == '(' && labelAt(s.src, next) == labelAt(s.src, start) {
		return end
	}
	if far := s.trimEnd(start, s.boundary(start)); far > end && Balance(s.src[end:far]) < 0 {
		return far
	}
	return end
}

// boundary returns the start of the tree after the one at start.
func (s splitter) boundary(start int) int {
	margin := s.margin(start)
	for i := start + 1; i < len(s.src); i++ {
		if step(s.src, i) > 0 && s.startsTree(i, start, margin) {
			return i
		}
	}
	return len(s.src)
}

func (s splitter) margin(start int) int { return max(0, indent(s.src, start)) }

// startsTree reports whether the bracket at i begins a new tree, whatever is
// still open of the one at start.
func (s splitter) startsTree(i, start, margin int) bool {
	at := indent(s.src, i)
	if at < 0 && !strings.HasPrefix(s.src[i:], "( (") && !strings.HasPrefix(s.src[i:], "((") {
		return false
	}
	before := strings.TrimRight(s.src[start:i], " \t\r\n")
	label := labelAt(s.src, i)
	if label == "" && strings.HasSuffix(before, ")") && LooksLikeTree(s.src[i:]) {
		// Within a line, "((" is more often a slip of the finger.
		inner := labelAt(s.src, skipBlanks(s.src, i+1))
		if at == 0 || s.src[start] == '(' && inner == labelAt(s.src, skipBlanks(s.src, start+1)) && isRoot(inner) {
			return true
		}
	}
	if at < 0 || at > margin || len(before) <= len("(VROOT") && IsWrapper(strings.TrimPrefix(before, "(")) && label != "" {
		return false
	}
	if s.src[start] == '(' && isRoot(labelAt(s.src, start)) {
		return isRoot(label)
	}
	return s.indented
}

func isRoot(label string) bool { return IsWrapper(label) || label == "SENT" }

func labelAt(src string, i int) string {
	if i >= len(src) {
		return ""
	}
	return src[i+1 : atomEnd(src, i+1)]
}

// trimEnd takes blank and comment lines off the end of a damaged tree.
func (s splitter) trimEnd(start, end int) int {
	for {
		tree := strings.TrimRight(s.src[start:end], " \t\r\n\ufeff\x1a")
		line := strings.LastIndexAny(tree, "\r\n") + 1
		if line == 0 || !IsComment(tree[line:]) {
			return start + max(1, len(tree))
		}
		end = start + line
	}
}

func lineEnd(src string, i int) int {
	if n := strings.IndexAny(src[i:], "\r\n"); n >= 0 {
		return i + n
	}
	return len(src)
}
