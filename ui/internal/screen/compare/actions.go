package compare

import (
	"image"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/policy"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// MovingActions returns the actions that move the cursor or change what is shown.
func (s *Screen) MovingActions() []screen.Action {
	arrow := func(x, y int) func() {
		return func() {
			s.isOnFinding = false
			s.view.arrow(s, image.Pt(x, y))
		}
	}
	rows := func(by int) func() { return func() { s.view.moveRows(s, by) } }
	pages := func(by int) func() { return func() { s.view.moveRows(s, by*s.pageHeight) } }
	onTree := screen.When(s.onTree)
	canFold := screen.When(s.onTree, s.viewHasFolds)
	return screen.On(screen.Compare, []screen.Action{
		{
			Name: "next-difference", Keys: "n", Help: "next difference", Hint: "difference",
			Needs: onTree, Run: func() { s.nextDifference(1) },
		},
		{
			Name: "previous-difference", Keys: "N", Help: "previous difference",
			Needs: onTree, Run: func() { s.nextDifference(-1) },
		},
		{
			Name: "next-sentence", Keys: "J", Help: "next sentence of the list",
			Needs: screen.When(s.InCorpus), Run: func() { s.list.OpenNeighbour(s.index, 1) },
		},
		{
			Name: "previous-sentence", Keys: "K", Help: "previous sentence",
			Needs: screen.When(s.InCorpus), Run: func() { s.list.OpenNeighbour(s.index, -1) },
		},
		{Name: "down", Keys: "j down", Help: "next row; top-down: into the phrase", Run: arrow(0, 1)},
		{Name: "up", Keys: "k up", Help: "previous row; top-down: out to the parent", Run: arrow(0, -1)},
		{Name: "left", Keys: "h left", Help: "out to the parent; top-down: to the left", Run: arrow(-1, 0)},
		{Name: "right", Keys: "l right", Help: "into the phrase; top-down: to the right", Run: arrow(1, 0)},
		{Name: "page-down", Keys: "pgdown ctrl+d", Help: "next page", Run: pages(1)},
		{Name: "page-up", Keys: "pgup ctrl+u", Help: "previous page", Run: pages(-1)},
		{Name: "first-word", Keys: "g home", Help: "first word", Run: rows(-toEnd)},
		{Name: "last-word", Keys: "G end", Help: "last word", Run: rows(toEnd)},
		{Name: "next-tree", Keys: "tab", Help: "next tree", Needs: onTree, Run: func() { s.nextTree(1) }},
		{
			Name: "previous-tree", Keys: "shift+tab", Help: "previous tree",
			Needs: onTree, Run: func() { s.nextTree(-1) },
		},
		{Name: "fold", Keys: "z space enter", Help: "fold or unfold the phrase", Needs: canFold, Run: s.toggleFold},
		{
			Name: "fold-agreeing", Keys: "Z", Help: "fold all that agrees, or unfold all",
			Needs: canFold, Run: s.toggleFoldAgreeing,
		},
		{
			Name: "show-functions", Keys: "O", Help: "show or hide functions",
			Run: func() { s.trees.Functions = !s.trees.Functions },
		},
		{Name: "view", Keys: "v", Help: "next view: " + strings.Join(viewNames(), ", "), Run: s.nextView},
	})
}

// toEnd is more rows than any sentence has.
const toEnd = 1 << 20

// ModelActions returns the actions that take from the models' parses, or constrain them.
func (s *Screen) ModelActions() []screen.Action {
	writable := screen.Writable(s.host)
	return screen.On(screen.Compare, []screen.Action{
		{
			Name: "accept", Keys: "a", Help: "accept the model's side of this difference", Hint: "accept",
			Needs: screen.When(s.onTree, s.InCorpus, writable, s.onDifference, s.hasParse), Run: s.accept,
		},
		{
			Name: "accept-tree", Keys: "A", Help: "accept the model's whole tree",
			Needs: screen.When(s.onTree, s.InCorpus, writable, s.hasParse), Run: s.acceptTree,
		},
		{
			Name: "pin", Keys: "P", Help: "pin the tag, phrase or selection: the models must have it",
			Needs: screen.When(s.onTree, s.canChange), Run: s.pinSelection,
		},
		{
			Name: "forbid", Keys: "X", Help: "forbid the phrase to the models",
			Needs: screen.When(s.onTree, s.canChange, s.onInnerPhrase), Run: s.forbid,
		},
		{
			Name: "unpin", Keys: "T", Help: "unpin the node or, if it has no pin, the sentence",
			Needs: screen.When(s.onTree, s.canChange, s.hasPins), Run: s.unpin,
		},
	})
}

// EditingActions returns the actions that edit the sentence, and the one that leaves it.
func (s *Screen) EditingActions() []screen.Action {
	writable := screen.Writable(s.host)
	sentence := screen.When(s.InCorpus, writable)
	anyNode := screen.When(s.onTree, s.InCorpus, writable)
	goldNode := screen.When(s.onTree, s.InCorpus, writable, s.inGold)
	word := screen.When(s.onTree, s.InCorpus, writable, s.onWord)
	apply := func(c policy.Change) func() { return func() { s.change(c) } }
	return screen.On(screen.Compare, []screen.Action{
		{
			Name: "tag", Keys: "t", Help: "retag the word, or relabel the phrase", Hint: "tag",
			Needs: screen.When(s.onTree, s.canChange), Run: s.chooseLabel,
		},
		{
			Name: "move", Keys: "m", Help: "attach the node elsewhere, from a list", Hint: "move",
			Needs: goldNode, Run: s.chooseSite,
		},
		{
			Name: "higher", Keys: "H", Help: "attach the node higher",
			Needs: goldNode, Run: apply(policy.Attach(policy.Higher)),
		},
		{Name: "lower", Keys: "L", Help: "attach it lower, in the phrase beside it", Needs: goldNode, Run: s.lower},
		{
			Name: "select", Keys: "s", Help: "start or drop a selection of words",
			Needs: screen.When(s.onTree), Run: s.toggleSelection,
		},
		{
			Name: "wrap", Keys: "w", Help: "wrap the selection, or the node, in a new phrase",
			Needs: anyNode, Run: s.wrap,
		},
		{
			Name: "remove", Keys: "d delete", Help: "remove the phrase's bracket, or delete the word",
			Needs: goldNode, Run: apply(policy.Remove),
		},
		{
			Name: "end-down", Keys: "b shift+down", Help: "end the phrase a word later",
			Needs: goldNode, Run: apply(policy.MoveEdges(0, 1)),
		},
		{
			Name: "end-up", Keys: "B shift+up", Help: "end it a word earlier",
			Needs: goldNode, Run: apply(policy.MoveEdges(0, -1)),
		},
		{
			Name: "start-up", Keys: "( shift+left", Help: "start it a word earlier",
			Needs: goldNode, Run: apply(policy.MoveEdges(-1, 0)),
		},
		{
			Name: "start-down", Keys: ") shift+right", Help: "start it a word later",
			Needs: goldNode, Run: apply(policy.MoveEdges(1, 0)),
		},
		{Name: "function", Keys: "f", Help: "change the function", Needs: goldNode, Run: s.chooseFunction},
		{Name: "features", Keys: "M", Help: "edit the word's lemma and morphology", Needs: word, Run: s.editFeatures},
		{
			Name: "edit-words", Keys: "e", Help: "edit the words, and see them parsed", Hint: "edit words",
			Run: s.editWords,
		},
		{Name: "split-word", Keys: "W", Help: "split the word", Needs: word, Run: s.splitWord},
		{Name: "merge-words", Keys: "&", Help: "merge the word with the next", Needs: word, Run: s.mergeWords},
		{
			Name: "compound", Keys: "c", Help: "make a compound of the selection, or dissolve one",
			Needs: anyNode, Run: s.toggleCompound,
		},
		{
			Name: "split-sentence", Keys: "S", Help: "start a new sentence at the word",
			Needs: anyNode, Run: s.splitSentence,
		},
		{
			Name: "join-sentences", Keys: "+", Help: "join the next sentence of the file to this one",
			Needs: sentence, Run: s.joinSentences,
		},
		{Name: "edit-source", Keys: "E", Help: "edit the source text", Needs: sentence, Run: s.editSource},
		{
			Name: "external-editor", Keys: "ctrl+e", Help: "edit the source text in $EDITOR",
			Needs: sentence, Run: s.editExternally,
		},
		{
			Name: "back", Keys: "esc backspace", Help: "drop the selection, or go back to the list", Hint: "list",
			Run: s.back,
		},
	})
}

// NextFindingAction returns the action that goes through the findings of the sentence.
func (s *Screen) NextFindingAction() screen.Action {
	return screen.Action{
		Name: "next-finding", Keys: "p", On: screen.Compare, Help: "next finding of the sentence",
		Needs: screen.When(screen.HasFinding(s)), Run: s.nextFinding,
	}
}

// NewSentenceAction returns the action that parses a sentence as the user types it.
func (s *Screen) NewSentenceAction() screen.Action {
	return screen.Action{
		Name: "new-sentence", Keys: "i", On: screen.WithSentence,
		Help: "type a new sentence, and see it parsed", Hint: "new sentence", Run: s.typeSentence,
	}
}
