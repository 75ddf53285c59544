package ui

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
	"github.com/ftbtui/ftbtui/internal/draw"
)

// configVersion is that of the file's format, which docs/configuration.md describes.
const configVersion = 1

type config struct {
	Version int
	Theme   string
	Colours map[string]string
	Keys    map[string][]string

	actions []action
	palette draw.Palette
}

// loadConfig reads the file at path or, without one, the user's, which need not exist.
func loadConfig(path string) (*config, error) {
	c := &config{Theme: "auto", actions: defaultActions(), palette: draw.DefaultPalette()}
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
	if syntax := (toml.ParseError{}); errors.As(err, &syntax) {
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
		return fmt.Errorf("unknown setting %s%s", name, text.Suggest(name, []string{"version", "theme", "colours", "keys"}))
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

func isKey(name string) bool {
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		if name != "" && k.String() == name && k != tea.KeyCtrlC && k != tea.KeyRunes && k != tea.KeySpace {
			return true
		}
	}
	return name == "space" || name != " " && utf8.RuneCountInString(name) == 1
}

// bindKeys gives actions the user's keys. A default gives way to the user's use of its key.
func (c *config) bindKeys() error {
	var names []string
	for _, act := range c.actions {
		names = append(names, act.name)
	}
	for _, name := range slices.Sorted(maps.Keys(c.Keys)) {
		if !slices.Contains(names, name) {
			return fmt.Errorf("unknown action %s%s", name, text.Suggest(name, names))
		}
		if i := slices.IndexFunc(c.Keys[name], func(k string) bool { return !isKey(k) }); i >= 0 {
			return fmt.Errorf("%q, for %s, is not a key that can be bound", c.Keys[name][i], name)
		}
	}
	for i := range c.actions {
		act := &c.actions[i]
		keys, chosen := c.Keys[act.name]
		if !chosen {
			keys = strings.Fields(act.keys)
		}
		for _, other := range c.actions {
			taken := func(k string) bool {
				return other.name != act.name && other.on&act.on != 0 && slices.Contains(c.Keys[other.name], k)
			}
			if n := slices.IndexFunc(keys, taken); n >= 0 && chosen {
				return fmt.Errorf("%s is bound to both %s and %s", keys[n], act.name, other.name)
			}
			keys = slices.DeleteFunc(keys, taken)
		}
		act.keys = strings.Join(keys, " ")
	}
	return nil
}

func (c *config) theme() *draw.Theme {
	dark := c.Theme == "dark" || c.Theme == "auto" && lipgloss.HasDarkBackground()
	return draw.NewTheme(lipgloss.ColorProfile(), dark, c.palette)
}
