package views

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/grid"
)

// A Style says what a piece of text is, and leaves its colour to the caller. It is one role,
// joined with any highlights: StylePhrase|StyleCursor.
//
// Later releases may add roles and highlights. The highest 8 bits are free for highlights of
// the caller's own.
type Style uint32

// The roles.
const (
	StylePlain      Style = iota
	StyleFaint            // less important, such as a word's number
	StyleBranch           // the lines of a tree
	StylePhrase           // a phrase's label
	StyleTag              // a word's tag
	StyleStrong           // a heading, or the words under the cursor
	StyleAccent           // what shows where the cursor is, or a pinned label
	StyleGood             // a perfect score
	StyleWarning          // a poor score, or a caveat
	StyleBad              // a fault
	StyleCrossing         // a label with the verdict Crossing
	StyleExtra            // a label with the verdict Extra
	StyleMissing          // a label with the verdict Missing
	StyleRelabelled       // a label with the verdict Relabelled
	StyleMistagged        // a tag with the verdict Mistagged
)

// The highlights.
const (
	StyleSelected Style = 1 << (roleBits + iota) // the row that the cursor is in
	StyleCursor                                  // the label that the cursor is on
	StyleLit                                     // a lit label, or selected words
	StyleDoubtful                                // a doubtful label
)

const roleBits = 8

var styleNames = map[Style]string{
	StylePlain:      "plain",
	StyleFaint:      "faint",
	StyleBranch:     "branch",
	StylePhrase:     "phrase",
	StyleTag:        "tag",
	StyleStrong:     "strong",
	StyleAccent:     "accent",
	StyleGood:       "good",
	StyleWarning:    "warning",
	StyleBad:        "bad",
	StyleCrossing:   "crossing",
	StyleExtra:      "extra",
	StyleMissing:    "missing",
	StyleRelabelled: "relabelled",
	StyleMistagged:  "mistagged",
	StyleSelected:   "selected",
	StyleCursor:     "cursor",
	StyleLit:        "lit",
	StyleDoubtful:   "doubtful",
}

// Role returns s without its highlights.
func (s Style) Role() Style { return s & (1<<roleBits - 1) }

// String names the role and the highlights of s: "phrase+cursor".
func (s Style) String() string {
	names := []string{s.Role().name()}
	for highlight := Style(1 << roleBits); highlight != 0; highlight <<= 1 {
		if s&highlight != 0 {
			names = append(names, highlight.name())
		}
	}
	return strings.Join(names, "+")
}

// name returns the name of one role or highlight, or its number if it has none.
func (s Style) name() string {
	return cmp.Or(styleNames[s], "0x"+strconv.FormatUint(uint64(s), 16))
}

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// A Line is a line of styled text.
type Line []Span

// Width returns the number of terminal cells that l takes.
func (l Line) Width() int {
	width := 0
	for _, span := range l {
		width += grid.Width(span.Text)
	}
	return width
}

// String returns the text of l, without its styles.
func (l Line) String() string {
	var b strings.Builder
	for _, span := range l {
		b.WriteString(span.Text)
	}
	return b.String()
}
