package compare

import (
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// Each method of this file is a screen.Need.

func (s *Screen) onTree() string {
	switch {
	case !s.view.hasTreeCursor:
		return "This needs the trees: press {view}."
	case s.trees.Cursor == nil:
		return "There is no tree here."
	}
	return ""
}

func (s *Screen) viewHasFolds() string {
	if !s.view.hasFolds {
		return "Folds are in the view of one word a row: press {view}."
	}
	return ""
}

// InCorpus is the need of the actions that do not work on a new sentence.
func (s *Screen) InCorpus() string {
	if s.index == newSentence {
		return "This sentence is not in the corpus. {back} goes back to the list."
	}
	return ""
}

// HasHistory is the need of undo and redo, on any screen.
func (s *Screen) HasHistory() string {
	if s.isInFront() && s.index == newSentence {
		return "A new sentence has no history: {unpin} unpins, and {edit-words} edits the words."
	}
	return ""
}

// canChange is screen.Writable, except for a new sentence. That is never saved, so it can be
// changed in a read-only workspace too.
func (s *Screen) canChange() string {
	if s.index == newSentence {
		return ""
	}
	return screen.Writable(s.host)()
}

func (s *Screen) onWord() string {
	if !s.trees.Cursor.IsWord() {
		return "This is for a word: {right} goes into the phrase."
	}
	return ""
}

func (s *Screen) inGold() string {
	if s.goldNode() == nil {
		return "The tree that you edit lacks this phrase: {accept} takes it in, and {next-tree} goes to that tree."
	}
	return ""
}

func (s *Screen) onDifference() string {
	if s.trees.Cursor.Verdict == score.Agrees {
		return "The trees agree here. {next-difference} goes to a difference, and {accept-tree} accepts a whole tree."
	}
	return ""
}

func (s *Screen) hasParse() string {
	switch col := s.currentModel(); {
	case col == nil || !hasTree(col):
		return "There is no parse to accept yet."
	case col.Raised:
		return col.Name + " raises coordination, so its trees are not in the corpus's scheme."
	}
	return ""
}

func (s *Screen) onInnerPhrase() string {
	n := s.trees.Cursor
	root := n.Column.Root
	isLikeRoot := n.Span() == root.Span() && n.Tree.Label == root.Tree.Label
	if n.IsWord() || isLikeRoot {
		return "Only a phrase below the root can be forbidden."
	}
	return ""
}

func (s *Screen) hasPins() string {
	if len(s.trees.Pins) == 0 {
		return "Nothing is pinned in this sentence."
	}
	return ""
}
