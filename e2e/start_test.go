//go:build unix

package e2e

import (
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// BenchmarkColdStart times, from the start of the process and with an empty
// cache, the first screen of sentences and the first sentence's parses.
func BenchmarkColdStart(b *testing.B) {
	corpus := testenv.Data(b, "sequoia")
	var screen, parses time.Duration
	for b.Loop() {
		testenv.Isolate(b)
		start := time.Now()
		term := launch(b, corpus).see("▸dev-1 ")
		screen += time.Since(start)
		term.see(`▸dev-1 \d+ \d+( ✗\d+)? \d+`)
		parses += time.Since(start)
		term.kill()
	}
	b.ReportMetric(screen.Seconds()/float64(b.N), "s-to-screen")
	b.ReportMetric(parses.Seconds()/float64(b.N), "s-to-parses")
}
