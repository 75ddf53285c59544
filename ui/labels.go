package ui

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// pickLabel offers the tags of a word, or the labels of a phrase over some words,
// with those that the models have there first, and by their probabilities if one gives any.
func (a *app) pickLabel(title string, s compare.Span, tag bool, choose func(*app, string)) {
	c := &a.compare
	var proposed []string
	var reference *compare.Column
	sources := map[string][]string{}
	for _, col := range c.Columns {
		for _, n := range col.Nodes {
			reference = cmp.Or(reference, col)
			if n.Span() != s || n.IsWord() != tag {
				continue
			}
			sources[n.Tree.Label] = append(sources[n.Tree.Label], col.Name)
			if (col.Index > 0 || !c.Gold) && (tag || n.Parent != nil) {
				proposed = append(proposed, n.Tree.Label)
			}
		}
	}
	labels, meanings := []string(nil), a.ws.Profile.Phrases
	if tag {
		labels, meanings = a.ws.RankTags(reference.Tree.Words(), s.Start, proposed), a.ws.Profile.Tags
	} else {
		labels = a.ws.RankPhrases(reference.Covering(s, c.Cursor), proposed)
	}
	var beliefs belief.Set
	believer := ""
	if i := slices.IndexFunc(c.Columns, func(col *compare.Column) bool { return col.Beliefs != nil }); i >= 0 {
		believer = c.Columns[i].Name
		beliefs = slices.DeleteFunc(c.Columns[i].Beliefs.At(s, tag), func(b parser.Belief) bool {
			return !tag && s == reference.Root.Span() && b.Label == reference.Root.Tree.Label
		})
	}
	slices.SortStableFunc(labels, func(a, b string) int { return cmp.Compare(beliefs.Of(s, b, tag), beliefs.Of(s, a, tag)) })
	choices := make([]draw.Choice, len(labels))
	for i, l := range labels {
		from := sources[l]
		if p := beliefs.Of(s, l, tag); p >= 0.005 {
			from = append(slices.DeleteFunc(from, func(name string) bool { return name == believer }), believer+" "+belief.Percent(p))
		}
		choices[i] = draw.Choice{Name: l, Detail: meanings[l], Note: strings.Join(from, ", ")}
	}
	a.overlay = newPicker(title+" "+c.Quote(s), choices, func(a *app, i int) { choose(a, labels[i]) })
}

func openLabels(a *app) {
	c := &a.compare
	n := c.Cursor
	switch {
	case c.index < 0:
		a.pickLabel("Pin", n.Span(), n.IsWord(), func(a *app, label string) { a.pin(pinKind(n), n.Span(), label) })
	case n.IsWord():
		a.pickLabel("Tag of", n.Span(), true, func(a *app, tag string) {
			o, err := a.ws.Retag(c.index, n.Start, tag)
			a.edited("Saved", o, err)
		})
	case inGold(a) != "":
		a.warn(inGold(a))
	default:
		a.pickLabel("Label of", n.Span(), false, func(a *app, label string) { a.change(relabel(c, label)) })
	}
}

func pinKind(n *compare.Node) pin.Kind {
	if n.IsWord() {
		return pin.Tag
	}
	return pin.Bracket
}

// The sentence can change while a picker is open, and the cursor may then be elsewhere.
var errMoved = errors.New("the trees have changed; try again")

func relabel(c *compareScreen, label string) change {
	return func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
		if n == nil || n.IsWord() {
			return "", nil, errMoved
		}
		what := fmt.Sprintf("relabel %s %s → %s", c.Quote(c.Cursor.Span()), n.Label, label)
		n.Label = label
		x.Pin(n)
		return what, n, nil
	}
}

func openWrap(a *app) {
	s := a.compare.selection()
	if err := edit.CanWrap(a.compare.entry.Tree, s); err != nil {
		a.edited("", workspace.Outcome{}, err)
		return
	}
	a.pickLabel("Wrap", s, false, func(a *app, label string) {
		a.change(func(x *workspace.Edit, _ *corpus.Tree) (string, *corpus.Tree, error) {
			phrase, err := x.Wrap(x.Tree, s, label)
			x.Pin(phrase)
			return "wrap " + a.compare.Quote(s) + " in " + label, phrase, err
		})
	})
}

func openFunctions(a *app) {
	c := &a.compare
	n := c.goldNode()
	c.moveTo(n)
	functions := append(a.ws.Usage().Functions(n.Tree.Label, a.ws.Profile.Functions), "")
	sources := map[string][]string{n.Tree.Function: {"now"}}
	for _, col := range c.Columns[1:] {
		if twin := col.Nearest(n); twin != nil && !col.Lacks(n) && twin.Tree.Function != "" {
			f := twin.Tree.Function
			functions, sources[f] = slices.Insert(slices.DeleteFunc(functions, func(g string) bool { return g == f }), 0, f), append(sources[f], col.Name)
		}
	}
	choices := make([]draw.Choice, len(functions))
	for i, f := range functions {
		choices[i] = draw.Choice{Name: cmp.Or(f, "none"), Note: strings.Join(sources[f], ", ")}
	}
	a.overlay = newPicker("Function of "+n.Tree.Label+" "+c.Quote(n.Span()), choices, func(a *app, i int) {
		c.Functions = true
		a.change(func(_ *workspace.Edit, node *corpus.Tree) (string, *corpus.Tree, error) {
			what := fmt.Sprintf("change the function of %s %s → %s", c.Quote(n.Span()), cmp.Or(node.Function, "none"), choices[i].Name)
			node.Function = functions[i]
			return what, node, nil
		})
	})
}

var featureList = regexp.MustCompile(`^lemma=(.*?)\s+subcat=(\S*)\s+mph=(.*)$`)

func openFeatures(a *app) {
	w := a.compare.goldNode().Tree
	p := &prompt{
		title: "Features of " + w.Label + " " + text.Quote(w.Word),
		about: "mph is as the FTB writes it: P3s, Kfp or W for a verb, fs or 3mp for a nominal.",
		field: newField("> ", fmt.Sprintf("lemma=%s subcat=%s mph=%s", w.Lemma, w.Subcat, w.Morph), ""),
	}
	p.accept = func(a *app, typed string) error {
		m := featureList.FindStringSubmatch(text.Clean(typed))
		if m == nil {
			return errors.New("write lemma=… subcat=… mph=…, in that order; a value may be empty")
		}
		return a.tryChange(func(x *workspace.Edit, word *corpus.Tree) (string, *corpus.Tree, error) {
			f := usage.Features{Lemma: strings.TrimSpace(m[1]), Subcat: m[2], Morph: strings.TrimSpace(m[3])}
			return "give " + text.Quote(word.Word) + " " + typed, word, x.SetFeatures(word, f)
		})
	}
	a.overlay = p
}
