package sentences

import (
	"errors"
	"fmt"
	"image"
	"maps"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/search/tregex"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

const filterExamples = "words, is:discarded, len>20, f1<80, error:pp, tag:ET, NP < (PP < NP)"

// A filterBar is the overlay that has the keyboard while the filter is typed.
type filterBar struct {
	screen *Screen
	field  widget.Field
}

// EditFilter lets the user type more terms after those of the filter.
func (s *Screen) EditFilter() {
	filter := s.filter
	if filter != "" && !strings.HasSuffix(filter, " ") {
		filter += " "
	}
	s.host.SetOverlay(&filterBar{screen: s, field: widget.NewField("/ ", filter, filterExamples)})
}

// openFilterBar returns the filter bar if the filter is being typed, and otherwise nil.
func (s *Screen) openFilterBar() *filterBar {
	bar, _ := s.host.Overlay().(*filterBar)
	return bar
}

func (f *filterBar) Key(k tea.KeyMsg) {
	s := f.screen
	switch {
	case k.Type == tea.KeyEsc:
		s.host.SetOverlay(nil)
		s.SetFilter("")
	case k.Type == tea.KeyEnter:
		if s.invalid == nil {
			s.host.SetOverlay(nil)
		}
		s.AfterSearch(nil)
	case f.field.Edit(k):
		s.SetFilter(f.field.Value())
	case widget.Step(k, 1) != 0:
		s.AfterSearch(func() { s.move(widget.Step(k, s.list.Height())) })
	}
}

// Click passes the click on to the list, which stays usable while the filter is typed.
func (f *filterBar) Click(at image.Point) { f.screen.Click(at, false) }

// Draw does nothing: the list draws the filter's line, whether or not it is being typed.
func (*filterBar) Draw(tty.Canvas) {}

func (*filterBar) Hints() []tty.Hint {
	return []tty.Hint{
		{Key: "enter", Does: "keep the filter"},
		{Key: "↑↓", Does: "select"},
		{Key: "esc", Does: "clear"},
	}
}

func (*filterBar) TakesText() bool { return true }

func (s *Screen) drawFilter(c tty.Canvas) {
	bar := s.openFilterBar()
	if s.subset != nil && bar == nil {
		s.drawSubset(c)
		return
	}
	status := s.filterStatus(c.W)
	c.PutRight(c.W, 0, status.Text, status.Style)
	c = c.Sub(0, 0, c.W-tty.Width(status.Text), 1)
	switch {
	case bar != nil:
		bar.field.View().Draw(c)
	case s.filter != "":
		c.PutLine(0, 0, tty.Line{{Text: "/ ", Style: tty.Accent}, {Text: s.filter}})
	default:
		c.Put(0, 0, s.host.WithKeys("{filter} filter"), tty.Faint)
	}
}

func (s *Screen) drawSubset(c tty.Canvas) {
	about := fmt.Sprintf("%s where %s  ", text.Count(len(s.rows), "sentence"), s.subset.About)
	hint := s.host.WithKeys("{clear-filter} goes back")
	if tty.Width(about+s.filter+hint) > c.W {
		hint = ""
	}
	c.PutRight(c.W, 0, hint, tty.Faint)
	c = c.Sub(0, 0, c.W-tty.Width(hint), 1)
	c.PutLine(0, 0, tty.Line{{Text: about, Style: tty.Accent}, {Text: s.filter}})
}

// filterStatus says how many sentences the filter has found, for a line of that width.
func (s *Screen) filterStatus(width int) tty.Span {
	isSlow := s.search.Running() && time.Since(s.searchedAt) > screen.LongestPause
	guesses := s.query.Guesses()
	switch {
	case strings.TrimSpace(s.filter) == "":
		return tty.Span{}
	case s.host.Waiting() || isSlow:
		return tty.Span{Text: "searching…", Style: tty.Accent}
	case len(guesses) > 0:
		words := tty.Truncate(strings.Join(guesses, ", "), width/3)
		return tty.Span{Text: fmt.Sprintf("≈ %s  %d found", words, len(s.rows)), Style: tty.Warn}
	case len(s.query.Excluded) > 0:
		words := tty.Truncate(strings.Join(s.query.Excluded, ", "), width/4)
		return tty.Span{Text: fmt.Sprintf("%d found without %s", len(s.rows), words), Style: tty.Faint}
	}
	return tty.Span{Text: fmt.Sprintf("%d found", len(s.rows)), Style: tty.Faint}
}

// drawFilterError says why the filter is invalid. In a tree pattern it points at the mistake.
func (s *Screen) drawFilterError(pane tty.Canvas) {
	syntax, isInPattern := errors.AsType[*tregex.SyntaxError](s.invalid)
	if !isInPattern {
		pane.Sub(1, 1, pane.W-2, pane.H-1).PutWrapped(tty.Words(s.invalid.Error(), tty.Bad))
		return
	}
	// The start of a long filter is cut, so that the mistake is on screen.
	before := tty.TruncateLeft(s.filter[:syntax.Offset], pane.W*2/3)
	pane.PutLine(1, 1, tty.Line{{Text: before + s.filter[syntax.Offset:]}})
	pane.Put(1+tty.Width(before), 2, "^", tty.Bad)
	pane.Sub(1, 3, pane.W-2, pane.H-3).PutWrapped(tty.Words(syntax.Message, tty.Bad))
}

// labelHint suggests the right term to a user who seems to be searching for a tag or a phrase.
func labelHint(filter string, p *profile.Profile) string {
	for _, term := range text.Fields(filter) {
		tag, isTagTerm := strings.CutPrefix(term, "tag:")
		switch {
		case p.IsPhrase(term):
			return "For the phrase, type phrase:" + term + ", or a tree pattern such as " + term + " < PP"
		case p.IsTag(term):
			return "For the tag, type tag:" + term
		case isTagTerm && !p.IsTag(strings.ToUpper(tag)):
			return "The tags are " + strings.Join(slices.Sorted(maps.Keys(p.Tags)), " ")
		}
	}
	return ""
}
