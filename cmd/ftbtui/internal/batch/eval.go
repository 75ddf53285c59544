package batch

import (
	"context"
	"io"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// EvalOptions are the settings of Eval.
type EvalOptions struct {
	Gold    string
	Tests   []string // one file of parses, or two to contrast
	Profile string
	// Params names a parameter file of EVALB, whose rules then replace the profile's.
	Params string
	// By names some of Breakdowns.
	By     []string
	Raised bool
	JSON   bool
}

// Breakdowns lists the values of --by.
var Breakdowns = []string{"label", "tag", "relation"}

// Eval scores one or two files of parses.
func Eval(ctx context.Context, out io.Writer, opts EvalOptions, warn func(string)) error {
	if opts.Params != "" {
		return evalAsEVALB(out, opts, warn)
	}
	w, err := Source{Paths: []string{opts.Gold}, Profile: opts.Profile}.open(ctx, warn)
	if err != nil {
		return err
	}
	gold := sentencesOf(w)
	p := w.Profile
	if opts.Raised {
		p = p.Raised()
	}
	warnDiscarded(w, "scored as far as they could be read", warn)
	var reports []*evalReport
	counts := make([][]score.Counts, len(opts.Tests))
	for k, path := range opts.Tests {
		test, err := openParses(ctx, gold, opts.Gold, path, warn)
		if err != nil {
			return err
		}
		diffs := make([]*score.Diff, len(gold))
		for i, g := range gold {
			diffs[i] = score.Compare(surface(g), surface(test[i]), p)
			counts[k] = append(counts[k], diffs[i].Counts)
		}
		reports = append(reports, reportOn(diffs, opts.By))
	}
	r := reports[0]
	if len(reports) == 2 {
		r.Second = reports[1]
		r.Significance = new(score.Contrast(counts[0], counts[1]))
	}
	if opts.JSON {
		return r.writeJSON(out)
	}
	_, err = io.WriteString(out, r.text(opts.Tests))
	return err
}
