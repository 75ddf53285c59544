package compare

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// pinKind returns the kind of pin that makes the models keep a node.
func pinKind(n *compare.Node) pin.Kind {
	if n.IsWord() {
		return pin.Tag
	}
	return pin.Bracket
}

func (s *Screen) pinSelection() {
	n, words := s.trees.Cursor, s.selection()
	switch {
	case s.isSelecting():
		s.pickPhraseLabel("Pin", words, func(label string) { s.addPin(pin.Bracket, words, label) })
	case n.Tree.Label == "":
		s.host.Warn("This has no label to pin: {tag} gives it one.")
	default:
		s.addPin(pinKind(n), words, n.Tree.Label)
	}
}

func (s *Screen) forbid() { s.addPin(pin.Forbidden, s.trees.Cursor.Span(), s.trees.Cursor.Tree.Label) }

func (s *Screen) addPin(kind pin.Kind, words compare.Span, label string) {
	verb := "pin "
	if kind == pin.Forbidden {
		verb = "forbid "
	}
	s.setPins(pin.Add(s.trees.Pins, pin.New(kind, words, label)), verb+label+" "+s.trees.Quote(words))
}

// unpin removes the pins of the node under the cursor or, if it has none, all those of the sentence.
func (s *Screen) unpin() {
	n, pins := s.trees.Cursor, s.trees.Pins
	isOnNode := func(p pin.Pin) bool { return p.Span() == n.Span() && (p.Kind == pin.Tag) == n.IsWord() }
	if slices.ContainsFunc(pins, isOnNode) {
		s.setPins(slices.DeleteFunc(slices.Clone(pins), isOnNode), "unpin "+s.trees.Quote(n.Span()))
	} else {
		s.setPins(nil, "remove all "+text.Count(len(pins), "pin"))
	}
}

// setPins replaces the pins, which has the sentence parsed again. what describes the change.
func (s *Screen) setPins(pins []pin.Pin, what string) {
	s.dropSelection()
	if s.index == newSentence {
		s.showDraft(s.draft.WithPins(pins), sameWord)
		s.host.Show(screen.Message{Text: "Done: " + what + ".", Kind: screen.Success})
		return
	}
	next := s.entry.State
	next.Pins = pins
	s.saved(s.host.Workspace().Editor.SaveState(s.entry, next, what))
}
