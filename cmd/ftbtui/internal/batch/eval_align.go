package batch

import (
	"bytes"
	"context"
	"fmt"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// openParses returns one parse for each gold sentence.
func openParses(
	ctx context.Context, gold []*corpus.Sentence, goldPath, testPath string, warn func(string),
) ([]*corpus.Sentence, error) {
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
	if !f.Format.Traits().TreePerLine || f.Write(&content, nil) != nil {
		return f.Sentences
	}
	var filled []*corpus.Sentence
	rest := f.Sentences
	for line := range bytes.Lines(content.Bytes()) {
		number := len(filled) + 1
		switch {
		case len(rest) > 0 && rest[0].Line == number:
			filled = append(filled, rest[0])
			rest = rest[1:]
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

// surface returns a sentence's tree without its empty elements. It is never nil.
func surface(s *corpus.Sentence) *corpus.Tree {
	if t := transform.Surface(s.Tree); t != nil {
		return t
	}
	return &corpus.Tree{Empty: true}
}

// checkAligned makes sure that each parse is of its gold sentence.
func checkAligned(gold, test []*corpus.Sentence, goldPath, testPath string, warn func(string)) error {
	paired := min(len(gold), len(test))
	warnings := 0
	for i := range paired {
		place := fmt.Sprintf("%s:%d: sentence %d", test[i].File.Path, test[i].Line, i+1)
		warning, err := checkPair(gold[i], test[i])
		if err != nil {
			return fmt.Errorf("%s %w", place, err)
		}
		if warning == "" {
			continue
		}
		warnings++
		if warnings <= maxWarnings {
			warn(place + " " + warning)
		}
	}
	if warnings > maxWarnings {
		warn(fmt.Sprintf("and %d more such sentences", warnings-maxWarnings))
	}
	if len(gold) != len(test) {
		return fmt.Errorf("%s has %s and %s has %d: sentence %d is in only one",
			goldPath, text.Count(len(gold), "sentence"), testPath, len(test), paired+1)
	}
	return nil
}

// checkPair compares the words of a parse with those of its gold sentence. Parsers
// respell a quote or a number, so a few different words are only a warning. Both the
// warning and the error are worded to follow the place of the parse.
func checkPair(gold, test *corpus.Sentence) (warning string, err error) {
	want := transform.Forms(surface(gold))
	got := transform.Forms(surface(test))
	goldPlace := fmt.Sprintf("%s:%d", gold.File.Path, gold.Line)
	if len(got) > 0 && len(got) != len(want) {
		tokens := text.Count(len(got), "token")
		return "", fmt.Errorf("has %s, and its gold tree (%s) has %d", tokens, goldPlace, len(want))
	}
	var differences []string
	for k := range got {
		if text.Key(got[k]) != text.Key(want[k]) {
			differences = append(differences, "has "+text.Quote(got[k])+" where gold has "+text.Quote(want[k]))
		}
	}
	switch {
	case len(differences) > 2 && 2*len(differences) > len(want):
		return "", fmt.Errorf("is not the gold sentence (%s): it %s", goldPlace, differences[0])
	case len(differences) > 0:
		return differences[0], nil
	case len(got) == 0 && len(want) > 0:
		return "has no parse, and counts as finding no bracket", nil
	case len(got) > 0 && test.Discarded():
		return "is scored as far as it could be read: " + test.Problems[0].Message, nil
	}
	return "", nil
}
