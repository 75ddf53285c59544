// Package sample holds the corpus that opens when no other is named.
//
// Its sentences are invented, and its trees are model-labelled: a language model
// wrote both. It shows the workbench, and is no evidence of a parser's accuracy.
package sample

import (
	"bytes"
	"embed"

	"github.com/ftbtui/ftbtui/corpus"
)

//go:embed corpus/*.xml
var files embed.FS

// Corpus reads the sample.
func Corpus() (*corpus.Corpus, error) {
	entries, err := files.ReadDir("corpus")
	if err != nil {
		return nil, err
	}
	c := &corpus.Corpus{}
	for _, e := range entries {
		data, err := files.ReadFile("corpus/" + e.Name())
		if err != nil {
			return nil, err
		}
		f, err := corpus.Read(e.Name(), bytes.NewReader(data))
		if err != nil {
			return nil, err
		}
		c.Files = append(c.Files, f)
	}
	return c, nil
}
