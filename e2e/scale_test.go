//go:build unix

package e2e

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// peakMB ends the program, and returns the most memory that it has held.
func (term *terminal) peakMB() float64 {
	term.kill()
	usage, _ := term.cmd.ProcessState.SysUsage().(*syscall.Rusage)
	if runtime.GOOS == "darwin" {
		return float64(usage.Maxrss) / 1e6
	}
	return float64(usage.Maxrss) * 1024 / 1e6
}

// BenchmarkLargeCorpus times the start of the process until the last sentence is
// on screen, for a corpus of the FTB's size and one ten times as large.
func BenchmarkLargeCorpus(b *testing.B) {
	for _, times := range []int{1, 10} {
		b.Run(fmt.Sprint("x", times), func(b *testing.B) {
			corpus := testenv.LargeCorpus(b, times)
			var elapsed time.Duration
			var peak float64
			for b.Loop() {
				testenv.Isolate(b)
				start := time.Now()
				term := launch(b, corpus).see(` \d+ sentences`).press("G").see(` \d{5,}/\d+ `)
				elapsed += time.Since(start)
				peak = max(peak, term.peakMB())
			}
			b.ReportMetric(elapsed.Seconds()/float64(b.N), "s-to-browse")
			b.ReportMetric(peak, "MB")
		})
	}
}

// BenchmarkLargeCorpusParsed measures the same corpus until every sentence is parsed.
func BenchmarkLargeCorpusParsed(b *testing.B) {
	corpus := testenv.LargeCorpus(b, 1)
	for b.Loop() {
		testenv.Isolate(b)
		term := launch(b, corpus)
		for percent := range 10 {
			term.see(fmt.Sprintf(`parsing %d\d%%`, max(percent, 1)))
		}
		b.ReportMetric(term.see(`parsing 99%`).peakMB(), "MB")
	}
}

// BenchmarkLargeText measures the opening of a plain text of 10,000 sentences.
func BenchmarkLargeText(b *testing.B) {
	train := testenv.Data(b, "sequoia/train.mrg")
	tokens, err := exec.Command(binary, "convert", "--to", "tokens", train).Output()
	testenv.Must(b, err)
	sentences := strings.Split(strings.TrimSpace(string(tokens)), "\n")
	var text strings.Builder
	for i := range 10_000 {
		// The number keeps a repeated sentence out of the cache.
		fmt.Fprintf(&text, "En %d , %s\n\n", i, sentences[i%len(sentences)])
	}
	path := filepath.Join(b.TempDir(), "text.txt")
	testenv.Write(b, path, text.String())
	for b.Loop() {
		testenv.Isolate(b)
		term := launch(b, "--train", train, path)
		for thousands := 1; thousands < 10; thousands++ {
			term.see(fmt.Sprintf(`Parsing text.txt: %d\d{3} of`, thousands))
		}
		b.ReportMetric(term.see("▸text-1 ").peakMB(), "MB")
	}
}
