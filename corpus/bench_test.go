package corpus_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// BenchmarkOpen reads a corpus the size of the French Treebank in XML, and smaller ones in the other formats.
func BenchmarkOpen(b *testing.B) {
	open := func(b *testing.B, path string) {
		b.ReportAllocs()
		for b.Loop() {
			_, err := corpus.Open(b.Context(), path)
			testenv.Must(b, err)
		}
	}
	b.Run("ftb", func(b *testing.B) { open(b, testenv.LargeCorpus(b, 1)) })
	b.Run("brackets", func(b *testing.B) { open(b, testenv.Data(b, "craft")) })
	b.Run("tiger", func(b *testing.B) { open(b, testenv.Data(b, "tiger")) })
}

// BenchmarkWithTree writes the tree of one sentence over its source, as each edit does.
func BenchmarkWithTree(b *testing.B) {
	paths := map[corpus.Format]string{
		corpus.FTB:      "sequoia-xml/annodis.er.xml",
		corpus.Brackets: "sequoia/dev.mrg",
		corpus.Tiger:    "tiger",
	}
	for format, path := range paths {
		b.Run(string(format), func(b *testing.B) {
			c, err := corpus.Open(b.Context(), testenv.Data(b, path))
			testenv.Must(b, err)
			s := c.Sentences()[1]
			b.ReportAllocs()
			for b.Loop() {
				_, err := s.WithTree(s.Tree)
				testenv.Must(b, err)
			}
		})
	}
}
