package batch

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
)

// suspectJSON is a line of suspects --json.
type suspectJSON struct {
	Sentence string  `json:"sentence"`
	Score    float64 `json:"score"`
	Reason   string  `json:"reason"`
}

// Suspects writes a line for each sentence that seems wrong, the most suspect first.
func Suspects(ctx context.Context, out io.Writer, from Source, asJSON bool, warn func(string)) (err error) {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()
	warnDiscarded(w, "not examined", warn)
	meter := newMeter("parsing", warn)
	report := func(done, total int) { meter.report(float64(done) / float64(max(total, 1))) }
	if err := w.ParseAll(ctx, report); err != nil {
		return err
	}
	var progress fixes.SuspectProgress
	suspects, err := w.Fixes.Suspects(ctx, &progress)
	if err != nil {
		return err
	}
	warnNotices(w, warn)
	b := bufio.NewWriter(out)
	encoder := jsonLines(b)
	for _, s := range suspects {
		e := s.Entry
		if asJSON {
			line := suspectJSON{Sentence: e.ID, Score: math.Round(100*s.Score) / 100, Reason: s.Reason()}
			_ = encoder.Encode(line) // Flush reports any error
		} else {
			place := fmt.Sprintf("%s:%d", e.File.Path, e.LineOf(s.Fix.Place(e.Tree)))
			line := fmt.Sprintf("%s: %.1f: %s: %s", place, s.Score, e.ID, s.Reason())
			b.WriteString(text.Printable(line) + "\n")
		}
	}
	if err := b.Flush(); err != nil {
		return err
	}
	warn(text.Count(len(suspects), "suspect") + " in " + text.Count(int(progress.Examined.Load()), "sentence"))
	return nil
}
