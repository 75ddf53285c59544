package batch

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// CheckOptions are the settings of Check.
type CheckOptions struct {
	JSON bool
	// Only lists the kinds and severities to report. By default all are.
	Only []string
}

// ErrFindings says that Check has reported an error.
var ErrFindings = errors.New("the corpus has errors")

// findingJSON is a line of check --json.
type findingJSON struct {
	Sentence string     `json:"sentence"`
	File     string     `json:"file"`
	Line     int        `json:"line"`
	Kind     check.Kind `json:"kind"`
	Severity string     `json:"severity"`
	Message  string     `json:"message"`
}

func findingLine(e *entry.Entry, f check.Finding) string {
	line := fmt.Sprintf("%s:%d: %s: %s: %s: %s", e.File.Path, f.Line, f.Kind.Severity(), f.Kind, e.ID, f.Message)
	return text.Printable(line)
}

// Check writes a line for each finding, in the order of the corpus, and then
// their counts as a warning.
func Check(ctx context.Context, out io.Writer, from Source, opts CheckOptions, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	if err := writeFindings(out, w, opts); err != nil {
		return err
	}
	var errorCount, warningCount int
	for _, t := range w.Fixes.Tallies() {
		if !opts.wants(t.Kind) {
			continue
		}
		if t.IsError {
			errorCount += t.Findings
		} else {
			warningCount += t.Findings
		}
		sentences := text.Count(t.Sentences, "sentence")
		warn(fmt.Sprintf("%7d %-7s %-15s in %s", t.Findings, t.Kind.Severity(), t.Kind, sentences))
	}
	totals := text.Count(errorCount, "error") + " and " + text.Count(warningCount, "warning")
	sentences := text.Count(w.Sentences.Len(), "sentence")
	warn(fmt.Sprintf("%s; %d of %s discarded", totals, w.Progress().Discarded, sentences))
	if errorCount > 0 {
		return ErrFindings
	}
	return nil
}

func (o CheckOptions) wants(k check.Kind) bool {
	return len(o.Only) == 0 || slices.Contains(o.Only, string(k)) || slices.Contains(o.Only, k.Severity())
}

func writeFindings(out io.Writer, w *workspace.Workspace, opts CheckOptions) error {
	b := bufio.NewWriter(out)
	encoder := jsonLines(b)
	byLine := func(a, b check.Finding) int { return a.Line - b.Line }
	for _, e := range w.Sentences.Entries() {
		for _, f := range slices.SortedStableFunc(slices.Values(e.Findings), byLine) {
			switch {
			case !opts.wants(f.Kind):
			case opts.JSON:
				_ = encoder.Encode(findingJSON{ // Flush reports any error
					Sentence: e.ID,
					File:     text.Printable(e.File.Path),
					Line:     f.Line,
					Kind:     f.Kind,
					Severity: f.Kind.Severity(),
					Message:  f.Message,
				})
			default:
				b.WriteString(findingLine(e, f) + "\n")
			}
		}
	}
	return b.Flush()
}
