package splice

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// An Original is a sentence before an edit: its text, its tree and its layout.
type Original struct {
	Source format.Source
	Root   *format.Node
	// Malformed is set if the tags or the brackets of the text are broken.
	Malformed bool

	margin string
	places map[format.Key]place
}

// A place is a node of the original, with the gaps around it. A gap is the text
// between two nodes: blanks and comments. A new node has the zero place.
type place struct {
	node           *format.Node
	parent         *format.Node
	first          bool   // it is its parent's first child
	gapBefore      string // from the previous sister, or from the parent's opening
	gapBeforeClose string // from its last child to its own closing
}

// Read parses a sentence, and records its layout.
func Read(parse format.Parser, source format.Source) (*Original, error) {
	sentence, err := new(format.Builder).Read(parse, source)
	if err != nil {
		return nil, err
	}
	o := &Original{
		Source:    source,
		Root:      sentence.Root,
		Malformed: sentence.Problems.Has(format.Malformed),
		margin:    source.Margin(),
		places:    map[format.Key]place{},
	}
	if o.Root.Key != format.NoKey {
		o.record(place{node: o.Root})
		return o, nil
	}
	// The parser supplied a missing root, so its children have no parent in the text.
	for _, child := range o.Root.Children {
		o.record(place{node: child})
	}
	return o, nil
}

// record stores the place of a node, and those of the nodes nested in it.
func (o *Original) record(p place) {
	extent := p.node.Extent
	gapStart := extent.OpenEnd
	for i, child := range p.node.Nested() {
		gap := o.gap(gapStart, child.Extent.Start-child.Extent.Before)
		o.record(place{node: child, parent: p.node, first: i == 0, gapBefore: gap})
		gapStart = child.Extent.End
	}
	if len(p.node.Nested()) > 0 {
		p.gapBeforeClose = o.gap(gapStart, extent.CloseStart)
	}
	o.places[p.node.Key] = p
}

// gap returns the text between two offsets. If that holds a stray closing tag or
// bracket, only its final blanks are returned, so that rewriting repairs the sentence.
func (o *Original) gap(start, end int) string {
	gap := o.Source.Text[start:max(start, end)]
	if !o.Malformed || strings.Contains(gap, "<!--") {
		return gap
	}
	if strings.Contains(gap, "</") || strings.Contains(gap, ")") {
		return gap[len(strings.TrimRight(gap, " \t\r\n")):]
	}
	return gap
}

// Opening returns the text of a node's opening tag, or of its bracket and label.
func (o *Original) Opening(n *format.Node) string {
	return o.Source.Text[n.Extent.Start:n.Extent.OpenEnd]
}

// IsMultiline reports whether the sentence is written on several lines.
func (o *Original) IsMultiline() bool { return strings.ContainsAny(o.Source.Text, "\r\n") }

// NewLine returns the file's line ending, followed by indentation up to a column.
func (o *Original) NewLine(column int) string { return o.Source.Newline + o.indentation(column) }

// IndentStep returns the number of columns by which the root's first child is
// indented. It returns false if the text has no such child.
func (o *Original) IndentStep() (int, bool) {
	if len(o.Root.Children) == 0 || o.Root.Key == format.NoKey {
		return 0, false
	}
	gap := o.places[o.Root.Children[0].Key].gapBefore
	return max(0, format.Column(gap, len(gap))-len(o.margin)), true
}

// indentation returns the blanks that reach a column, with tabs if the sentence uses them.
func (o *Original) indentation(column int) string {
	column = max(column, 0)
	if strings.Contains(o.Source.Text, "\n\t") {
		return strings.Repeat("\t", column/format.TabWidth) + strings.Repeat(" ", column%format.TabWidth)
	}
	return strings.Repeat(" ", column)
}

// shiftGap adds shift columns to the indentation at the end of a gap, if there is any.
func (o *Original) shiftGap(gap string, shift int) string {
	lastLine := strings.LastIndexAny(gap, "\r\n") + 1
	if shift == 0 || lastLine == 0 || strings.TrimSpace(gap[lastLine:]) != "" {
		return gap
	}
	return gap[:lastLine] + o.indentation(format.Column(gap, len(gap))+shift)
}

// columnOf returns the column of the file at which a node of the original starts.
func (o *Original) columnOf(n *format.Node) int {
	return format.Column(o.margin+o.Source.Text, len(o.margin)+n.Extent.Start)
}
