package ui

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/draw"
)

// screens is a set of screens.
type screens uint8

const (
	onList screens = 1 << iota
	onCompare
	everywhere = onList | onCompare
)

// An action is something the user can do. The table of them drives the keys, the
// footer, the help, the palette and docs/keys.md.
type action struct {
	on   screens
	keys string // with spaces between
	help string
	// hint is its word in the footer, if it has a place there.
	hint string
	run  func(*app)
	// needs say why it cannot be done now, or return "".
	needs []func(*app) string
}

func when(needs ...func(*app) string) []func(*app) string { return needs }

func actions() []action {
	return slices.Concat(listActions(), compareActions(), editActions(), findingActions(), []action{
		{on: everywhere, keys: "/", help: "filter the sentences", hint: "filter", run: openFilter},
		{on: everywhere, keys: "i", help: "type a new sentence, and see it parsed", hint: "new sentence", run: typeSentence},
		{on: everywhere, keys: "u ctrl+z", help: "undo", hint: "undo", run: undo, needs: when(writable, notTyped)},
		{on: everywhere, keys: "U ctrl+r", help: "redo", run: redo, needs: when(writable, notTyped)},
		{on: everywhere, keys: "x", help: "export the corpus with its corrections", hint: "export", run: openExport},
		{on: everywhere, keys: "I", help: "show the files, the workspace and the notices", run: openInfo},
		{on: everywhere, keys: ":", help: "find a command by name", run: openPalette},
		{on: everywhere, keys: "q", help: "quit", hint: "quit", run: (*app).quit},
		{on: everywhere, keys: "? f1", help: "show the keys, marks and filters", hint: "help", run: openHelp},
	})
}

// available lists the actions of the screen in front.
func (a *app) available() []action {
	return slices.DeleteFunc(actions(), func(act action) bool { return act.on&a.screen == 0 })
}

func (act action) refusal(a *app) string {
	for _, need := range act.needs {
		if why := need(a); why != "" {
			return why
		}
	}
	return ""
}

func (a *app) perform(act action) {
	if why := act.refusal(a); why != "" {
		a.warn(why)
	} else {
		act.run(a)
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
		if act.hint != "" && act.refusal(a) == "" {
			hints = append(hints, draw.Hint{Key: act.keyNames()[0], Does: act.hint})
		}
	}
	return hints
}

var arrows = map[string]string{"up": "↑", "down": "↓", "left": "←", "right": "→"}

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
	acts := slices.DeleteFunc(a.available(), func(act action) bool { return act.keys == ":" })
	// Commands first: nobody opens a palette to move down a line.
	slices.SortStableFunc(acts, func(x, y action) int { return min(len(y.hint), 1) - min(len(x.hint), 1) })
	choices := make([]draw.Choice, len(acts))
	for i, act := range acts {
		choices[i] = draw.Choice{Name: act.help, Note: act.keyNames()[0]}
	}
	a.overlay = newPicker("Commands", choices, func(a *app, i int) { a.perform(acts[i]) })
}
