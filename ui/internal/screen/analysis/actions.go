package analysis

import (
	"image"

	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// OpenAction returns the action that opens the screen from the list.
func (s *Screen) OpenAction() screen.Action {
	return screen.Action{
		Name: "analysis", Keys: "a", On: screen.Sentences,
		Help: "analyse the errors in the listed sentences", Hint: "analysis",
		Needs: screen.When(s.hasModels), Run: s.open,
	}
}

// Actions returns what the user can do on the screen.
func (s *Screen) Actions() []screen.Action {
	move := func(x, y int) func() { return func() { s.moveTo(s.cursor().Add(image.Pt(x, y))) } }
	pages := func(by int) func() { return func() { move(0, by*s.rows.Height())() } }
	tabs := func(by int) func() { return func() { s.showTab(s.tab + by) } }
	ready := screen.When(s.hasTables)
	return screen.On(screen.Analysis, []screen.Action{
		{
			Name: "list-sentences", Keys: "enter", Help: "list the sentences behind the figure", Hint: "sentences",
			Needs: ready, Run: s.listSentences,
		},
		{Name: "next-table", Keys: "tab n", Help: "next table", Hint: "next table", Needs: ready, Run: tabs(1)},
		{Name: "previous-table", Keys: "shift+tab N", Help: "previous table", Needs: ready, Run: tabs(-1)},
		{Name: "figure-down", Keys: "j down", Help: "next row", Needs: ready, Run: move(0, 1)},
		{Name: "figure-up", Keys: "k up", Help: "previous row", Needs: ready, Run: move(0, -1)},
		{Name: "figure-left", Keys: "h left", Help: "previous column", Needs: ready, Run: move(-1, 0)},
		{Name: "figure-right", Keys: "l right", Help: "next column", Needs: ready, Run: move(1, 0)},
		{Name: "figure-page-down", Keys: "space pgdown ctrl+d", Help: "next page", Needs: ready, Run: pages(1)},
		{Name: "figure-page-up", Keys: "pgup ctrl+u", Help: "previous page", Needs: ready, Run: pages(-1)},
		{
			Name: "pair", Keys: "m", Help: "choose the two models that go head to head", Hint: "models",
			Needs: screen.When(s.hasTables, s.hasThreeModels), Run: s.choosePair,
		},
		{
			Name: "report", Keys: "ctrl+s", Help: "save the analysis as an HTML report", Hint: "report",
			Needs: ready, Run: s.report,
		},
		{Name: "leave-analysis", Keys: "esc backspace", Help: "go back to the list", Hint: "list", Run: s.leave},
	})
}

func (s *Screen) hasModels() string {
	if len(s.host.Workspace().Parsers.Columns()) == 0 {
		return "There are no parses: open the corpus with --models, --model or --parses."
	}
	return ""
}

func (s *Screen) hasThreeModels() string {
	if len(s.host.Workspace().Parsers.Columns()) < 3 {
		return "There is no other pair of models to choose."
	}
	return ""
}

func (s *Screen) hasTables() string {
	if s.tables == nil {
		return "The figures are being worked out."
	}
	return ""
}
