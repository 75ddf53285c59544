package ui

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/compare"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/edit"
	"github.com/ftbtui/ftbtui/internal/span"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/transform"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func describe(n *corpus.Tree) string { return n.Label + " " + text.QuoteWords(transform.Forms(n)) }

// attach makes a move. It pins the phrases that have gained and lost the node, so
// that the models attach it alike.
func attach(m edit.Move) change {
	return func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
		old := edit.Parent(x.Tree, n)
		if err := x.Apply(x.Tree, n, m); err != nil {
			return "", nil, err
		}
		parent := edit.Parent(x.Tree, n)
		if x.Pin(parent); m.Up > 0 {
			x.Pin(old)
		} else if sister := parent.Children[clamp(slices.Index(parent.Children, n)+m.Step, len(parent.Children))]; !sister.IsWord() {
			x.Pin(sister) // or it could go lower still
		}
		what := "attach " + describe(n) + " to " + describe(parent)
		if n.Function != "" && x.Usage.TakesNoFunction(parent.Label, n.Label) {
			what, n.Function = what+", without its function "+n.Function, ""
		}
		return what, n, nil
	}
}

func raise(a *app) { a.change(attach(edit.Move{Up: 1})) }

func lower(a *app) {
	if a.tryChange(attach(edit.Move{Down: 1, Step: -1})) != nil {
		a.change(attach(edit.Move{Down: 1, Step: 1}))
	}
}

// A site is somewhere that a node can be attached.
type site struct {
	move   edit.Move
	choice draw.Choice
	models int // how many attach it there
	usual  int // how often the corpus has such a child there
}

func (a *app) siteOf(node *compare.Node, m edit.Move) (site, bool) {
	x := a.ws.Edit(a.compare.entry)
	n := x.Node(node.Tree)
	if x.Apply(x.Tree, n, m) != nil {
		return site{}, false
	}
	parent := edit.Parent(x.Tree, n)
	at := span.Of(x.Tree)[parent]
	var models []string
	for _, col := range a.compare.Columns[1:] {
		if slices.ContainsFunc(col.Nodes, func(twin *compare.Node) bool {
			p := twin.Parent
			return p != nil && twin.Start == node.Start && twin.Tree.Label == n.Label && p.Tree.Label == parent.Label && p.Start == at.Start
		}) {
			models = append(models, col.Name)
		}
	}
	others := slices.DeleteFunc(parent.Words(), func(w *corpus.Tree) bool { return slices.Contains(n.Words(), w) })
	detail := parent.Label + " " + text.QuoteWords(transform.Forms(&corpus.Tree{Children: others}))
	return site{m, draw.Choice{Detail: detail, Note: strings.Join(models, ", ")}, len(models), x.Usage.Under(parent.Label, n.Label)}, true
}

func openMoves(a *app) {
	node := a.compare.goldNode()
	a.compare.moveTo(node)
	var sites []site
	for _, unit := range []edit.Move{{Up: 1}, {Down: 1, Step: -1}, {Down: 1, Step: 1}} {
		for m := unit; ; m.Up, m.Down = m.Up+unit.Up, m.Down+unit.Down {
			s, ok := a.siteOf(node, m)
			if !ok {
				break
			}
			sites = append(sites, s)
		}
	}
	if len(sites) == 0 {
		a.warn("There is no other place for it that keeps the order of the words.")
		return
	}
	slices.SortStableFunc(sites, func(x, y site) int { return cmp.Or(y.models-x.models, y.usual-x.usual) })
	choices := make([]draw.Choice, len(sites))
	for i, s := range sites {
		choices[i] = draw.Choice{Name: strconv.Itoa(i+1) + "  " + s.choice.Detail, Note: s.choice.Note}
	}
	p := newPicker("Attach "+describe(node.Tree)+" to", choices, func(a *app, i int) { a.change(attach(sites[i].move)) })
	p.numbered, p.field.Placeholder = true, "press a number"
	a.overlay = p
}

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
