package ui

import (
	"context"
	"maps"
	"slices"
	"sync/atomic"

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
	entries, q, p := a.list.entries(a), a.list.query, a.ws.Profile
	words, phrases := false, false
	for _, e := range entries[:min(len(entries), 500)] {
		for _, n := range q.Nodes(e.Tree) {
			words, phrases = words || n.IsWord(), phrases || !n.IsWord()
		}
	}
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
				return ws.RelabelAll(ctx, entries, q.Nodes, label, choices[i].Style == draw.Tag, done)
			})
	})
}
