package batch

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// openParses returns one parse for each gold sentence.
func openParses(ctx context.Context, gold []*corpus.Sentence, goldPath, testPath string, warn func(string)) ([]*corpus.Sentence, error) {
	c, err := corpus.Open(ctx, testPath)
	if err != nil {
		return nil, err
	}
	test := c.Sentences()
	if len(test) < len(gold) && len(c.Files) == 1 {
		test = withBlankLines(c.Files[0], len(gold))
	}
	return test, checkAligned(gold, test, goldPath, testPath, warn)
}

// withBlankLines returns the sentences of a file. If it has n lines, each a tree
// or blank, the blank ones are failed parses, which is how many parsers write them.
func withBlankLines(f *corpus.File, n int) []*corpus.Sentence {
	var content bytes.Buffer
	if f.Format != corpus.Brackets || f.Write(&content, nil) != nil {
		return f.Sentences
	}
	var filled []*corpus.Sentence
	rest := f.Sentences
	for line := range bytes.Lines(content.Bytes()) {
		switch number := len(filled) + 1; {
		case len(rest) > 0 && rest[0].Line == number:
			filled, rest = append(filled, rest[0]), rest[1:]
		case len(bytes.TrimSpace(line)) == 0:
			filled = append(filled, &corpus.Sentence{File: f, Line: number, Tree: &corpus.Tree{Empty: true}})
		default:
			return f.Sentences
		}
	}
	if len(filled) != n || len(rest) > 0 {
		return f.Sentences
	}
	return filled
}

func surface(s *corpus.Sentence) *corpus.Tree {
	if t := transform.Surface(s.Tree); t != nil {
		return t
	}
	return &corpus.Tree{Empty: true}
}

// checkAligned makes sure that each parse is of its gold sentence. Parsers respell
// a quote or a number, so a few other words are only a warning.
func checkAligned(gold, test []*corpus.Sentence, goldPath, testPath string, warn func(string)) error {
	const most = 10
	warnings := 0
	for i, g := range gold[:min(len(gold), len(test))] {
		t := test[i]
		want, got := transform.Forms(surface(g)), transform.Forms(surface(t))
		place := fmt.Sprintf("%s:%d: sentence %d", t.File.Path, t.Line, i+1)
		if len(got) > 0 && len(got) != len(want) {
			return fmt.Errorf("%s has %s, and its gold tree (%s:%d) has %d", place, text.Count(len(got), "token"), g.File.Path, g.Line, len(want))
		}
		other, first := 0, ""
		for k := range slices.Backward(got) {
			if text.Key(got[k]) != text.Key(want[k]) {
				other, first = other+1, fmt.Sprintf("has %s where gold has %s", text.Quote(got[k]), text.Quote(want[k]))
			}
		}
		message := ""
		switch {
		case other > 2 && 2*other > len(want):
			return fmt.Errorf("%s is not the gold sentence (%s:%d): it %s", place, g.File.Path, g.Line, first)
		case other > 0:
			message = first
		case len(got) == 0 && len(want) > 0:
			message = "has no parse, and counts as finding no bracket"
		case len(got) > 0 && t.Discarded():
			message = "is scored as far as it could be read: " + t.Problems[0].Message
		default:
			continue
		}
		warnings++
		if warnings <= most {
			warn(place + " " + message)
		}
	}
	if warnings > most {
		warn(fmt.Sprintf("and %d more such sentences", warnings-most))
	}
	if len(gold) != len(test) {
		return fmt.Errorf("%s has %s and %s has %d: sentence %d is in only one", goldPath, text.Count(len(gold), "sentence"),
			testPath, len(test), min(len(gold), len(test))+1)
	}
	return nil
}
