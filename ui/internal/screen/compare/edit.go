package compare

import (
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/policy"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// change applies a change to the gold node under the cursor, and saves it or says why not.
func (s *Screen) change(c policy.Change) {
	if err := s.tryChange(c); err != nil {
		s.host.Show(screen.Refused(err))
	}
}

// tryChange is change, except that it returns the error instead of showing it.
func (s *Screen) tryChange(change policy.Change) error {
	ws := s.host.Workspace()
	x := ws.Editor.Edit(s.entry)
	var node *corpus.Tree
	if n := s.goldNode(); n != nil {
		node = x.Node(n.Tree)
	}
	done, err := change(x, node)
	if err != nil {
		return err
	}
	outcome, err := ws.Editor.Save(x, done.What)
	if err != nil {
		return err
	}
	s.dropSelection()
	s.saved(outcome, nil)
	// The saved tree was read back from its source, so the focus has to be found in it again.
	if words, ok := span.Of(x.Tree)[done.Focus]; ok && s.entry != nil {
		for _, n := range s.goldNodesLike(done.Focus, words) {
			s.reveal(n)
		}
	}
	return nil
}

func (s *Screen) saved(o corrections.Outcome, err error) { s.host.Edited("Saved", o, err) }

// FollowEdit shows the sentence that an edit has changed. index is -1 if it changed several.
func (s *Screen) FollowEdit(index int) {
	if index >= 0 && index != s.index {
		s.Open(index)
	} else {
		s.Sync()
	}
}

func (s *Screen) accept() {
	s.change(policy.Accept(s.trees.Comparison, s.trees.Cursor, s.currentModel()))
}

func (s *Screen) acceptTree() { s.change(policy.AcceptTree(s.currentModel())) }

// lower attaches the node in the phrase on its left or, failing that, in the one on its right.
func (s *Screen) lower() {
	if s.tryChange(policy.Attach(policy.LowerLeft)) != nil {
		s.change(policy.Attach(policy.LowerRight))
	}
}

func (s *Screen) chooseSite() {
	node := s.goldNode()
	s.moveTo(node)
	sites := policy.Sites(s.host.Workspace(), s.entry, s.trees.Comparison, node)
	if len(sites) == 0 {
		s.host.Warn("There is no other place for it that keeps the order of the words.")
		return
	}
	choices := make([]tty.Choice, len(sites))
	for i, site := range sites {
		notes := site.Models
		if site.Carried > 0 {
			notes = append([]string{"moves " + text.Count(site.Carried, "more word")}, notes...)
		}
		choices[i] = tty.Choice{Name: site.Phrase, Note: strings.Join(notes, ", ")}
	}
	title := "Attach " + policy.Describe(node.Tree) + " to"
	widget.PickByNumber(s.host, title, choices, func(i int) { s.change(policy.Attach(sites[i].Move)) })
}

func (s *Screen) editFeatures() {
	word := s.goldNode().Tree
	prompt := &widget.Prompt{
		Title:   "Features of " + word.Label + " " + text.Quote(word.Word),
		About:   "mph is as the FTB writes it: P3s, Kfp or W for a verb, fs or 3mp for a nominal.",
		Initial: policy.Features(word),
		Accept:  func(typed string) error { return s.tryChange(policy.SetFeatures(typed)) },
	}
	prompt.Open(s.host)
}

func (s *Screen) splitWord() {
	word := s.goldNode().Tree.Word
	prompt := &widget.Prompt{
		Title:   "Split " + text.Quote(word),
		About:   "Put a space where each new word starts.",
		Initial: word,
		Accept:  func(typed string) error { return s.tryChange(policy.SplitWord(typed)) },
	}
	prompt.Open(s.host)
}

func (s *Screen) mergeWords() { s.change(policy.MergeWords(s.trees.Comparison, s.trees.Cursor.Start)) }

func (s *Screen) splitSentence() {
	s.saved(s.host.Workspace().Editor.Split(s.entry, s.trees.Cursor.Start))
}

func (s *Screen) joinSentences() { s.saved(s.host.Workspace().Editor.Join(s.entry)) }
