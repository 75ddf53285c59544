package ui

import (
	"context"
	"maps"
	"slices"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func hasMatches(a *app) string {
	if l := &a.list; !l.query.HasPattern() || len(l.rows) == 0 {
		return "This is for the matches of a tree search: {filter}, then a pattern such as NP < (PP < NP)."
	}
	return ""
}

// relabelMatches asks for a label, and previews it on all the matches of the filter.
func relabelMatches(a *app) {
	entries, q := a.list.entries(a), a.list.query
	a.await(func(ctx context.Context) result {
		words, phrases := false, false
		for _, e := range entries[:min(len(entries), 500)] {
			nodes, err := q.Nodes(ctx, e.Tree)
			if err != nil {
				return nil
			}
			for _, n := range nodes {
				words, phrases = words || n.IsWord(), phrases || !n.IsWord()
			}
		}
		return func(a *app) { pickLabelOfMatches(a, words, phrases) }
	}, nil)
}

// pickLabelOfMatches offers tags if some matches are words, and labels if some are phrases.
func pickLabelOfMatches(a *app, words, phrases bool) {
	entries, q, p := a.list.entries(a), a.list.query, a.ws.Profile
	var choices []draw.Choice
	offer := func(wanted bool, labels map[string]string, style draw.Style) {
		for _, name := range slices.Sorted(maps.Keys(labels)) {
			if wanted {
				choices = append(choices, draw.Choice{Name: name, Detail: labels[name], Style: style})
			}
		}
	}
	offer(phrases, p.Phrases, draw.Phrase)
	offer(words, p.Tags, draw.Tag)
	a.overlay = newPicker("Label of every match", choices, func(a *app, i int) {
		ws, label := a.ws, choices[i].Name
		a.preview("Relabel every match as "+label, "relabel matches as "+label, "Every match already has that label.",
			func(ctx context.Context, done *atomic.Int64) (workspace.Batch, error) {
				find := func(tree *corpus.Tree) []*corpus.Tree {
					nodes, _ := q.Nodes(ctx, tree) // if cancelled, the batch is never shown
					return nodes
				}
				return ws.RelabelAll(ctx, entries, find, label, choices[i].Style == draw.Tag, done)
			})
	})
}
