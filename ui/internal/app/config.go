package app

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/BurntSushi/toml"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
)

// configVersion is that of the file's format, which docs/configuration.md describes.
const configVersion = 1

// A config holds the settings of the file in its exported fields, and what they give in the others.
type config struct {
	Version int
	Theme   string
	Colours map[string]string
	Keys    map[string][]string

	actions []action
	palette tty.Palette
}

// loadConfig reads the file at path or, without one, the user's, which need not exist.
// The result has a copy of the default actions, with the user's keys.
func loadConfig(path string, defaults []action) (*config, error) {
	c := &config{Theme: "auto", actions: slices.Clone(defaults), palette: tty.DefaultPalette()}
	optional := path == ""
	if dir, err := home.Config(); optional && err == nil {
		path = filepath.Join(dir, "config.toml")
	}
	data, err := os.ReadFile(path)
	if optional && errors.Is(err, fs.ErrNotExist) {
		return c, nil
	}
	if err != nil {
		return nil, err
	}
	err = c.parse(data)
	if syntax, ok := errors.AsType[toml.ParseError](err); ok {
		return nil, fmt.Errorf("%s:%d: %s", path, syntax.Position.Line, syntax.Message)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return c, nil
}

func (c *config) parse(data []byte) error {
	source, err := charset.Text(data)
	if err != nil {
		return err
	}
	meta, err := toml.Decode(source, c)
	switch {
	case c.Version > configVersion:
		return fmt.Errorf("version %d needs a newer ftbtui", c.Version)
	case err != nil:
		return err
	case len(meta.Undecoded()) > 0:
		name := meta.Undecoded()[0].String()
		settings := []string{"version", "theme", "colours", "keys"}
		return fmt.Errorf("unknown setting %s%s", name, text.Suggest(name, settings))
	case !slices.Contains([]string{"auto", "dark", "light"}, c.Theme):
		return fmt.Errorf("the theme is auto, dark or light, not %q", c.Theme)
	}
	return errors.Join(c.setColours(), c.bindKeys())
}

var hexColour = regexp.MustCompile(`^#[0-9a-fA-F]{6}$`)

func (c *config) setColours() error {
	for _, role := range slices.Sorted(maps.Keys(c.Colours)) {
		colour := c.Colours[role]
		if _, known := c.palette[role]; !known {
			return fmt.Errorf("unknown colour %s%s", role, text.Suggest(role, slices.Sorted(maps.Keys(c.palette))))
		}
		if _, err := strconv.ParseUint(colour, 10, 8); err != nil && !hexColour.MatchString(colour) {
			return fmt.Errorf("the colour of %s must be a number up to 255 or #rrggbb, not %q", role, colour)
		}
		c.palette[role] = lipgloss.AdaptiveColor{Light: colour, Dark: colour}
	}
	return nil
}

// isBindable reports whether a name is that of a key which an action can have.
func isBindable(name string) bool {
	if name == "" || name == " " {
		return false
	}
	if name == "space" || utf8.RuneCountInString(name) == 1 {
		return true
	}
	// Bubble Tea numbers its named keys from KeyF20 up to KeyBackspace.
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		if k.String() == name {
			return k != tea.KeyCtrlC && k != tea.KeyRunes
		}
	}
	return false
}

// checkKeys looks for unknown actions and keys.
func (c *config) checkKeys() error {
	var names []string
	for _, act := range c.actions {
		names = append(names, act.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(c.Keys)) {
		if !slices.Contains(names, name) {
			return fmt.Errorf("unknown action %s%s", name, text.Suggest(name, names))
		}
		for _, key := range c.Keys[name] {
			if !isBindable(key) {
				return fmt.Errorf("%q, for %s, is not a key that can be bound", key, name)
			}
		}
	}
	return nil
}

// bindKeys gives actions the user's keys. An action loses a default key that the user has given
// to another action of the same screen.
func (c *config) bindKeys() error {
	if err := c.checkKeys(); err != nil {
		return err
	}
	for i := range c.actions {
		act := &c.actions[i]
		keys, isConfigured := c.Keys[act.Name]
		if !isConfigured {
			keys = strings.Fields(act.Keys)
		}
		for _, other := range c.actions {
			if other.Name == act.Name || other.On&act.On == 0 {
				continue
			}
			isTaken := func(key string) bool { return slices.Contains(c.Keys[other.Name], key) }
			if n := slices.IndexFunc(keys, isTaken); n >= 0 && isConfigured {
				return fmt.Errorf("%s is bound to both %s and %s", keys[n], act.Name, other.Name)
			}
			keys = slices.DeleteFunc(keys, isTaken)
		}
		act.Keys = strings.Join(keys, " ")
	}
	return nil
}

func (c *config) theme() *tty.Theme {
	dark := c.Theme == "dark" || c.Theme == "auto" && lipgloss.HasDarkBackground()
	return tty.NewTheme(lipgloss.ColorProfile(), dark, c.palette)
}
