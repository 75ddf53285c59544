package parser_test

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func openSplit(t testing.TB, name string) (training, dev []*corpus.Sentence) {
	t.Helper()
	return open(t, testenv.Data(t, name+"/train.mrg")), open(t, testenv.Data(t, name+"/dev.mrg"))
}

func accuracy(t testing.TB, m *parser.Model, sentences []*corpus.Sentence) (total score.Counts) {
	t.Helper()
	scheme := profile.Detect(sentences)
	for _, s := range sentences {
		total.Add(score.Compare(s.Tree, parse(t, m, transform.Forms(s.Tree)...).Tree, scheme).Counts)
	}
	return total
}

func TestAccuracy(t *testing.T) {
	for name, least := range map[string]map[parser.Kind]float64{
		"sequoia": {parser.PCFG: 69.5, parser.Model2: 80.5, parser.SisterHead: 80, parser.Bigram: 81.5},
		"craft":   {parser.Bigram: 75},
	} {
		training, dev := openSplit(t, name)
		for kind, least := range least {
			if f1 := accuracy(t, train(t, kind, training), dev).F1(); f1 < least {
				t.Errorf("%s on %s: F1 %.2f is below %v", kind, name, f1, least)
			}
		}
	}
}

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
		for file := saved(b, m); b.Loop(); {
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
