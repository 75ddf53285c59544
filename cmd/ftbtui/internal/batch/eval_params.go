package batch

import (
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/evalb"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// evalAsEVALB is Eval with the rules and the report of EVALB.
func evalAsEVALB(out io.Writer, opts EvalOptions, warn func(string)) error {
	params, err := evalb.LoadParams(opts.Params)
	if err != nil {
		return err
	}
	if opts.Raised {
		// EVALB's way of scoring has no profile of its own.
		for _, label := range profile.Defaults().Roles.Coordination {
			params.Delete(label)
		}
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
		byLength := score.ByLength{All: upTo(math.MaxInt), Short: upTo(score.Short), Long: upTo(score.Long)}
		reports = append(reports, &evalReport{ByLength: byLength})
		results = append(results, scored)
		pages = append(pages, params.Report(scored))
	}
	r := reports[0]
	if len(reports) == 2 {
		r.Second = reports[1]
		r.Significance = new(evalb.Contrast(results[0], results[1]))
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
