package corpus

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
)

// An extent is where a node stands in its sentence's source.
type extent struct {
	start      int
	openEnd    int // after the opening tag, or the bracket's label
	closeStart int
	end        int
	before     int // how much text before start belongs to the node
}

// An origin is a node as it was read, with the layout around it.
type origin struct {
	extent
	was     *Tree
	parent  *origin
	first   bool   // among its sisters
	lead    string // from the previous sister, or from the parent's opening
	closing string // from the last child to the node's closing
}

// A speller writes the nodes of a format in which they nest. Each method gets
// the node's origin, or nil if it is new, and returns the source's own bytes
// where nothing has changed.
type speller interface {
	leaf(t *Tree, o *origin, inCompound bool) string
	open(t *Tree, o *origin, inCompound bool) string
	close(t *Tree, o *origin) string
	// lead returns the layout before a child that is new or has moved, given the
	// columns where its parent's opening starts and ends.
	lead(first bool, start, end int) string
	// closing returns the layout before the closing of a new node.
	closing(start int) string
}

// A rewriter writes an edited tree over the source of a sentence.
type rewriter struct {
	speller
	src     string
	root    *Tree // as read
	newline string
	margin  string // what precedes the sentence on its line, as blanks
	damaged bool
	origins map[int32]*origin
	out     strings.Builder
}

func newRewriter(s *Sentence) (*rewriter, error) {
	r := newReader(s.File)
	r.origins = map[int32]*origin{}
	again := &Sentence{File: s.File, Line: s.Line, Source: s.Source}
	if _, err := r.read(again); err != nil {
		return nil, err
	}
	w := &rewriter{
		src: s.Source, root: again.Tree, newline: s.File.newline, origins: r.origins,
		margin:  strings.Repeat(" ", sexpr.Column(s.File.text, s.start)),
		damaged: slices.ContainsFunc(again.Problems, func(p Problem) bool { return p.Kind == Malformed }),
	}
	w.out.WriteString(w.margin)
	w.noteLayout(again.Tree)
	return w, nil
}

func under(t *Tree) []*Tree {
	if len(t.Parts) > 0 {
		return t.Parts
	}
	return t.Children
}

func (w *rewriter) noteLayout(t *Tree) {
	o := w.origins[t.at]
	for _, c := range under(t) {
		w.noteLayout(c)
	}
	if o == nil || len(under(t)) == 0 {
		return
	}
	from := o.openEnd
	for i, c := range under(t) {
		co := w.origins[c.at]
		co.parent, co.first, co.lead = o, i == 0, w.gap(from, co.start-co.before)
		from = co.end
	}
	o.closing = w.gap(from, o.closeStart)
}

// gap returns the layout and comments between two nodes, without the stray
// closings that a damaged sentence may have there.
func (w *rewriter) gap(from, to int) string {
	gap := w.src[from:max(from, to)]
	if w.damaged && (strings.Contains(gap, "</") || strings.Contains(gap, ")")) && !strings.Contains(gap, "<!--") {
		return gap[len(strings.TrimRight(gap, " \t\r\n")):]
	}
	return gap
}

// source writes tree, and around it what surrounded the old root.
func (w *rewriter) source(tree *Tree) string {
	prefix, suffix := "", ""
	if o := w.origins[w.root.at]; o != nil {
		prefix, suffix = w.src[:o.start], w.src[o.end:]
	}
	w.out.WriteString(prefix)
	w.node(tree, 0, false)
	return w.out.String()[len(w.margin):] + suffix
}

// node writes t, whose lines have moved right by shift columns.
func (w *rewriter) node(t *Tree, shift int, inCompound bool) {
	o, children := w.origins[t.at], under(t)
	if len(children) == 0 {
		w.out.WriteString(w.leaf(t, o, inCompound))
		return
	}
	start := w.column()
	w.out.WriteString(w.open(t, o, inCompound))
	end := w.column()
	for i, c := range children {
		co, moved := w.origins[c.at], shift
		if co != nil && o != nil && co.parent == o && (co.first == (i == 0) || w.lead(true, 0, 0) == w.lead(false, 0, 0)) {
			w.out.WriteString(w.shifted(co.lead, shift))
		} else {
			w.out.WriteString(w.lead(i == 0, start, end))
			if co != nil {
				moved = w.column() - sexpr.Column(w.margin+w.src, len(w.margin)+co.start)
			}
		}
		w.node(c, moved, inCompound || len(t.Parts) > 0)
	}
	if o != nil && len(under(o.was)) > 0 && o.closeStart < o.end {
		w.out.WriteString(w.shifted(o.closing, shift))
	} else {
		w.out.WriteString(w.closing(start))
	}
	w.out.WriteString(w.close(t, o))
}

func (w *rewriter) column() int { return sexpr.Column(w.out.String(), w.out.Len()) }

// shifted moves the indentation with which gap ends.
func (w *rewriter) shifted(gap string, shift int) string {
	line := strings.LastIndexAny(gap, "\r\n") + 1
	if shift == 0 || line == 0 || strings.TrimSpace(gap[line:]) != "" {
		return gap
	}
	return gap[:line] + w.indentation(sexpr.Column(gap, len(gap))+shift)
}

// indentation reaches a column with tabs if the sentence does.
func (w *rewriter) indentation(column int) string {
	column = max(column, 0)
	if strings.Contains(w.src, "\n\t") {
		return strings.Repeat("\t", column/8) + strings.Repeat(" ", column%8)
	}
	return strings.Repeat(" ", column)
}

func (w *rewriter) multiline() bool { return strings.ContainsAny(w.src, "\r\n") }
