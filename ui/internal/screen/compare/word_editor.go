package compare

import (
	"errors"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A wordEditor is the overlay in which a sentence is typed, under its trees.
type wordEditor struct {
	screen *Screen
	field  widget.Field
	// entry is the sentence of the corpus that is edited, or nil for a new one.
	entry *entry.Entry
	// problem says why the text cannot be used.
	problem error
	// restore puts back what was on screen before.
	restore func()
}

func (s *Screen) editWords() {
	s.useViewWithDrafts()
	e := &wordEditor{screen: s, entry: s.Sentence()}
	if e.entry == nil {
		oldDraft, oldText := s.draft, s.lastTyped
		e.field = widget.NewField("> ", oldText, "")
		e.restore = func() {
			s.lastTyped = oldText
			s.showDraft(oldDraft, sameWord)
		}
	} else {
		e.field = widget.NewField("> ", e.entry.Text(), "")
		e.restore = s.dropDraft
		if n := s.trees.Cursor; n != nil {
			upToCursor := strings.Join(s.trees.Words[:n.Start+1], " ")
			e.field.SetPosition(utf8.RuneCountInString(upToCursor))
		}
	}
	s.host.SetOverlay(e)
}

// dropDraft shows the sentence of the corpus again.
func (s *Screen) dropDraft() {
	s.parsing.Stop()
	s.draft = nil
	s.entry = nil
	s.Sync()
}

func (s *Screen) typeSentence() {
	if len(s.host.Workspace().Parsers.Columns()) == 0 {
		s.host.Warn("There is no model to parse a sentence with.")
		return
	}
	e := &wordEditor{screen: s, field: widget.NewField("> ", s.lastTyped, "type or paste a sentence")}
	e.restore = s.Close
	if index := s.index; s.isInFront() && index != newSentence {
		e.restore = func() { s.Open(index) }
	}
	s.useViewWithDrafts()
	s.host.SetFront(screen.Compare)
	s.host.SetOverlay(e)
	s.index = newSentence
	s.draft = nil
	s.trees.Comparison = nil
	s.trees.Cursor = nil
	e.textChanged()
}

func (e *wordEditor) Key(k tea.KeyMsg) {
	switch s := e.screen; {
	case k.Type == tea.KeyEsc:
		e.close()
	case k.Type == tea.KeyEnter:
		e.accept()
	case k.Type == tea.KeyTab && s.trees.Cursor != nil:
		s.nextTree(1)
	case widget.Step(k, 1) != 0:
		s.view.moveRows(s, widget.Step(k, s.pageHeight))
	case e.field.Edit(k):
		e.textChanged()
	}
}

func (e *wordEditor) close() {
	e.screen.host.SetOverlay(nil)
	e.restore()
}

func (e *wordEditor) textChanged() {
	s, typed := e.screen, e.field.Value()
	var draft *editing.Draft
	if e.entry == nil {
		draft = s.host.Workspace().Editor.NewDraft(typed, s.draft)
		s.lastTyped = typed
	} else {
		draft, e.problem = s.host.Workspace().Editor.EditDraft(e.entry, typed)
		if e.problem != nil {
			return
		}
	}
	s.showDraft(draft, wordAt(typed, e.field.Position(), draft.Len()))
}

// wordAt estimates which of a draft's words is at a position of its text. Tokenising may split
// or join words, so it counts from the nearer end.
func wordAt(typed string, position, words int) int {
	runes := []rune(typed)
	before := len(text.Fields(string(runes[:position])))
	after := len(text.Fields(string(runes[position:])))
	if after < before {
		return max(words-1-after, 0)
	}
	return max(before-1, 0)
}

func (e *wordEditor) accept() {
	s, draft := e.screen, e.screen.draft
	switch {
	case e.entry == nil && draft.Len() > 0:
		s.host.SetOverlay(nil) // the new sentence stays on screen
	case e.problem != nil:
	case draft == nil || draft.What == "":
		e.close()
	default:
		outcome, err := s.host.Workspace().Editor.Save(draft.Edit, draft.What)
		if err != nil {
			// The editor stays open, so that the text can be corrected or copied.
			e.problem = errors.New(widget.Capitalise(err.Error()))
			return
		}
		e.close()
		s.saved(outcome, nil)
	}
}

// height counts the lines of the text, and one for the status.
func (e *wordEditor) height(body tty.Canvas) int {
	return 1 + min(e.field.View().Height(body.W-2), max(2, body.H/5))
}

func (e *wordEditor) Draw(body tty.Canvas) {
	height := e.height(body)
	area := body.Sub(1, body.H-height, body.W-2, height)
	e.field.View().Draw(area.Sub(0, 0, area.W, height-1))
	area.PutLine(0, height-1, e.status())
}

func (e *wordEditor) status() tty.Line {
	switch draft := e.screen.draft; {
	case e.problem != nil:
		return widget.Cell(e.problem.Error(), tty.Bad)
	case draft != nil && draft.What != "":
		return widget.Cell("Not saved yet: "+draft.What, tty.Warn)
	}
	return widget.Cell("The models parse as you type. An underscore joins a compound.", tty.Faint)
}

func (e *wordEditor) Hints() []tty.Hint {
	if e.entry == nil {
		return []tty.Hint{
			{Key: "enter", Does: "browse the trees"},
			{Key: "↑↓", Does: "scroll"},
			{Key: "ctrl+u", Does: "clear"},
			{Key: "esc", Does: "back"},
		}
	}
	return []tty.Hint{
		{Key: "enter", Does: "save as a correction"},
		{Key: "↑↓", Does: "scroll"},
		{Key: "esc", Does: "leave the sentence as it was"},
	}
}

func (*wordEditor) TakesText() bool { return true }
