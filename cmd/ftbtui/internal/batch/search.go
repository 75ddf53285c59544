package batch

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/search/tregex"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// SearchOptions are the settings of Search.
type SearchOptions struct{ Count, JSON bool }

// matchJSON is a line of search --json.
type matchJSON struct {
	Sentence string `json:"sentence"`
	File     string `json:"file"`
	Line     int    `json:"line"`
	Start    int    `json:"start"`
	End      int    `json:"end"`
	Match    string `json:"match"`
}

// Search writes a line for each node that a tree pattern finds, or their number.
func Search(
	ctx context.Context, out io.Writer, from Source, query string, opts SearchOptions, warn func(string),
) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	pattern, err := tregex.Parse(query, w.Profile)
	if bad, ok := errors.AsType[*tregex.SyntaxError](err); ok {
		return fmt.Errorf("%w\n  %s", bad, strings.ReplaceAll(bad.Pointer(query), "\n", "\n  "))
	}
	b := bufio.NewWriter(out)
	encoder := jsonLines(b)
	nodes, sentences := 0, 0
	for _, e := range w.Sentences.Entries() {
		found, err := pattern.Find(ctx, e.Tree)
		if err != nil {
			return err
		}
		if len(found) == 0 {
			continue
		}
		nodes += len(found)
		sentences++
		if opts.Count {
			continue
		}
		spans := span.Of(e.Tree)
		for _, m := range found {
			shown := m.Node.Word
			if !m.Word {
				shown = m.Node.String()
			}
			if opts.JSON {
				_ = encoder.Encode(matchJSON{ // Flush reports any error
					Sentence: e.ID,
					File:     text.Printable(e.File.Path),
					Line:     e.Line,
					Start:    spans[m.Node].Start,
					End:      spans[m.Node].End,
					Match:    shown,
				})
			} else {
				b.WriteString(text.Printable(e.ID) + "\t" + text.Printable(shown) + "\n")
			}
		}
	}
	if opts.Count {
		fmt.Fprintln(b, nodes)
		return b.Flush()
	}
	if err := b.Flush(); err != nil {
		return err
	}
	warn(fmt.Sprintf("%s in %d of %s", text.Count(nodes, "node"), sentences, text.Count(w.Sentences.Len(), "sentence")))
	return nil
}
