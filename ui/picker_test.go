package ui

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// The models agree with this tree, so that their parses fold the cursor's node away.
func TestAChoiceActsOnTheNodeForWhichItWasOffered(t *testing.T) {
	const onKing, onSubject = "j", "j h"
	for name, c := range map[string]struct{ open, choose, want string }{
		"tag":            {onKing + " t", "NPP enter", "(NPP roi)"},
		"label":          {onSubject + " t", "AP enter", "(SENT (AP (DET Le)"},
		"function":       {onKing + " f", "mod enter", "(NC-MOD roi)"},
		"move":           {onKing + " m", "1", "(NP (DET Le)) "},
		"features":       {onKing + " M", "ctrl+u lemma=roi space subcat= space mph= enter", "(NC##lem=roi"},
		"split":          {onKing + " W", "ctrl+u r space oi enter", " oi))"},
		"wrap":           {onKing + " w", "AP enter", "(AP (NC roi))"},
		"compound":       {"s j c", "NPP enter", "(NPP Le_roi)"},
		"a command":      {onKing + " :", "remove enter", "(NP (DET Le)) (VN"},
		"pin, unchanged": {"s j P", "NP enter", "(NP (DET Le) (NC roi))"},
	} {
		t.Run(name, func(t *testing.T) {
			opts := small(t)
			tree := agreed
			if name == "features" {
				tree = strings.Replace(agreed, "(NC roi)", "(NC##lem=rex## roi)", 1)
			}
			testenv.Write(t, opts.Paths[0], tree)
			u := start(t, opts).press("enter").parsed().press("Z")
			u.showUnparsed().press(c.open)
			u.app.compare.sync(u.app)
			u.press(c.choose).see("Saved in x-1")
			if got := u.app.ws.Entry(0).Source; !strings.Contains(got, c.want) {
				t.Errorf("got %s, want %s in it", got, c.want)
			}
		})
	}
}

// showUnparsed shows the first word of the sentence as before its parses came.
// The next sync brings them.
func (u *user) showUnparsed() *user {
	c := &u.app.compare
	before := *c.entry
	before.Parses = slices.Clone(before.Parses)
	clear(before.Parses)
	c.entry, c.Folds, c.Cursor = &before, nil, nil
	c.build(u.app, before.Tree, before.Input().Tokens, before.Pins, before.Parses)
	return u
}
