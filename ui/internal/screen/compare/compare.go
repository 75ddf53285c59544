// Package compare is the screen that shows one sentence: its gold tree beside the models'
// parses, in one of several views (see view.go). It is also where a sentence is edited.
package compare

import (
	"image"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// List is what Compare needs of the list of sentences.
type List interface {
	// Query and WantedErrors say what the sentences are listed for, which is where the cursor starts.
	Query() *query.Query
	WantedErrors() []query.ErrorFilter
	// MatchOpenTree searches a tree for the filter's pattern, and Matches returns what was found.
	MatchOpenTree(tree *corpus.Tree)
	Matches(tree *corpus.Tree) []*corpus.Tree
	PositionOf(index int) (screen.ListPosition, bool)
	OpenNeighbour(open, by int)
	Refresh()
}

// Links are what Compare needs of the rest of the workbench.
type Links struct {
	// Left is called when the user has gone back from a sentence to the list.
	Left func(index int)
	// RunEditor gives the terminal to the user's editor, and calls done when that has ended.
	RunEditor func(path string, done func(error))
}

// newSentence is the index of a sentence that the user has typed, and that is not in the corpus.
const newSentence = -1

// Screen is the Compare screen.
type Screen struct {
	host  screen.Host
	list  List
	links Links

	trees tty.Trees // with the cursor and the folds
	view  *view

	index int          // of the sentence, or newSentence
	entry *entry.Entry // as it was when the trees were built; nil while a draft is shown

	draft       *editing.Draft // words that are being typed, or a new sentence; or nil
	parsing     screen.Task    // of the draft
	draftModels int            // how many models the draft was given to
	lastTyped   string         // the text of the last new sentence

	finding     int  // the one that was chosen, among entry.Findings
	isOnFinding bool // the cursor has not moved since then

	foldsAgreeing bool            // in every sentence
	anchor        compare.Span    // where a selection began, or empty
	climbedFrom   []*compare.Node // the nodes that the cursor left for their parents, to go back down
	treeSwitch    treeSwitch

	// As last drawn:
	offset     image.Point // of the scrolling
	pageHeight int
	targets    []tty.Target
}

// New returns the screen, with no sentence open.
func New(host screen.Host, list List, links Links) *Screen {
	return &Screen{host: host, list: list, links: links, view: views[0]}
}

// Reset forgets the workspace, which is about to be replaced, but keeps the user's settings.
func (s *Screen) Reset() {
	s.parsing.Stop()
	fresh := New(s.host, s.list, s.links)
	fresh.foldsAgreeing = s.foldsAgreeing
	fresh.lastTyped = s.lastTyped
	fresh.trees.Functions = s.trees.Functions
	*s = *fresh
}

func (s *Screen) isInFront() bool { return s.host.Front() == screen.Compare }

// gold returns the column of the gold tree. For a new sentence it is the first parse.
func (s *Screen) gold() *compare.Column { return s.trees.Columns[0] }

// Open brings the screen to the front with a sentence. The cursor goes to its first error, or
// else to what the sentence is listed for.
func (s *Screen) Open(index int) {
	s.parsing.Stop()
	s.host.SetFront(screen.Compare)
	s.index = index
	s.entry = nil
	s.draft = nil
	s.dropSelection()
	s.trees.Comparison = nil
	s.trees.Cursor = nil
	s.trees.Folds = nil
	s.offset = image.Point{}
	s.Sync()

	q := s.list.Query()
	s.finding = q.FirstFinding(s.entry)
	if len(faultyLines(s.entry)) > 0 || q.UsesFindings() {
		s.pointAtFinding(s.finding)
	} else if n := s.firstWanted(); n != nil {
		s.reveal(n)
	}
}

// firstWanted returns the first node that the sentence is listed for, or nil. If that is an
// error of a model, it makes that model the one shown beside the gold tree.
func (s *Screen) firstWanted() *compare.Node {
	for _, wanted := range s.list.WantedErrors() {
		for _, col := range s.trees.Columns {
			isWantedModel := wanted.Column < 0 || wanted.Column == col.Index-1
			for _, e := range col.Errors {
				if isWantedModel && wanted.Holds(e.Kind) {
					s.trees.Model = col.Index
					return e.Nodes[0]
				}
			}
		}
	}
	if len(s.trees.Matches) > 0 {
		return s.trees.Matches[0]
	}
	return nil
}

// Close goes back to the list.
func (s *Screen) Close() {
	s.parsing.Stop()
	s.draft = nil
	s.host.SetFront(screen.Sentences)
	s.list.Refresh()
}

// StopParsing cancels the parsing of a draft.
func (s *Screen) StopParsing() { s.parsing.Stop() }

func (s *Screen) back() {
	if s.isSelecting() {
		s.dropSelection()
		return
	}
	s.Close()
	s.links.Left(s.index)
}

// Index returns the index of the sentence that was last opened, or -1 for a new sentence.
func (s *Screen) Index() int { return s.index }

// Sentence returns the open sentence, or nil if it is a new one.
func (s *Screen) Sentence() *entry.Entry {
	if s.index == newSentence {
		return nil
	}
	return s.host.Workspace().Sentences.Entry(s.index)
}

// GoldTree returns the corpus's tree that is on screen, or nil if there is none.
func (s *Screen) GoldTree() *corpus.Tree {
	if !s.isInFront() || s.entry == nil {
		return nil
	}
	return s.entry.Tree
}

// Comparison returns the trees that were last shown, or nil.
func (s *Screen) Comparison() *compare.Comparison { return s.trees.Comparison }

// Cursor returns the node under the cursor, or nil.
func (s *Screen) Cursor() *compare.Node { return s.trees.Cursor }

// ShowsFunctions reports whether labels are drawn with their functions.
func (s *Screen) ShowsFunctions() bool { return s.trees.Functions }

// ShowsDraft reports whether the trees on screen are those of typed words.
func (s *Screen) ShowsDraft() bool { return s.isInFront() && s.draft != nil }

// IsParsing reports whether the parses of a draft are still to come.
func (s *Screen) IsParsing() bool { return s.parsing.Running() }

// HasUnsavedWork reports whether the screen holds a draft or a selection, which a reload would lose.
func (s *Screen) HasUnsavedWork() bool { return s.isInFront() && (s.draft != nil || s.isSelecting()) }

// CurrentParse returns the sentence as it is shown, and the model whose parse the cursor is in
// or was in last. ok is false if that model has no parse of it yet.
func (s *Screen) CurrentParse() (e *entry.Entry, model int, ok bool) {
	col := s.currentModel()
	if s.entry == nil || col == nil || col.Root == nil {
		return nil, 0, false
	}
	return s.entry, col.Index - 1, true
}

// currentModel returns the column of the parse that the cursor is in or was in last, or nil.
func (s *Screen) currentModel() *compare.Column {
	columns := s.trees.Columns
	if len(columns) < 2 {
		return nil
	}
	return columns[widget.Clamp(max(1, s.trees.Model), len(columns))]
}

// Bookmark returns a function that puts the cursor, the folds and the scrolling back as they
// are now. It is for after the same sentence has been opened again.
func (s *Screen) Bookmark() (restore func()) {
	cursor, folds, offset := s.trees.Cursor, s.trees.Folds, s.offset
	return func() {
		s.trees.Cursor, s.trees.Folds, s.offset = cursor, folds, offset
		s.entry = nil // so that Sync builds the trees again, and finds the cursor's node in them
		s.Sync()
	}
}

// Record stores the view in a position and, if the sentence is open, the cursor's word.
func (s *Screen) Record(p *location.Position) {
	p.View = s.view.name
	if p.Open && s.trees.Cursor != nil {
		p.Word = s.trees.Cursor.Start
	}
}

// OpenAtWord is Open with the cursor on a word.
func (s *Screen) OpenAtWord(index, word int) {
	s.Open(index)
	if s.trees.Cursor != nil {
		s.moveToWord(s.gold(), word)
	}
}
