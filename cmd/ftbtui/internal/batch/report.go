package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/share"
)

// ReportOptions are the settings of Report.
type ReportOptions struct {
	Filter string
	// Pair names the two columns that go head to head. By default they are the first two.
	Pair []string
	// Output is a file. Without one, the page goes to the writer.
	Output string
}

// Report writes the analysis of a corpus's parses as an HTML page.
func Report(ctx context.Context, out io.Writer, from Source, opts ReportOptions, warn func(string)) (err error) {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()
	pair := [2]int{0, 1}
	for i, name := range opts.Pair {
		columns := w.Parsers.Columns()
		pair[i] = slices.Index(columns, name)
		if pair[i] < 0 {
			hint := text.Suggest(name, columns)
			return fmt.Errorf("--pair %s: not one of %s%s", name, strings.Join(columns, ", "), hint)
		}
	}
	// The output is planned first, so that a bad path is refused before the long wait.
	var report share.Report
	write := func(out io.Writer) error { return report.Write(out) } //nolint:gocritic // report is set later
	export, err := w.Exports.PlanFile(ctx, opts.Output, "the report", write)
	if err != nil {
		return err
	}
	warnDiscarded(w, "left out of the report", warn)
	entries, err := Choice{Filter: opts.Filter}.parsed(ctx, w, warn)
	if err != nil {
		return err
	}
	figures := analysis.New(w.Parsers.Columns(), w.Profile).Update(entry.ForAnalysis(entries))
	report = share.NewReport(w, figures, opts.Filter, pair[0], pair[1])
	return deliver(ctx, export, out, opts.Output, false, warn)
}
