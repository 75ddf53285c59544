package app

import (
	"slices"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// BenchmarkLatency times keys at 160×45 in colour, from the key to the finished frame, on a corpus
// of the FTB's size while its models are trained and run.
func BenchmarkLatency(b *testing.B) {
	testenv.Isolate(b)
	defer tuneRuntime()()
	u := start(b, workspace.Options{Paths: []string{testenv.LargeCorpus(b, 1)}, Kinds: defaultKinds})
	u.app.theme = tty.NewTheme(termenv.ANSI256, true, tty.DefaultPalette())
	u.resize(160, 45)

	// measure goes round the inputs, and times step on each.
	measure := func(name string, step func(input string), inputs ...string) {
		b.Run(name, func(b *testing.B) {
			var times []time.Duration
			for b.Loop() {
				start := time.Now()
				step(inputs[len(times)%len(inputs)])
				times = append(times, time.Since(start))
			}
			slices.Sort(times)
			b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "ms-p99")
		})
	}
	press := func(key string) { u.press(key) }
	search := func(filter string) {
		u.app.sentences.SetFilter(filter)
		u.send(nil).until("the rows", func() bool { return !u.app.sentences.Searching() })
	}
	measure("list", press, "pgdown", "j", "j", "G", "g")
	measure("filter", search, "president", "de la", "e", "gouvrenement", "zzzzzz")
	u.filter("len>55").open().until("the parses", func() bool {
		return u.app.front == screen.Compare && !slices.Contains(u.app.Sentence().Parses, nil)
	})
	u.app.compare.Sync()
	measure("compare", press, "n", "j", "h", "tab")
}
