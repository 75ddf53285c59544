package screen

import (
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A Finding is one of the findings of a sentence.
type Finding struct {
	Entry *entry.Entry
	// Index is its place in Entry.Findings.
	Index int
}

// Get returns the finding itself.
func (f Finding) Get() check.Finding { return f.Entry.Findings[f.Index] }

// HasFinding returns the need of the actions that work on the current finding.
func HasFinding(current Current) Need {
	return func() string {
		if _, ok := current.Finding(); !ok {
			return "Nothing was found wrong in this sentence. {findings} lists the corpus's findings."
		}
		return ""
	}
}

// A Subset is a set of sentences to narrow the list to, such as those behind a figure of the analysis.
type Subset struct {
	// About says what they have in common. It follows the words "3 sentences where".
	About string
	// Sentences holds indexes of entries.
	Sentences []int
	// Errors, if set, are the errors of the parses to put the cursor on when a sentence is opened.
	Errors []query.ErrorFilter
	// Back returns to where the subset was chosen.
	Back func()
}

// A ListPosition is the place of a sentence in the list.
type ListPosition struct {
	// Row counts from 0, among Rows.
	Row, Rows int
	Filter    string
}

// Indexes returns the index of each entry.
func Indexes(entries []*entry.Entry) []int {
	indexes := make([]int, len(entries))
	for i, e := range entries {
		indexes[i] = e.Index
	}
	return indexes
}

// HasGoldStandard reports whether scores against the corpus's trees mean anything. The
// trees of the sample and of a plain text were made by models.
func HasGoldStandard(ws *workspace.Workspace) bool { return !ws.IsSample() && !ws.IsText() }

var statusMarks = [...]tty.Span{
	entry.Discarded: {Text: "⊘", Style: tty.Bad},
	entry.Flagged:   {Text: "⚑", Style: tty.Warn},
	entry.Reviewed:  {Text: "✓", Style: tty.Good},
	entry.Error:     {Text: "!", Style: tty.Bad},
	entry.Corrected: {Text: "✎", Style: tty.Good},
	entry.Warning:   {Text: "?", Style: tty.Warn},
	entry.Clean:     {Text: " ", Style: tty.Faint},
}

// StatusMark returns the one character that stands for a status.
func StatusMark(s entry.Status) tty.Span { return statusMarks[s] }

// StatusName returns the name of a status, in the colour of its mark.
func StatusName(s entry.Status) tty.Span {
	return tty.Span{Text: s.String(), Style: statusMarks[s].Style}
}

// NoteLine returns the line that shows the user's note on a sentence.
func NoteLine(e *entry.Entry) tty.Line {
	return tty.Line{{Text: "note: ", Style: tty.Faint}, {Text: e.Note, Style: tty.Accent}}
}
