package app

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// An action is a row of the table of actions. Its Keys are the user's, once the configuration is read.
type action struct {
	screen.Action
	group string
}

func (a *app) defaultActions() (all []action) {
	for _, group := range a.actionGroups() {
		for _, act := range group.actions {
			all = append(all, action{act, group.name})
		}
	}
	return all
}

// available yields the actions of the screen in front.
func (a *app) available() iter.Seq[action] {
	return func(yield func(action) bool) {
		for _, act := range a.actions {
			if act.On&a.front != 0 && !yield(act) {
				return
			}
		}
	}
}

// actionOf returns the action that a key has on the screen in front.
func (a *app) actionOf(key string) (action, bool) {
	for act := range a.available() {
		if slices.Contains(strings.Fields(act.Keys), key) {
			return act, true
		}
	}
	return action{}, false
}

func (a *app) roleOf(k tea.KeyMsg) screen.Role {
	act, _ := a.actionOf(k.String())
	return act.Role
}

func (a *app) dispatch(k tea.KeyMsg) {
	key := k.String()
	if key == " " {
		key = "space"
	}
	if act, ok := a.actionOf(key); ok {
		a.perform(act)
	}
}

// perform runs an action, or says why it cannot be done now.
func (a *app) perform(act action) {
	run := func() {
		if refusal := act.Refusal(); refusal != "" {
			a.Warn(refusal)
		} else {
			act.Run()
		}
	}
	if a.front == screen.Sentences && !act.IgnoresRows {
		a.sentences.AfterSearch(run)
	} else {
		run()
	}
}

var placeholder = regexp.MustCompile(`\{[a-z-]+\}`)

// WithKeys implements screen.Messages.
func (a *app) WithKeys(message string) string {
	return placeholder.ReplaceAllStringFunc(message, func(match string) string {
		name := strings.Trim(match, "{}")
		for _, act := range a.actions {
			if act.Name == name {
				return cmp.Or(act.firstKey(), ":"+name) // without a key, the palette still has it
			}
		}
		return match
	})
}

var arrows = map[string]string{
	"up": "↑", "down": "↓", "left": "←", "right": "→",
	"shift+up": "shift+↑", "shift+down": "shift+↓", "shift+left": "shift+←", "shift+right": "shift+→",
}

// keyNames returns the action's keys as they are shown.
func (act action) keyNames() []string {
	names := strings.Fields(act.Keys)
	for i, name := range names {
		names[i] = cmp.Or(arrows[name], name)
	}
	return names
}

// firstKey returns the action's first key as it is shown, or "" if it has none.
func (act action) firstKey() string {
	if names := act.keyNames(); len(names) > 0 {
		return names[0]
	}
	return ""
}

// footer lists the actions that have a hint and a key, and that can be done now.
func (a *app) footer() (hints []tty.Hint) {
	for act := range a.available() {
		if act.Hint != "" && act.Keys != "" && act.Refusal() == "" {
			hints = append(hints, tty.Hint{Key: act.firstKey(), Does: act.Hint})
		}
	}
	return hints
}

func (a *app) showPalette() {
	// The footer's actions come first: nobody opens a palette to move down a line.
	var inFooter, others []action
	for act := range a.available() {
		switch {
		case act.Role == screen.RolePalette:
		case act.Hint != "":
			inFooter = append(inFooter, act)
		default:
			others = append(others, act)
		}
	}
	actions := slices.Concat(inFooter, others)
	choices := make([]tty.Choice, len(actions))
	for i, act := range actions {
		choices[i] = tty.Choice{Name: act.Name, Detail: act.Help, Note: act.firstKey()}
		if act.Refusal() != "" {
			choices[i].Style = tty.Faint
		}
	}
	widget.Pick(a, "Commands", choices, func(i int) { a.perform(actions[i]) })
}
