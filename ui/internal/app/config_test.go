package app

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

func TestNoKeyIsBoundTwice(t *testing.T) {
	bound := map[string]screen.ID{}
	for _, act := range newApp(t.Context(), workspace.Options{}).actions {
		if act.Name == "" || act.On == 0 {
			t.Errorf("%q has no name or no screen", act.Help)
		}
		for key := range strings.FieldsSeq(act.Keys) {
			if bound[key]&act.On != 0 {
				t.Errorf("%s is bound twice", key)
			}
			bound[key] |= act.On
		}
	}
}

func TestAConfigurationOfVersion1(t *testing.T) {
	const path = "testdata/config-v1.toml" // it has t for view, é for tag, and no key for quit
	u := startConfigured(t, small(t), path).open().expect("é tag")
	u.press("t", "t").do("next-difference").expect("press t.")
	u.press("t", "é").expect("Tag of")
	u.cancel().do("commands").write("quit").expect("▸ quit")
	if got := u.app.WithKeys("{quit}"); got != ":quit" {
		t.Errorf("the way to quit is %s", got)
	}
	c, err := loadConfig(path, u.app.defaultActions())
	testenv.Must(t, err)
	if c.Theme != "light" || c.palette["crossing"].Dark != "#d70000" {
		t.Errorf("got the theme %s, with %v", c.Theme, c.palette["crossing"])
	}
}

func TestMistakesInTheConfiguration(t *testing.T) {
	defaults := newApp(t.Context(), workspace.Options{}).actions
	for source, want := range map[string]string{
		"theme = dark":                    "c:1: ",
		`theme = "blue"`:                  "auto, dark or light",
		"version = 2":                     "needs a newer ftbtui",
		`colors.bar = "1"`:                "unknown setting",
		`colours.crosing = "1"`:           "did you mean crossing?",
		`colours.bar = "red"`:             "#rrggbb",
		`keys.udno = ["u"]`:               "did you mean undo?",
		`keys.undo = ["control+z"]`:       "not a key",
		`keys.undo = ["ctrl+c"]`:          "not a key",
		"keys.undo=['é']\nkeys.tag=['é']": "é is bound to both",
	} {
		path := filepath.Join(testenv.Folder(t, map[string]string{"c": source}), "c")
		if _, err := loadConfig(path, defaults); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", source, err)
		}
	}
}
