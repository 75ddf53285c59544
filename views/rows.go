package views

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/grid"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// Rows lays the scene out with one word a row and the trees side by side, under a line of
// headings. The width is the most cells that a line may take; 0 or less sets no limit.
//
// If the trees do not fit, it draws compact branches, then shortens long words, then leaves
// out all columns but the first and the preferred one. A tree that is still too wide is cut,
// and scrolls sideways to follow the cursor.
//
// The layout scrolls only up and down: [Layout.Draw] keeps the headings on the window's first
// line, skips window.Min.Y rows of words, and ignores window.Min.X.
func (s Scene) Rows(width int) *Layout {
	sentence := newSentence(s)
	return &Layout{sentence, newRows(sentence, s.Folds, width)}
}

const (
	unlimitedWidth = 1 << 12
	headingHeight  = 1
	columnGap      = 2
	maxPadding     = 6  // the most spare room that a column is given
	minNoteWidth   = 14 // of a column that has a note instead of a tree
	minWordWidth   = 4
)

// A density is how tightly rows are drawn.
type density struct {
	compact      bool // see branches
	maxWordWidth int
}

// densities lists those to try, the most readable first.
var densities = []density{
	{compact: false, maxWordWidth: 24},
	{compact: true, maxWordWidth: 24},
	{compact: true, maxWordWidth: 13},
}

// rows is the arrangement of Scene.Rows. Each row has a gutter, with the word's number, the
// word and the reference's tag, and then a part of each tree.
type rows struct {
	*sentence
	width   int
	wordsOf []span.Span // by row; more than one word if the row is a fold
	rowOf   []int       // by word

	compact            bool
	wordX, tagX, treeX int // where the words, the tags and the first tree start
	shown              []placedColumn
}

// A placedColumn is a column with the cells that it is given.
type placedColumn struct {
	*column
	x, width  int
	treeWidth int // more than width if the tree is cut
}

func newRows(s *sentence, folds []Range, width int) *rows {
	if width <= 0 {
		width = unlimitedWidth
	}
	r := &rows{sentence: s, width: width}
	r.assignRows(s.usableFolds(folds))
	choices := [][]*column{s.columns}
	if len(s.columns) > 2 {
		choices = append(choices, []*column{s.columns[0], s.preferred})
	}
	for _, columns := range choices {
		for _, d := range densities {
			if r.arrange(columns, d) {
				return r
			}
		}
	}
	return r
}

// usableFolds returns the folds that can be drawn, as Scene.Folds describes them.
func (s *sentence) usableFolds(folds []Range) []span.Span {
	whole := span.Span{Start: 0, End: len(s.words)}
	var usable []span.Span
	for _, given := range folds {
		fold := span.Span(given)
		if fold.End-fold.Start < 2 || !whole.Holds(fold) {
			continue
		}
		if !s.crossesPhrase(fold) && !slices.ContainsFunc(usable, fold.Overlaps) {
			usable = append(usable, fold)
		}
	}
	return usable
}

func (s *sentence) crossesPhrase(words span.Span) bool {
	for _, col := range s.columns {
		for _, n := range col.nodes {
			if words.Crosses(n.words) {
				return true
			}
		}
	}
	return false
}

// assignRows gives a row to each fold, and to each word outside the folds.
func (r *rows) assignRows(folds []span.Span) {
	r.rowOf = make([]int, len(r.words))
	r.wordsOf = make([]span.Span, 0, len(r.words))
	for word := 0; word < len(r.words); {
		words := span.Span{Start: word, End: word + 1}
		if i := slices.IndexFunc(folds, words.Overlaps); i >= 0 {
			words = folds[i]
		}
		for ; word < words.End; word++ {
			r.rowOf[word] = len(r.wordsOf)
		}
		r.wordsOf = append(r.wordsOf, words)
	}
}

// arrange places the gutter and some columns, and reports whether they fit.
// If they do not, the columns share the width equally.
func (r *rows) arrange(columns []*column, d density) bool {
	r.compact = d.compact
	r.arrangeGutter(d.maxWordWidth)

	available := r.width - r.treeX - columnGap*(len(columns)-1)
	spare := available
	r.shown = r.shown[:0]
	for _, col := range columns {
		placed := r.measure(col)
		r.shown = append(r.shown, placed)
		spare -= placed.width
	}

	fits := spare >= 0
	x := r.treeX
	for i := range r.shown {
		col := &r.shown[i]
		if fits {
			col.width += min(spare/len(columns), maxPadding)
		} else {
			col.width = available / len(columns)
		}
		col.x = x
		x += col.width + columnGap
	}
	return fits
}

func (r *rows) arrangeGutter(maxWordWidth int) {
	wordWidth := minWordWidth
	for _, words := range r.wordsOf {
		wordWidth = max(wordWidth, grid.Width(r.text(words)))
	}
	tagWidth := 0
	for _, leaf := range r.referenceLeaves() {
		tagWidth = max(tagWidth, grid.Width(leaf.label.Text))
	}
	numberWidth := len(strconv.Itoa(len(r.words)))
	r.wordX = 1 + numberWidth + 1 // the first cell is for the cursor's arrow
	r.tagX = r.wordX + min(wordWidth, maxWordWidth) + 1
	r.treeX = r.tagX + tagWidth + columnGap
}

// measure returns a column with the width that it needs.
func (r *rows) measure(col *column) placedColumn {
	placed := placedColumn{column: col}
	r.eachPiece(col, func(p piece) { placed.treeWidth = max(placed.treeWidth, p.end) })
	placed.width = max(placed.treeWidth, r.heading(col).Width())
	if col.root == nil {
		placed.width = max(placed.width, minNoteWidth)
	}
	return placed
}

// text returns some words with spaces between them.
func (r *rows) text(words span.Span) string { return strings.Join(r.words[words.Start:words.End], " ") }

// referenceLeaves returns the nodes whose tags are in the gutter, or nil if there is no reference.
func (r *rows) referenceLeaves() []*node {
	if len(r.columns) == 0 {
		return nil
	}
	return r.columns[0].leaves
}

func (r *rows) size() image.Point {
	width := r.treeX
	for _, col := range r.shown {
		width = max(width, col.x+col.width)
	}
	return image.Pt(min(width, r.width), headingHeight+len(r.wordsOf))
}

func (r *rows) shows(col *column) bool {
	return slices.ContainsFunc(r.shown, func(placed placedColumn) bool { return placed.column == col })
}

func (r *rows) place(n *node) image.Rectangle {
	y := headingHeight + r.rowOf[n.words.Start]
	area := image.Rect(r.wordX, y, r.tagX-1, y+1)
	for _, col := range r.shown {
		if col.column != n.column {
			continue
		}
		left := col.x - r.scroll(col)
		r.eachPiece(col.column, func(p piece) {
			if p.node == n {
				area = image.Rect(left+p.start, y, left+p.end, y+1)
			}
		})
	}
	return area
}

// scroll returns how many cells of a tree that is too wide are hidden on the left. It shows
// the end of the cursor's row, unless that would hide the cursor.
func (r *rows) scroll(col placedColumn) int {
	if r.cursor == nil || col.treeWidth <= col.width {
		return 0
	}
	cursorRow := r.rowOf[r.cursor.words.Start]
	wanted := 0
	limit := col.treeWidth
	r.eachPiece(col.column, func(p piece) {
		if p.row == cursorRow {
			wanted = max(wanted, p.end-col.width)
		}
		if p.node == r.cursor {
			limit = max(0, p.start-1)
		}
	})
	return min(wanted, limit)
}
