package ui

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/draw"
)

// screens is a set of screens.
type screens uint8

const (
	onList screens = 1 << iota
	onCompare
	onAnalysis
	// everywhere is wherever there is a sentence.
	everywhere = onList | onCompare
	allScreens = everywhere | onAnalysis
)

// An action is something the user can do. The table of them drives the keys, the
// footer, the help, the palette and docs/keys.md.
type action struct {
	on    screens
	group string
	name  string // in the configuration file
	keys  string // with spaces between
	help  string
	// hint is its word in the footer, if it has a place there.
	hint string
	run  func(*app)
	// needs say why it cannot be done now, or return "".
	needs []func(*app) string
	// ignoresRows is set if it need not wait for a search that is under way.
	ignoresRows bool
}

func when(needs ...func(*app) string) []func(*app) string { return needs }

type actionGroup struct {
	name    string
	actions []action
}

func actionGroups() []actionGroup {
	return []actionGroup{
		{"Sentences", listActions()},
		{"Compare: moving", compareActions()},
		{"Compare: the models' help", modelActions()},
		{"Compare: editing", editActions()},
		{"Findings and review", slices.Concat(findingActions(), reviewActions())},
		{"Error analysis and sharing", slices.Concat([]action{
			{on: onList, name: "analysis", keys: "a", help: "analyse the errors in the listed sentences", hint: "analysis", run: openAnalysis, needs: when(hasColumns)},
			{on: onList, name: "relabel-matches", keys: "t", help: "relabel or retag all the matches of a tree search", hint: "relabel all", run: relabelMatches, needs: when(hasMatches, writable)},
			{on: onCompare, name: "why", keys: "Q", help: "ask why the model prefers its tree", hint: "why", run: openWhy, needs: when(inCorpus, hasOwnParse)},
		}, suspectActions(), shareActions())},
		{"Analysis", analysisActions()},
		{"Everywhere", []action{
			{
				on: allScreens, name: "filter", keys: "/", help: "filter the sentences", hint: "filter",
				run: openFilter, ignoresRows: true,
			},
			{on: everywhere, name: "new-sentence", keys: "i", help: "type a new sentence, and see it parsed", hint: "new sentence", run: typeSentence},
			{on: everywhere, name: "undo", keys: "u ctrl+z", help: "undo", hint: "undo", run: undo, needs: when(writable, notTyped)},
			{on: everywhere, name: "redo", keys: "U ctrl+r", help: "redo", run: redo, needs: when(writable, notTyped)},
			{on: everywhere, name: "export", keys: "x", help: "export the corpus, or only the changes", hint: "export", run: openExport},
			{on: allScreens, name: "info", keys: "I", help: "show the files, the workspace and the notices", run: openInfo},
			{on: allScreens, name: "commands", keys: ":", help: "find a command by name", hint: "commands", run: openPalette},
			{on: allScreens, name: "quit", keys: "q", help: "quit", hint: "quit", run: (*app).quit, ignoresRows: true},
			{on: allScreens, name: "help", keys: "? f1", help: "show the keys, marks and filters", hint: "help", run: openHelp},
		}},
	}
}

func defaultActions() (all []action) {
	for _, g := range actionGroups() {
		for _, act := range g.actions {
			act.group = g.name
			all = append(all, act)
		}
	}
	return all
}

// available lists the actions of the screen in front.
func (a *app) available() []action {
	return slices.DeleteFunc(slices.Clone(a.actions), func(act action) bool { return act.on&a.screen == 0 })
}

var placeholder = regexp.MustCompile(`\{[a-z-]+\}`)

// withKeys replaces each {name} in a message with that action's key.
func (a *app) withKeys(message string) string {
	return placeholder.ReplaceAllStringFunc(message, func(name string) string {
		if i := slices.IndexFunc(a.actions, func(act action) bool { return "{"+act.name+"}" == name }); i >= 0 {
			return a.actions[i].key()
		}
		return name
	})
}

// key returns the action's first key or, if it has none, the way to it.
func (act action) key() string { return append(act.keyNames(), ":"+act.name)[0] }

func (act action) refusal(a *app) string {
	for _, need := range act.needs {
		if why := need(a); why != "" {
			return why
		}
	}
	return ""
}

func (a *app) perform(act action) {
	run := func(a *app) {
		if why := act.refusal(a); why != "" {
			a.warn(why)
		} else {
			act.run(a)
		}
	}
	// A key may come before the rows of the filter that was typed ahead of it.
	if a.screen == onList && !act.ignoresRows {
		a.list.settle(a, run)
	} else {
		run(a)
	}
}

func (a *app) dispatch(key string) {
	if key == " " {
		key = "space"
	}
	for _, act := range a.available() {
		if slices.Contains(strings.Fields(act.keys), key) {
			a.perform(act)
			return
		}
	}
}

func (a *app) footer() (hints []draw.Hint) {
	for _, act := range a.available() {
		if act.hint != "" && act.keys != "" && act.refusal(a) == "" {
			hints = append(hints, draw.Hint{Key: act.key(), Does: act.hint})
		}
	}
	return hints
}

var arrows = map[string]string{"up": "↑", "down": "↓", "left": "←", "right": "→", "shift+up": "shift+↑", "shift+down": "shift+↓", "shift+left": "shift+←", "shift+right": "shift+→"}

func (act action) keyNames() []string {
	names := strings.Fields(act.keys)
	for i, name := range names {
		if arrow, ok := arrows[name]; ok {
			names[i] = arrow
		}
	}
	return names
}

func writable(a *app) string {
	if why := a.ws.ReadOnly(); why != nil {
		return "Read-only: " + why.Error() + "."
	}
	return ""
}

func openPalette(a *app) {
	acts := slices.DeleteFunc(a.available(), func(act action) bool { return act.name == "commands" })
	// Commands first: nobody opens a palette to move down a line.
	slices.SortStableFunc(acts, func(x, y action) int { return min(len(y.hint), 1) - min(len(x.hint), 1) })
	choices := make([]draw.Choice, len(acts))
	for i, act := range acts {
		choices[i] = draw.Choice{Name: act.name, Detail: act.help, Note: strings.Join(act.keyNames()[:min(1, len(act.keyNames()))], "")}
		if act.refusal(a) != "" {
			choices[i].Style = draw.Faint
		}
	}
	a.overlay = newPicker("Commands", choices, func(a *app, i int) { a.perform(acts[i]) })
}
