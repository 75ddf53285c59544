package review

import (
	"context"
	"maps"
	"slices"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// RelabelAction returns the action that gives one label to all the matches of a tree search.
func (c *Commands) RelabelAction() screen.Action {
	return screen.Action{
		Name: "relabel-matches", Keys: "t", On: screen.Sentences,
		Help: "relabel or retag all the matches of a tree search", Hint: "relabel all",
		Needs: screen.When(c.hasMatches, screen.Writable(c.host)), Run: c.relabelMatches,
	}
}

func (c *Commands) hasMatches() string {
	if !c.list.Query().HasPattern() || c.list.Len() == 0 {
		return "This is for the matches of a tree search: {filter}, then a pattern such as NP < (PP < NP)."
	}
	return ""
}

// relabelMatches first looks at some of the matches, to know whether to offer tags or phrase labels.
func (c *Commands) relabelMatches() {
	const sampleSize = 500
	entries, q := c.list.Entries(), c.list.Query()
	c.host.Await(func(ctx context.Context) screen.Result {
		var hasWords, hasPhrases bool
		for _, e := range entries[:min(len(entries), sampleSize)] {
			nodes, err := q.Nodes(ctx, e.Tree)
			if err != nil {
				return nil // it was cancelled
			}
			for _, n := range nodes {
				hasWords = hasWords || n.IsWord()
				hasPhrases = hasPhrases || !n.IsWord()
			}
		}
		return func() { c.chooseLabel(hasWords, hasPhrases) }
	}, nil)
}

// A label is a tag or the label of a phrase. A scheme may use one name for both.
type label struct {
	name  string
	isTag bool
}

func (c *Commands) chooseLabel(offerTags, offerPhrases bool) {
	scheme := c.host.Workspace().Profile
	var labels []label
	var choices []tty.Choice
	if offerPhrases {
		for _, name := range slices.Sorted(maps.Keys(scheme.Phrases)) {
			labels = append(labels, label{name: name})
			choices = append(choices, tty.Choice{Name: name, Detail: scheme.Phrases[name], Style: tty.Phrase})
		}
	}
	if offerTags {
		for _, name := range slices.Sorted(maps.Keys(scheme.Tags)) {
			labels = append(labels, label{name: name, isTag: true})
			choices = append(choices, tty.Choice{Name: name, Detail: scheme.Tags[name], Style: tty.Tag})
		}
	}
	entries, q := c.list.Entries(), c.list.Query()
	widget.Pick(c.host, "Label of every match", choices, func(i int) {
		showPreview(c.host, relabelling(c.host.Workspace(), entries, q, labels[i]))
	})
}

func relabelling(ws *workspace.Workspace, entries []*entry.Entry, q *query.Query, to label) batch {
	return batch{
		title:   "Relabel every match as " + to.name,
		what:    "relabel matches as " + to.name,
		ifEmpty: "Every match already has that label.",
		propose: func(ctx context.Context, done *atomic.Int64) (fixes.Batch, error) {
			find := func(tree *corpus.Tree) []*corpus.Tree {
				nodes, _ := q.Nodes(ctx, tree) // if cancelled, the batch is never shown
				return nodes
			}
			relabelling := fixes.Relabelling{Find: find, Label: to.name, IsTag: to.isTag}
			return ws.Fixes.RelabelAll(ctx, entries, relabelling, done)
		},
	}
}
