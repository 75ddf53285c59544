package compare

import (
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/policy"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// pickCandidate offers labels for some words, which it quotes after the title.
func (s *Screen) pickCandidate(title string, words compare.Span, all []policy.Candidate, choose func(label string)) {
	choices := make([]tty.Choice, len(all))
	for i, c := range all {
		choices[i] = tty.Choice{Name: c.Label, Detail: c.Meaning, Note: strings.Join(c.Sources, ", ")}
	}
	widget.Pick(s.host, title+" "+s.trees.Quote(words), choices, func(i int) { choose(all[i].Label) })
}

func (s *Screen) pickTag(title string, word *compare.Node, choose func(tag string)) {
	s.pickCandidate(title, word.Span(), policy.Tags(s.host.Workspace(), s.trees.Comparison, word.Start), choose)
}

func (s *Screen) pickPhraseLabel(title string, words compare.Span, choose func(label string)) {
	labels := policy.Phrases(s.host.Workspace(), s.trees.Comparison, words, s.trees.Cursor)
	s.pickCandidate(title, words, labels, choose)
}

// chooseLabel retags or relabels the node. A new sentence has no gold tree, so there the label is pinned.
func (s *Screen) chooseLabel() {
	n := s.trees.Cursor
	pinLabel := func(label string) { s.addPin(pinKind(n), n.Span(), label) }
	switch {
	case s.index == newSentence && n.IsWord():
		s.pickTag("Pin", n, pinLabel)
	case s.index == newSentence:
		s.pickPhraseLabel("Pin", n.Span(), pinLabel)
	case n.IsWord():
		s.pickTag("Tag of", n, func(tag string) { s.saved(s.host.Workspace().Editor.Retag(s.index, n.Start, tag)) })
	case s.inGold() != "":
		s.host.Warn(s.inGold())
	default:
		s.pickPhraseLabel("Label of", n.Span(), func(label string) {
			s.change(policy.Relabel(s.trees.Comparison, s.trees.Cursor.Span(), label))
		})
	}
}

func (s *Screen) wrap() {
	words := s.selection()
	if err := edit.CanWrap(s.entry.Tree, words); err != nil {
		s.host.Show(screen.Refused(err))
		return
	}
	s.pickPhraseLabel("Wrap", words, func(label string) { s.change(policy.Wrap(s.trees.Comparison, words, label)) })
}

// toggleCompound dissolves a selection of one word, and makes a compound of a longer one.
func (s *Screen) toggleCompound() {
	words := s.selection()
	if words.End-words.Start == 1 {
		s.change(policy.DissolveCompound(s.trees.Comparison, words.Start))
		return
	}
	tags := policy.CompoundTags(s.host.Workspace(), s.trees.Comparison, words)
	s.pickCandidate("Tag of the compound", words, tags, func(tag string) {
		s.change(policy.MakeCompound(s.trees.Comparison, words, tag))
	})
}

func (s *Screen) chooseFunction() {
	n := s.goldNode()
	s.moveTo(n)
	functions := policy.Functions(s.host.Workspace(), s.trees.Comparison, n)
	choices := make([]tty.Choice, len(functions))
	for i, f := range functions {
		choices[i] = tty.Choice{Name: policy.FunctionName(f.Label), Note: strings.Join(f.Sources, ", ")}
	}
	title := "Function of " + n.Tree.Label + " " + s.trees.Quote(n.Span())
	widget.Pick(s.host, title, choices, func(i int) {
		s.trees.Functions = true // so that the change shows
		s.change(policy.SetFunction(s.trees.Comparison, n.Span(), functions[i].Label))
	})
}
