package ui

import (
	"slices"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// BenchmarkLatency times keys at 160×45 in colour, from the key to the finished
// frame, on a corpus of the FTB's size while its models are trained and run.
func BenchmarkLatency(b *testing.B) {
	testenv.Isolate(b)
	defer tuneRuntime()()
	u := start(b, Options{Paths: []string{testenv.LargeCorpus(b, 1)}})
	u.app.theme = draw.NewTheme(termenv.ANSI256, true, draw.DefaultPalette())
	u.send(tea.WindowSizeMsg{Width: 160, Height: 45})
	measure := func(name string, steps ...func()) {
		b.Run(name, func(b *testing.B) {
			var times []time.Duration
			for b.Loop() {
				start := time.Now()
				steps[len(times)%len(steps)]()
				times = append(times, time.Since(start))
			}
			slices.Sort(times)
			b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "ms-p99")
		})
	}
	key := func(name string) func() { return func() { u.press(name) } }
	filter := func(text string) func() {
		return func() {
			u.app.list.setFilter(u.app, text)
			u.send(nil).until("the rows", func() bool { return !u.app.list.search.running() })
		}
	}
	measure("list", key("pgdown"), key("j"), key("j"), key("G"), key("g"))
	measure("filter", filter("president"), filter("de la"), filter("e"), filter("gouvrenement"), filter("zzzzzz"))
	u.filter("len>55").press("enter").until("parses", func() bool { return !slices.Contains(u.app.compare.entry.Parses, nil) })
	measure("compare", key("n"), key("j"), key("h"), key("tab"))
}
