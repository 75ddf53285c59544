package parser_test

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func BenchmarkSequoia(b *testing.B) {
	training, dev := openSplit(b, "sequoia")
	for _, kind := range parser.Kinds() {
		b.Run(string(kind), func(b *testing.B) {
			var m *parser.Model
			b.Run("train", func(b *testing.B) {
				for b.Loop() {
					m = train(b, kind, training)
				}
			})
			if m == nil {
				m = train(b, kind, training)
			}
			benchmarkModel(b, m, dev)
		})
	}
}

func benchmarkModel(b *testing.B, m *parser.Model, dev []*corpus.Sentence) {
	b.Run("load", func(b *testing.B) {
		file := saved(b, m)
		for b.Loop() {
			_, err := parser.Load(bytes.NewReader(file))
			testenv.Must(b, err)
		}
	})
	b.Run("parse", func(b *testing.B) {
		for b.Loop() {
			for _, s := range dev {
				parse(b, m, transform.Forms(s.Tree)...)
			}
		}
		b.ReportMetric(float64(b.N*len(dev))/b.Elapsed().Seconds(), "sentences/s")
	})
	// Few sentences have exactly these lengths, so the corpus is cut at them: a
	// harder input than whole sentences.
	var words []string
	for _, s := range dev {
		words = append(words, transform.Forms(s.Tree)...)
	}
	b.Run("40-words", func(b *testing.B) { b.ReportMetric(percentile(b, m, words, 40, 99), "ms-p99") })
	b.Run("120-words", func(b *testing.B) { b.ReportMetric(percentile(b, m, words, 120, 100), "ms-worst") })
}

// percentile parses the words in pieces of one length, and returns a percentile of the times in ms.
func percentile(b *testing.B, m *parser.Model, words []string, length, rank int) float64 {
	var times []float64
	for b.Loop() {
		for piece := range slices.Chunk(words, length) {
			start := time.Now()
			parse(b, m, piece...)
			times = append(times, time.Since(start).Seconds()*1000)
		}
	}
	slices.Sort(times)
	return times[(len(times)-1)*rank/100]
}
