package views

import (
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/grid"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// An svgLayout places the trees of a sentence over the same words, in pixels. Each label
// stays over its own words and above its descendants, so nothing can overlap.
type svgLayout struct {
	*sentence
	edges []int         // the x at which each word's room starts, and then where the last's ends
	x     map[*node]int // the middle of each label
}

func newSVGLayout(s *sentence) *svgLayout {
	l := &svgLayout{sentence: s, edges: []int{0}, x: map[*node]int{}}
	for i, width := range l.wordWidths() {
		l.edges = append(l.edges, l.edges[i]+width)
	}
	for _, col := range s.columns {
		for _, n := range slices.Backward(col.nodes) {
			l.x[n] = l.middle(n)
		}
	}
	return l
}

// wordWidths returns the room that each word needs for itself and the labels above it.
func (l *svgLayout) wordWidths() []int {
	widths := make([]int, len(l.words))
	for i, word := range l.words {
		widths[i] = textWidth(word) + wordGap
	}
	for _, col := range l.columns {
		for _, n := range slices.Backward(col.nodes) {
			widenEvenly(widths[n.words.Start:n.words.End], l.labelWidth(n))
		}
	}
	return widths
}

// widenEvenly adds to the widths, in equal shares, until they sum to at least total.
func widenEvenly(widths []int, total int) {
	lacking := total
	for _, width := range widths {
		lacking -= width
	}
	for i := 0; i < len(widths) && lacking > 0; i++ {
		share := lacking / (len(widths) - i)
		widths[i] += share
		lacking -= share
	}
}

// middle returns the x of a node whose children are placed.
func (l *svgLayout) middle(n *node) int {
	left, right := l.edges[n.words.Start], l.edges[n.words.End]
	x := (left + right) / 2
	if !n.isWord() {
		x = (l.x[n.children[0]] + l.x[n.lastChild()]) / 2
	}
	for _, child := range n.children {
		// A stem that just misses a child's looks like a mistake, so it moves onto it.
		if distance := max(x-l.x[child], l.x[child]-x); distance < fontSize {
			x = l.x[child]
		}
	}
	half := l.labelWidth(n) / 2
	return min(max(x, left+half), right-half)
}

func (l *svgLayout) width() int { return l.edges[len(l.words)] }

// label returns the label of n, after the sign of its verdict.
func (l *svgLayout) label(n *node) string {
	return n.shownVerdict().look().svg.sign + l.unmarkedLabel(n)
}

func (l *svgLayout) labelWidth(n *node) int { return textWidth(l.label(n)) + wordGap }

// textWidth guesses the width of s in pixels. The guess is generous, since the reader's
// machine chooses the font.
func textWidth(s string) int {
	const (
		narrow = " fijlrtI.,:;!'’()[]-"
		wide   = "mwMW@%œŒæÆ"
	)
	ems := 0.0
	for _, r := range text.Printable(s) {
		switch {
		case strings.ContainsRune(narrow, r):
			ems += 0.38
		case strings.ContainsRune(wide, r):
			ems++
		case r > unicode.MaxLatin1:
			ems += 0.2 + 0.6*float64(grid.Width(string(r)))
		case unicode.IsUpper(r), r == '&':
			ems += 0.76
		default:
			ems += 0.6
		}
	}
	return int(ems*fontSize) + 1
}
