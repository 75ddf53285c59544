package diagnose

import (
	"cmp"
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// Explain says in a plain sentence what an error is. gold names the reference.
func (d *Diagnosis) Explain(e *Error, gold string) string {
	r := e.Repairs[0]
	words := d.quote(r.Run)
	var what string
	switch {
	case r.Op == Retag:
		what = fmt.Sprintf("%s is tagged %s; %s has %s.", words, r.Old[0].Label, gold, cmp.Or(r.New[0].Label, "no tag"))
	case r.Op == Relabel:
		what = fmt.Sprintf("%s is labelled %s; %s has %s.", words, r.Old[0].Label, gold, r.New[0].Label)
	case r.Op == Add && r.Run == r.New[0].Span:
		what = fmt.Sprintf("%s is no phrase of its own; %s makes it %s.", words, gold, r.New[0].Label)
	case r.Op == Remove && r.Run == r.Old[0].Span:
		what = fmt.Sprintf("%s is made %s; %s has no such phrase.", words, r.Old[0].Label, gold)
	default:
		from, to := d.host(d.test, r.Run), d.host(d.gold, r.Run)
		what = fmt.Sprintf("%s is under %s; %s has it under %s.", words, from, gold, to)
		if from == to && r.Op == Move {
			what = d.explainEdge(r, gold)
		}
	}
	return d.profile.ErrorClass(e.Class).Title + ". " + what
}

// explainEdge is for words that have the right parent, in the wrong phrase further up.
func (d *Diagnosis) explainEdge(r Repair, gold string) string {
	if old := r.Old[0]; old.Holds(r.Run) {
		return fmt.Sprintf("%s is inside %s %s; %s has it outside.", d.quote(r.Run), old.Label, d.quote(r.New[0].Span), gold)
	}
	return fmt.Sprintf("%s is outside %s %s; %s has it inside.", d.quote(r.Run), r.Old[0].Label, d.quote(r.Old[0].Span), gold)
}

// host names the parent of a run by its words on one side of it.
func (d *Diagnosis) host(t tree, run span.Span) string {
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
