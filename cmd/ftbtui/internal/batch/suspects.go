package batch

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// suspectLine holds the fields of a line of JSON.
type suspectLine struct {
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
	if err := w.ParseAll(ctx, func(done, of int) { meter.reach(float64(done) / float64(max(of, 1))) }); err != nil {
		return err
	}
	var progress workspace.SuspectProgress
	suspects, err := w.Suspects(ctx, &progress)
	if err != nil {
		return err
	}
	for _, n := range w.Notices() {
		warn(n.Text)
	}
	b := bufio.NewWriter(out)
	encoder := jsonLines(b)
	for _, s := range suspects {
		if e := s.Entry; asJSON {
			_ = encoder.Encode(suspectLine{e.ID, math.Round(100*s.Score) / 100, s.Reason()}) // Flush reports it
		} else {
			b.WriteString(text.Printable(fmt.Sprintf("%s:%d: %.1f: %s: %s", e.File.Path, e.LineOf(s.Fix.Place(e.Tree)), s.Score, e.ID, s.Reason())) + "\n")
		}
	}
	if err := b.Flush(); err != nil {
		return err
	}
	warn(text.Count(len(suspects), "suspect") + " in " + text.Count(int(progress.Examined.Load()), "sentence"))
	return nil
}
