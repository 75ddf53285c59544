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
)

// CheckOptions are the settings of Check.
type CheckOptions struct {
	JSON bool
	// Only lists the kinds and severities to report. By default all are.
	Only []string
}

// ErrFindings says that Check has reported an error.
var ErrFindings = errors.New("the corpus has errors")

// finding holds the fields of a line of JSON.
type finding struct {
	Sentence string     `json:"sentence"`
	File     string     `json:"file"`
	Line     int        `json:"line"`
	Kind     check.Kind `json:"kind"`
	Severity string     `json:"severity"`
	Message  string     `json:"message"`
}

func findingLine(e *workspace.Entry, f check.Finding) string {
	return text.Printable(fmt.Sprintf("%s:%d: %s: %s: %s: %s", e.File.Path, f.Line, f.Kind.Severity(), f.Kind, e.ID, f.Message))
}

// Check writes a line for each finding, in the order of the corpus, and then
// their counts as a warning.
func Check(ctx context.Context, out io.Writer, from Source, opts CheckOptions, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	wanted := func(k check.Kind) bool {
		return len(opts.Only) == 0 || slices.Contains(opts.Only, string(k)) || slices.Contains(opts.Only, k.Severity())
	}
	b := bufio.NewWriter(out)
	encoder := jsonLines(b)
	for _, e := range w.Entries() {
		for _, f := range slices.SortedStableFunc(slices.Values(e.Findings), func(a, b check.Finding) int { return a.Line - b.Line }) {
			switch {
			case !wanted(f.Kind):
			case opts.JSON:
				_ = encoder.Encode(finding{e.ID, text.Printable(e.File.Path), f.Line, f.Kind, f.Kind.Severity(), f.Message}) // Flush reports it
			default:
				b.WriteString(findingLine(e, f) + "\n")
			}
		}
	}
	if err := b.Flush(); err != nil {
		return err
	}
	count := map[bool]int{}
	for _, t := range w.Tallies() {
		if wanted(t.Kind) {
			count[t.IsError] += t.Findings
			warn(fmt.Sprintf("%7d %-7s %-15s in %s", t.Findings, t.Kind.Severity(), t.Kind, text.Count(t.Sentences, "sentence")))
		}
	}
	warn(fmt.Sprintf("%s and %s; %d of %s discarded",
		text.Count(count[true], "error"), text.Count(count[false], "warning"), w.Progress().Discarded, text.Count(w.Len(), "sentence")))
	if count[true] > 0 {
		return ErrFindings
	}
	return nil
}
