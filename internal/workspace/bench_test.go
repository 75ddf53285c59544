package workspace_test

import (
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// BenchmarkOpenAfterAnExport opens some 20,000 sentences with no journal, and again after
// each has had an edit of its own and they have been exported in place.
func BenchmarkOpenAfterAnExport(b *testing.B) {
	brackets := func(b *testing.B) string {
		return testenv.Folder(b, map[string]string{
			"all.mrg": strings.Repeat(testenv.Read(b, testenv.Data(b, "sequoia/train.mrg")), 8),
		})
	}
	xml := func(b *testing.B) string { return testenv.LargeCorpus(b, 1) }
	for name, corpus := range map[string]func(*testing.B) string{"brackets": brackets, "xml": xml} {
		b.Run(name, func(b *testing.B) {
			testenv.Isolate(b)
			edited := workspace.Options{Paths: []string{corpus(b)}, Dir: b.TempDir()}
			bare := workspace.Options{Paths: edited.Paths, Dir: b.TempDir()}
			editAllAndExport(b, edited)
			var without, with []float64
			for b.Loop() {
				without, with = append(without, secondsToOpen(b, bare)), append(with, secondsToOpen(b, edited))
			}
			b.ReportMetric(median(without), "s-without")
			b.ReportMetric(median(with), "s-with")
			b.ReportMetric(median(with)/median(without), "times")
		})
	}
}

func editAllAndExport(b *testing.B, opts workspace.Options) {
	w, err := workspace.Open(b.Context(), opts)
	testenv.Must(b, err)
	for _, e := range w.Sentences.Entries() {
		tag := "ET"
		if e.Tree.Words()[0].Label == tag {
			tag = "I"
		}
		_, err := w.Editor.Retag(e.Index, 0, tag)
		testenv.Must(b, err)
	}
	_, err = w.Exports.InPlace()
	testenv.Must(b, err)
	testenv.Must(b, w.Close())
}

func secondsToOpen(b *testing.B, opts workspace.Options) float64 {
	runtime.GC()
	start := time.Now()
	w, err := workspace.Open(b.Context(), opts)
	seconds := time.Since(start).Seconds()
	testenv.Must(b, err)
	testenv.Must(b, w.Close())
	return seconds
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
