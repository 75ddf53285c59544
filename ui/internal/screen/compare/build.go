package compare

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// Sync brings the trees on screen up to date after an edit, or when parses have arrived.
func (s *Screen) Sync() {
	if !s.isInFront() {
		return
	}
	ws := s.host.Workspace()
	if s.draft != nil {
		if ws.Parsers.DraftColumns(s.draft) > s.draftModels { // another model has been trained
			s.showDraft(s.draft, sameWord)
		}
		return
	}
	switch latest := ws.Sentences.Entry(s.index); {
	case latest == s.entry:
	case latest.Gone:
		s.Close()
	default:
		s.showEntry(latest)
	}
}

func (s *Screen) showEntry(e *entry.Entry) {
	s.entry = e
	held := s.heldNode()
	s.build(e.Tree, e.Input().Tokens, e.Pins, e.Parses)
	// The held node may just have been folded away.
	if n := s.goldNodeOf(held); n != nil && n != s.goldNode() {
		s.reveal(n)
	}
	for _, f := range e.Findings {
		if n := s.nodeOfFinding(f); n != nil && f.Kind.IsError() {
			s.trees.Faulty = append(s.trees.Faulty, n)
		}
	}
	s.list.MatchOpenTree(e.Tree)
	s.MarkMatches()
}

// heldNode returns the gold node for which a picker or a prompt is open, or nil. Whatever is
// chosen there acts on the cursor, so arriving parses must not move the cursor off that node.
func (s *Screen) heldNode() *corpus.Tree {
	if s.host.Overlay() == nil || s.trees.Cursor == nil || s.goldNode() == nil {
		return nil
	}
	return s.goldNode().Tree
}

// MarkMatches marks the nodes of the gold tree that the filter's pattern is known to match.
func (s *Screen) MarkMatches() {
	if !s.isInFront() || s.entry == nil {
		return
	}
	s.trees.Matches = nil
	matches := s.list.Matches(s.entry.Tree)
	for _, n := range s.gold().Nodes {
		if slices.Contains(matches, n.Tree) {
			s.trees.Matches = append(s.trees.Matches, n)
		}
	}
}

// build compares a gold tree, which may be nil, with the parses. It keeps the cursor and the
// folds where they were, as far as the new trees allow.
func (s *Screen) build(gold *corpus.Tree, tokens []parser.Token, pins []pin.Pin, parses []*parsed.Parse) {
	t := &s.trees
	words := make([]string, len(tokens))
	for i, token := range tokens {
		words[i] = cmp.Or(token.Word, entry.MissingForm)
	}
	if t.Comparison != nil && len(words) != len(t.Words) {
		t.Folds = nil
	}
	t.Comparison = compare.New(s.host.Workspace().Profile, words, gold != nil, s.inputs(gold, tokens, parses))
	t.Pins = pins
	t.Faulty = nil
	t.Matches = nil
	s.targets = nil

	t.Folds = slices.DeleteFunc(t.Folds, func(fold compare.Span) bool { return !t.Foldable(fold) })
	if s.foldsAgreeing && s.draft == nil && !slices.Contains(parses, nil) {
		t.Folds = t.FoldAgreeing()
	}
	wasOnFinding := s.isOnFinding
	s.restoreCursor()
	s.isOnFinding = wasOnFinding // the user has not moved
}

// inputs returns a column for the gold tree, if there is one, and a column for each model.
func (s *Screen) inputs(gold *corpus.Tree, tokens []parser.Token, parses []*parsed.Parse) []compare.Input {
	ws, progress := s.host.Workspace(), s.host.Progress()
	var inputs []compare.Input
	if gold != nil {
		name := "gold"
		if ws.IsText() {
			name = "yours"
		}
		inputs = append(inputs, compare.Input{Name: name, Tree: gold})
	}
	for i, name := range ws.Parsers.Columns() {
		in := compare.Input{Name: name}
		switch p := parses[i]; {
		case p != nil:
			in.Tree = p.Tree(tokens)
			in.Note = p.Note
			in.Seen = p.Seen
			in.Raised = p.Raised
			in.Beliefs = p.Beliefs()
		case progress.Training || progress.Parsed == 0:
			in.Note = "training…"
		default:
			in.Note = "parsing…"
		}
		inputs = append(inputs, in)
	}
	return inputs
}

// restoreCursor moves the cursor from a node of the old trees to the like node of the new ones.
// It stays in its column if that has a tree, and otherwise goes to the first column that has one.
func (s *Screen) restoreCursor() {
	old := s.trees.Cursor
	s.trees.Cursor = nil
	columns := s.trees.Columns
	if old != nil && old.Column.Index < len(columns) {
		columns = append([]*compare.Column{columns[old.Column.Index]}, columns...)
	}
	i := slices.IndexFunc(columns, hasTree)
	switch {
	case i < 0:
	case old == nil:
		s.moveToWord(columns[i], 0)
	default:
		s.moveTo(onSameRow(columns[i], old))
	}
}

func hasTree(col *compare.Column) bool { return col.Root != nil }

// sameWord tells showDraft to leave the cursor where it is.
const sameWord = -1

// showDraft parses a draft in the background, and then shows it with the cursor on a word. The
// old trees stay on screen for a moment, because blanking them before a quick parse would flicker.
func (s *Screen) showDraft(d *editing.Draft, word int) {
	const keepOldTrees = 150 * time.Millisecond
	ws := s.host.Workspace()
	s.draft = d
	s.draftModels = ws.Parsers.DraftColumns(d)
	s.entry = nil
	s.dropSelection()

	show := func(parses []*parsed.Parse) {
		s.trees.Folds = nil
		s.build(s.draft.Gold(), s.draft.Input().Tokens, s.draft.Pins, parses)
		if s.trees.Cursor != nil && word != sameWord {
			s.moveToWord(s.trees.Cursor.Column, word)
		}
	}
	noParses := make([]*parsed.Parse, len(ws.Parsers.Columns()))
	if s.trees.Comparison == nil {
		show(noParses)
	}
	s.parsing.Start(s.host, func(ctx context.Context) screen.Result {
		parses, _ := ws.Parsers.ParseDraft(ctx, d) // it fails only if cancelled, and the result is then dropped
		return func() { show(parses) }
	})
	oldTrees := s.trees.Comparison
	s.host.After(keepOldTrees, func() {
		if s.draft != nil && s.parsing.Running() && s.trees.Comparison == oldTrees {
			show(noParses)
		}
	})
}
