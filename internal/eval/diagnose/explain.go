package diagnose

import (
	"cmp"
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// Explain says in a plain sentence what an error is. gold is what to call the gold tree.
func (d *Diagnosis) Explain(e *Error, gold string) string {
	r := e.Repairs[0]
	words := d.quote(r.Run)
	var what string
	switch {
	case r.Op == Retag:
		goldTag := cmp.Or(r.New[0].Label, "no tag")
		what = fmt.Sprintf("%s is tagged %s; %s has %s.", words, r.Old[0].Label, gold, goldTag)
	case r.Op == Relabel:
		what = fmt.Sprintf("%s is labelled %s; %s has %s.", words, r.Old[0].Label, gold, r.New[0].Label)
	case r.Op == Add && r.Run == r.New[0].Span:
		what = fmt.Sprintf("%s is no phrase of its own; %s makes it %s.", words, gold, r.New[0].Label)
	case r.Op == Remove && r.Run == r.Old[0].Span:
		what = fmt.Sprintf("%s is made %s; %s has no such phrase.", words, r.Old[0].Label, gold)
	default:
		from, to := d.describeParent(d.test, r.Run), d.describeParent(d.gold, r.Run)
		what = fmt.Sprintf("%s is under %s; %s has it under %s.", words, from, gold, to)
		if from == to && r.Op == Move {
			what = d.explainEdge(r, gold)
		}
	}
	return d.profile.ErrorClass(e.Class).Title + ". " + what
}

// explainEdge explains a move of words that have the right parent, but are wrongly
// inside or outside a phrase further up.
func (d *Diagnosis) explainEdge(r Repair, gold string) string {
	words := d.quote(r.Run)
	old := r.Old[0]
	if old.Holds(r.Run) {
		return fmt.Sprintf("%s is inside %s %s; %s has it outside.", words, old.Label, d.quote(r.New[0].Span), gold)
	}
	return fmt.Sprintf("%s is outside %s %s; %s has it inside.", words, old.Label, d.quote(old.Span), gold)
}

// describeParent names the phrase above a run: by its label and, unless it is the
// root, by its words on one side of the run.
func (d *Diagnosis) describeParent(t tree, run span.Span) string {
	p := t.above(run)
	switch {
	case p.node == nil:
		return "no phrase"
	case p.node == t[0].node:
		return p.Label
	case p.Start < run.Start:
		return p.Label + " " + d.quote(span.Span{Start: p.Start, End: run.Start})
	}
	return p.Label + " " + d.quote(span.Span{Start: run.End, End: p.End})
}

func (d *Diagnosis) quote(run span.Span) string {
	var forms []string
	all := d.words(run)
	for _, w := range d.diff.GoldWords[all.Start:all.End] {
		forms = append(forms, w.Word)
	}
	return text.QuoteWords(forms)
}
