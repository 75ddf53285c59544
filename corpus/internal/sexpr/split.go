package sexpr

import (
	"iter"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// Split cuts src into trees and stray text, and skips comments. Counting brackets
// alone would let one damaged tree swallow all that follow, so a tree also ends
// where the layout shows that another begins.
func Split(src string) iter.Seq[format.Piece] {
	return func(yield func(format.Piece) bool) {
		s := splitter{src: src, indented: indentsSubtrees(src)}
		for i := s.skipComments(0); i < len(src); i = s.skipComments(i) {
			piece := format.Piece{Start: i}
			if src[i] == '(' {
				piece.End = s.treeEnd(i)
			} else {
				piece.End, piece.Stray = s.textEnd(i)
			}
			if !yield(piece) {
				return
			}
			i = piece.End
		}
	}
}

type splitter struct {
	src string
	// indented is set if a bracket at the start of a line always starts a tree.
	indented bool
}

// indentsSubtrees reports whether a bracket at the start of a line can be taken to start a tree.
// It cannot if the file is balanced, and yet cutting it there leaves many pieces unbalanced.
func indentsSubtrees(src string) bool {
	var pieces, balancedPieces, fileBalance int
	for piece := range strings.SplitSeq(src, "\n(") {
		balance := Balance(piece)
		if pieces > 0 {
			balance++ // for the bracket in the separator
		}
		pieces++
		fileBalance += balance
		if balance == 0 {
			balancedPieces++
		}
	}
	return fileBalance != 0 || 4*balancedPieces >= 3*pieces
}

// skipComments returns the first offset from i on that is in neither blanks nor a comment.
func (s splitter) skipComments(i int) int {
	const ignored = " \t\r\n\v\f\ufeff\u00a0\x1a\x00"
	for {
		rest := strings.TrimLeft(s.src[i:], ignored)
		i = len(s.src) - len(rest)
		if !IsComment(rest) {
			return i
		}
		i += commentLength(rest)
	}
}

// blockComments are the two kinds that CorpusSearch writes.
var blockComments = [...]struct{ open, close string }{{"/*", "*/"}, {"/~*", "*~/"}}

// commentLength returns the length of the comment that s starts with. A block comment
// that is not closed before the next one opens ends with its line, as other comments do.
func commentLength(s string) int {
	for _, block := range blockComments {
		body, ok := strings.CutPrefix(s, block.open)
		if !ok {
			continue
		}
		body, _, _ = strings.Cut(body, "\n"+block.open)
		if n := strings.Index(body, block.close); n >= 0 {
			return len(block.open) + n + len(block.close)
		}
	}
	return lineEnd(s, 0)
}

// textEnd returns the end of a piece that does not start with a bracket. The piece is
// stray if it is a title or an identifier, and not if it is a tree that lacks its first bracket.
func (s splitter) textEnd(start int) (end int, stray bool) {
	end = lineEnd(s.src, start)
	line := s.src[start:end]
	bracket := strings.IndexByte(line, '(')
	switch {
	case bracket < 0:
		return end, true
	case LooksLikeTree(line[bracket:]) && Balance(line) >= 0:
		return start + bracket, true
	case strings.Contains(line, "))") || strings.Contains(line, ") ("):
		return s.trimEnd(start, s.nextTree(start)), false
	}
	return end, true
}

// treeEnd returns the end of the tree whose first bracket is at start.
func (s splitter) treeEnd(start int) int {
	margin := s.margin(start)
	depth := 0
	for i := start; i < len(s.src); i++ {
		if !isBracket(s.src[i]) {
			continue
		}
		change := depthChange(s.src, i)
		if change > 0 && depth > 0 && s.startsTree(i, start, margin) {
			return s.trimEnd(start, i)
		}
		depth += change
		if depth == 0 {
			return s.extendIfClosedEarly(start, i+1)
		}
	}
	return s.trimEnd(start, len(s.src))
}

// extendIfClosedEarly returns the true end of a tree whose brackets balance at end.
// That is further on if an extra closing bracket ended the tree too soon.
func (s splitter) extendIfClosedEarly(start, end int) int {
	next := skipBlanks(s.src, end)
	if next == len(s.src) || s.src[next] != ')' && s.startsPiece(next, start) {
		return end
	}
	laterEnd := s.trimEnd(start, s.nextTree(start))
	if laterEnd > end && Balance(s.src[end:laterEnd]) < 0 {
		return laterEnd
	}
	return end
}

// startsPiece reports whether the text at i is clearly no part of the balanced tree at treeStart.
func (s splitter) startsPiece(i, treeStart int) bool {
	indent := indentAt(s.src, i)
	if indent != noIndent && indent <= s.margin(treeStart) || IsComment(s.src[i:]) {
		return true
	}
	if s.src[i] != '(' {
		return false
	}
	// Without the second test, a line of many trees with no wrapper would take quadratic time.
	label := labelAt(s.src, i)
	return isRootLabel(label) || label == labelAt(s.src, treeStart)
}

// nextTree returns the start of the tree after the one at start, judging by the layout alone.
func (s splitter) nextTree(start int) int {
	margin := s.margin(start)
	for i := start + 1; i < len(s.src); i++ {
		if s.src[i] == '(' && depthChange(s.src, i) > 0 && s.startsTree(i, start, margin) {
			return i
		}
	}
	return len(s.src)
}

// margin returns the indentation of the tree at start, or 0 if it is not first on its line.
func (s splitter) margin(start int) int { return max(0, indentAt(s.src, start)) }

// startsTree reports whether the bracket at i starts a new tree, even if the tree at
// treeStart, which has the given margin, is not yet closed.
func (s splitter) startsTree(i, treeStart, margin int) bool {
	indent := indentAt(s.src, i)
	if indent == noIndent && !strings.HasPrefix(s.src[i:], "( (") && !strings.HasPrefix(s.src[i:], "((") {
		return false
	}
	before := strings.TrimRight(s.src[treeStart:i], " \t\r\n")
	label := labelAt(s.src, i)
	isWrapper := label == "" && strings.HasSuffix(before, ")") && LooksLikeTree(s.src[i:])
	// Inside a line, "((" is often a typing error. It is a wrapper only around a root like the last one.
	if isWrapper && (indent == 0 || s.wrapsSameRoot(i, treeStart)) {
		return true
	}
	if indent == noIndent || indent > margin {
		return false
	}
	// A wrapper may have a line to itself, with the root below it in the margin.
	if label != "" && isWrapperOpening(before) {
		return false
	}
	if s.src[treeStart] == '(' && isRootLabel(labelAt(s.src, treeStart)) {
		return isRootLabel(label)
	}
	return s.indented
}

// wrapsSameRoot reports whether the wrappers at i and at treeStart hold roots with the same label.
func (s splitter) wrapsSameRoot(i, treeStart int) bool {
	if s.src[treeStart] != '(' {
		return false
	}
	root := labelAt(s.src, skipBlanks(s.src, i+1))
	return isRootLabel(root) && root == labelAt(s.src, skipBlanks(s.src, treeStart+1))
}

// isWrapperOpening reports whether s is only the bracket and the label of a wrapper.
func isWrapperOpening(s string) bool { return format.IsWrapper(strings.TrimPrefix(s, "(")) }

func isRootLabel(label string) bool { return format.IsWrapper(label) || label == "SENT" }

// trimEnd returns the end of a damaged tree, without the blank lines and comments that follow it.
func (s splitter) trimEnd(start, end int) int {
	for {
		tree := strings.TrimRight(s.src[start:end], " \t\r\n\ufeff\x1a")
		lastLine := strings.LastIndexAny(tree, "\r\n") + 1
		if lastLine == 0 || !IsComment(tree[lastLine:]) {
			return start + max(1, len(tree))
		}
		end = start + lastLine
	}
}
