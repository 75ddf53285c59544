package batch

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/evalb"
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

// Breakdowns lists what scores can be given by.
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
	gold, p := sentencesOf(w), w.Profile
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
		r.Second, r.Significance = reports[1], new(score.Contrast(counts[0], counts[1]))
	}
	if opts.JSON {
		return r.writeJSON(out)
	}
	_, err = io.WriteString(out, r.text(opts.Tests))
	return err
}

func reportOn(diffs []*score.Diff, by []string) *evalReport {
	var attachments score.Attachments
	var lengths score.Lengths
	var functions score.Counts
	for _, d := range diffs {
		functions.Add(d.Functions())
		attachments.Add(d.Attachments())
		lengths.Add(d.Counts, len(d.GoldWords))
	}
	r := &evalReport{ByLength: lengths.Measures(), Dependencies: new(attachments.Accuracy())}
	if functions.Gold > 0 && functions.Test > 0 {
		r.Functions = &rowsOf([]score.Row{{Name: "functions", Gold: functions.Gold, Test: functions.Test, Matched: functions.Matched}})[0]
	}
	if slices.Contains(by, "label") {
		r.Labels = rowsOf(score.ByLabel(diffs))
	}
	if slices.Contains(by, "tag") {
		r.Tags = rowsOf(score.ByTag(diffs))
	}
	if slices.Contains(by, "relation") {
		r.Relations = rowsOf(score.ByRelation(diffs))
	}
	return r
}

func evalAsEVALB(out io.Writer, opts EvalOptions, warn func(string)) error {
	params, err := evalb.LoadParams(opts.Params)
	if err != nil {
		return err
	}
	if opts.Raised {
		params.Delete("COORD")
	}
	gold, err := evalb.Open(opts.Gold)
	if err != nil {
		return err
	}
	var results [][]evalb.Result
	var reports []*evalReport
	var pages []string
	for _, path := range opts.Tests {
		test, err := evalb.Open(path)
		if err != nil {
			return err
		}
		scored, err := params.Score(gold, test)
		if err != nil {
			return err
		}
		warnLeftOut(path, scored, warn)
		upTo := func(limit int) score.Measures { return evalb.Sum(scored, limit).Measures() }
		reports = append(reports, &evalReport{ByLength: score.ByLength{All: upTo(math.MaxInt), Short: upTo(score.Short), Long: upTo(score.Long)}})
		results, pages = append(results, scored), append(pages, params.Report(scored))
	}
	r := reports[0]
	if len(reports) == 2 {
		r.Second, r.Significance = reports[1], new(evalb.Contrast(results[0], results[1]))
		pages = append(pages, significanceText(r.Significance, opts.Tests))
	}
	if opts.JSON {
		return r.writeJSON(out)
	}
	_, err = io.WriteString(out, strings.Join(pages, "\n"))
	return err
}

func warnLeftOut(path string, results []evalb.Result, warn func(string)) {
	for _, r := range results {
		if r.Status == evalb.Faulty {
			warn(r.Fault)
		}
	}
	if t := evalb.Sum(results, math.MaxInt); t.Faulty+t.Skipped > 0 {
		warn(fmt.Sprintf("%s: %d of %s left out of the scores: %d in error, %d with no word to score",
			path, t.Faulty+t.Skipped, text.Count(len(results), "sentence"), t.Faulty, t.Skipped))
	}
}
