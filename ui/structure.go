package ui

import (
	"errors"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func describe(n *corpus.Tree) string { return n.Label + " " + text.QuoteWords(transform.Forms(n)) }

func remove(a *app) {
	a.change(func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
		what := "remove the bracket " + describe(n)
		if n.IsWord() {
			what = "delete " + text.Quote(n.Word)
		}
		return what, nil, x.Remove(x.Tree, n)
	})
}

func moveEdge(a *app, start, end int) {
	a.change(func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
		s := span.Of(x.Tree)[n]
		err := edit.Resize(x.Tree, n, span.Span{Start: s.Start + start, End: s.End + end})
		x.Pin(n)
		return "move an edge, to " + describe(n), n, err
	})
}

func splitWord(a *app) {
	word := a.compare.goldNode().Tree.Word
	a.overlay = &prompt{
		title: "Split " + text.Quote(word), about: "Put a space where each new word starts.", field: newField("> ", word, ""),
		accept: func(a *app, typed string) error {
			forms := text.Fields(text.Clean(typed))
			if len(forms) < 2 {
				return errors.New("put a space where each new word starts")
			}
			return a.tryChange(func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
				return "split " + text.Quote(word) + " into " + text.Quote(typed), n, x.SplitWord(x.Tree, n, forms)
			})
		},
	}
}

func mergeWords(a *app) {
	c := &a.compare
	i := c.Cursor.Start
	a.change(func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
		return "merge " + c.Quote(compare.Span{Start: i, End: min(i+2, len(c.Words))}), n, x.MergeWords(x.Tree, i)
	})
}

func compound(a *app) {
	c := &a.compare
	s := c.selection()
	if s.End-s.Start == 1 {
		a.change(func(x *workspace.Edit, _ *corpus.Tree) (string, *corpus.Tree, error) {
			return "dissolve " + c.Quote(s), nil, x.DissolveCompound(x.Tree, x.Tree.Words()[s.Start])
		})
		return
	}
	words := c.entry.Tree.Words()
	first := words[s.Start].Label
	words = slices.Replace(words, s.Start, s.End, &corpus.Tree{Word: strings.Join(c.Words[s.Start:s.End], "_")})
	var proposed []string
	if !a.ws.Usage().Knows(words[s.Start].Word) {
		proposed = []string{first}
	}
	tags := a.ws.RankTags(words, s.Start, proposed)
	choices := make([]draw.Choice, len(tags))
	for i, tag := range tags {
		choices[i] = draw.Choice{Name: tag, Detail: a.ws.Profile.Tags[tag]}
	}
	a.overlay = newPicker("Tag of the compound "+c.Quote(s), choices, func(a *app, i int) {
		a.change(func(x *workspace.Edit, _ *corpus.Tree) (string, *corpus.Tree, error) {
			err := x.MakeCompound(x.Tree, s, tags[i])
			return "make " + c.Quote(s) + " a compound " + tags[i], x.Tree.Words()[s.Start], err
		})
	})
}
