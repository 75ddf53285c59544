package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A Choice picks some sentences of a corpus or, if it is empty, all.
type Choice struct {
	// Sentences are numbers or ids, as the filter's id: takes them.
	Sentences []string
	Filter    string
}

// parsed returns the chosen sentences with all their parses. It starts the workspace's
// background work, so the caller must close it.
func (c Choice) parsed(ctx context.Context, w *workspace.Workspace, warn func(string)) ([]*entry.Entry, error) {
	q, err := query.Parse(c.Filter, w.Parsers.Columns(), w.Profile)
	if err != nil {
		return nil, fmt.Errorf("--filter: %w", err)
	}
	vocabulary := query.NewVocabulary(w.Sentences.Entries())
	entries, err := c.named(ctx, w, vocabulary)
	if err != nil {
		return nil, err
	}
	// A filter on scores needs every sentence parsed first. After any other filter,
	// only the sentences that match are parsed.
	if q.UsesScores {
		entries, err = parseEntries(ctx, w, entries, warn)
		if err != nil {
			return nil, err
		}
	}
	entries, err = q.Run(ctx, entries, vocabulary)
	if err != nil {
		return nil, err
	}
	if guesses := q.Guesses(); len(guesses) > 0 {
		warn("a word of the filter is in no sentence, and is taken for " + strings.Join(guesses, ", "))
	}
	if len(entries) == 0 {
		return nil, errors.New("no sentence matches the filter")
	}
	if q.UsesScores {
		return entries, nil
	}
	return parseEntries(ctx, w, entries, warn)
}

// named returns the sentences in the order in which they were asked for.
func (c Choice) named(ctx context.Context, w *workspace.Workspace, v *query.Vocabulary) ([]*entry.Entry, error) {
	if len(c.Sentences) == 0 {
		return w.Sentences.Entries(), nil
	}
	var entries []*entry.Entry
	isListed := func(e *entry.Entry) bool { return slices.Contains(entries, e) }
	for _, id := range c.Sentences {
		q, err := query.Parse(`id:"`+id+`"`, nil, w.Profile)
		if err != nil {
			return nil, err
		}
		found, err := q.Run(ctx, w.Sentences.Entries(), v)
		if err != nil {
			return nil, err
		}
		if len(found) == 0 || id == "" {
			return nil, fmt.Errorf("%s has no sentence %q", w.Name, id)
		}
		entries = append(entries, slices.DeleteFunc(found, isListed)...)
	}
	return entries, nil
}

// parseEntries starts the background work, and waits for these sentences only.
func parseEntries(
	ctx context.Context, w *workspace.Workspace, entries []*entry.Entry, warn func(string),
) ([]*entry.Entry, error) {
	const few = 8     // up to so many sentences are asked for one by one
	const batch = 256 // more are asked for so many at a time
	if len(w.Parsers.Columns()) == 0 {
		return entries, nil
	}
	pending := make([]int, len(entries))
	for i, e := range entries {
		pending[i] = e.Index
	}
	prefer := func() {
		switch {
		case len(entries) <= few: // the sentence in focus gets its models at once, however large the corpus
			w.Parsers.Prefer(pending[0], nil)
		case len(entries) < w.Sentences.Len():
			w.Parsers.Prefer(-1, slices.Clone(pending[:min(batch, len(pending))]))
		default: // the queue's own order needs the fewest models at a time
			w.Parsers.Prefer(-1, nil)
		}
	}
	prefer()
	meter := newMeter("parsing", warn)
	meter.report(0)
	w.Start(ctx)
	for {
		select {
		case <-w.Changed():
		case <-ctx.Done():
			return nil, ctx.Err()
		}
		isParsed := func(i int) bool { return !slices.Contains(w.Sentences.Entry(i).Parses, nil) }
		pending = slices.DeleteFunc(pending, isParsed)
		if len(pending) == 0 {
			break
		}
		meter.report(1 - float64(len(pending))/float64(len(entries)))
		prefer()
	}
	parsed := make([]*entry.Entry, len(entries))
	for i, e := range entries {
		parsed[i] = w.Sentences.Entry(e.Index)
	}
	return parsed, nil
}
