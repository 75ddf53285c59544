package app

import (
	"slices"

	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/analysis"
	"github.com/ftbtui/ftbtui/ui/internal/screen/compare"
	"github.com/ftbtui/ftbtui/ui/internal/screen/export"
	"github.com/ftbtui/ftbtui/ui/internal/screen/review"
	"github.com/ftbtui/ftbtui/ui/internal/screen/sentences"
	"github.com/ftbtui/ftbtui/ui/internal/screen/suspects"
	"github.com/ftbtui/ftbtui/ui/internal/screen/why"
)

// connectScreens makes the screens, and gives each what it needs of the others.
func (a *app) connectScreens() {
	a.sentences = sentences.New(a, sentences.Links{
		Open:         func(index int) { a.compare.Open(index) },
		MatchesFound: func() { a.compare.MarkMatches() },
		FilterDropped: func() {
			if a.front == screen.Analysis {
				a.analysis.Refresh()
			}
		},
	})
	a.compare = compare.New(a, a.sentences, compare.Links{
		Left:      func(index int) { a.suspects.Resume(index) },
		RunEditor: a.runEditor,
	})
	a.export = export.New(a, a, a.compare, a.writeExport)
	a.analysis = analysis.New(a, a.sentences, a.export.SaveReport)
	a.suspects = suspects.New(a, suspects.Links{
		Open: func(index int) {
			a.sentences.SelectForOpening(index)
			a.compare.Open(index)
		},
		Reveal: a.compare.Reveal,
		RoleOf: a.roleOf,
	})
	a.review = review.New(a, a, a.sentences, review.Links{
		Open:     a.compare.Open,
		Repaired: a.compare.PointAtFirstFinding,
		ShowFiltered: func(filter string) {
			a.compare.StopParsing()
			a.front = screen.Sentences
			a.sentences.SetFilter(filter)
		},
		Retraining: func() {
			a.progress = a.ws.Progress()
			a.compare.Sync()
		},
	})
}

// resetScreens makes the screens forget the workspace, and stops their background work.
func (a *app) resetScreens() {
	a.sentences.Reset()
	a.compare.Reset()
	a.analysis.Reset()
	a.suspects.Reset()
	a.review.Reset()
	a.front = screen.Sentences
}

func (a *app) frontScreen() screen.Screen {
	switch a.front {
	case screen.Compare:
		return a.compare
	case screen.Analysis:
		return a.analysis
	}
	return a.sentences
}

// An actionGroup is a heading of the help and of docs/keys.md.
type actionGroup struct {
	name    string
	actions []screen.Action
}

// actionGroups lists every action, in the order of the help, the footer and the palette.
func (a *app) actionGroups() []actionGroup {
	nextFinding := []screen.Action{a.compare.NextFindingAction()}
	return []actionGroup{
		{"Sentences", a.sentences.Actions()},
		{"Compare: moving", a.compare.MovingActions()},
		{"Compare: the models' help", a.compare.ModelActions()},
		{"Compare: editing", a.compare.EditingActions()},
		{"Findings and review", slices.Concat(a.review.FindingActions(), nextFinding, a.review.Actions())},
		{"Error analysis and sharing", []screen.Action{
			a.analysis.OpenAction(),
			a.review.RelabelAction(),
			why.Action(a, a.compare, a.sentences),
			a.suspects.OpenAction(),
			a.export.ShareAction(),
		}},
		{"Analysis", a.analysis.Actions()},
		{"Everywhere", a.generalActions()},
	}
}

func (a *app) generalActions() []screen.Action {
	canUndo := screen.When(screen.Writable(a), a.compare.HasHistory)
	return []screen.Action{
		{
			Name: "filter", Keys: "/", On: screen.All, Help: "filter the sentences", Hint: "filter",
			Run: a.editFilter, IgnoresRows: true,
		},
		a.compare.NewSentenceAction(),
		{
			Name: "undo", Keys: "u ctrl+z", On: screen.WithSentence, Help: "undo", Hint: "undo",
			Needs: canUndo, Run: func() { screen.Undo(a, screen.Report(a, "Undone")) }, Role: screen.RoleUndo,
		},
		{
			Name: "redo", Keys: "U ctrl+r", On: screen.WithSentence, Help: "redo",
			Needs: canUndo, Run: func() { screen.Redo(a, screen.Report(a, "Redone")) }, Role: screen.RoleRedo,
		},
		a.export.ExportAction(),
		{
			Name: "info", Keys: "I", On: screen.All, Help: "show the files, the workspace and the notices",
			Run: a.showInfo,
		},
		{
			Name: "commands", Keys: ":", On: screen.All, Help: "find a command by name", Hint: "commands",
			Run: a.showPalette, Role: screen.RolePalette,
		},
		{
			Name: "quit", Keys: "q", On: screen.All, Help: "quit", Hint: "quit",
			Run: a.quit, IgnoresRows: true, Role: screen.RoleQuit,
		},
		{
			Name: "help", Keys: "? f1", On: screen.All, Help: "show the keys, marks and filters", Hint: "help",
			Run: a.showHelp,
		},
	}
}

func (a *app) editFilter() {
	if a.front != screen.Sentences {
		a.compare.Close()
	}
	a.sentences.EditFilter()
}
