package share

import (
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
)

// A layout places the trees of a figure over the same words, in pixels. Each label
// stays within its own words and above all that it holds, so nothing can overlap.
type layout struct {
	edges []int // where each word starts, and the last ends
	x     map[*compare.Node]int
	level map[*compare.Node]int // 0 for a tag
}

const (
	fontSize = 14
	wordGap  = 10
)

func newLayout(f Figure) layout {
	l := layout{edges: []int{0}, x: map[*compare.Node]int{}, level: map[*compare.Node]int{}}
	room := func(n *compare.Node) int { return textWidth(f.markedLabel(n)) + wordGap }
	widths := make([]int, len(f.Words))
	for i, w := range f.Words {
		widths[i] = textWidth(w) + wordGap
	}
	f.upwards(func(n *compare.Node) {
		lack := room(n)
		for _, w := range widths[n.Start:n.End] {
			lack -= w
		}
		for i := n.Start; i < n.End && lack > 0; i++ {
			share := lack / (n.End - i)
			widths[i], lack = widths[i]+share, lack-share
		}
	})
	for i, w := range widths {
		l.edges = append(l.edges, l.edges[i]+w)
	}
	f.upwards(func(n *compare.Node) {
		left, right := l.edges[n.Start], l.edges[n.End]
		x := (left + right) / 2
		if !n.IsWord() {
			x = (l.x[n.Children[0]] + l.x[n.Children[len(n.Children)-1]]) / 2
		}
		for _, child := range n.Children {
			l.level[n] = max(l.level[n], l.level[child]+1)
			// A stem that just misses a child's looks like a slip of the pen.
			if max(x-l.x[child], l.x[child]-x) < fontSize {
				x = l.x[child]
			}
		}
		l.x[n] = min(max(x, left+room(n)/2), right-room(n)/2)
	})
	return l
}

func (l layout) width() int { return l.edges[len(l.edges)-1] }

// upwards visits the nodes of every tree, each after its children.
func (f Figure) upwards(visit func(*compare.Node)) {
	for _, col := range f.Columns {
		for i := len(col.Nodes) - 1; i >= 0; i-- {
			visit(col.Nodes[i])
		}
	}
}

// textWidth is a generous guess, since the reader's machine chooses the font.
func textWidth(s string) int {
	ems := 0.0
	for _, r := range text.Printable(s) {
		switch {
		case strings.ContainsRune(" fijlrtI.,:;!'’()[]-", r):
			ems += 0.38
		case strings.ContainsRune("mwMW@%œŒæÆ", r):
			ems++
		case r > unicode.MaxLatin1:
			ems += 0.2 + 0.6*float64(draw.Width(string(r)))
		case unicode.IsUpper(r), r == '&':
			ems += 0.76
		default:
			ems += 0.6
		}
	}
	return int(ems*fontSize) + 1
}
