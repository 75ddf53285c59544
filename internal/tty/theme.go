package tty

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// A Palette gives a colour to each role and highlight, by its name.
type Palette map[string]lipgloss.AdaptiveColor

// DefaultPalette returns every colour, as a number in the 256-colour table.
func DefaultPalette() Palette {
	return Palette{
		"faint":      {Light: "242", Dark: "246"},
		"branch":     {Light: "247", Dark: "241"},
		"phrase":     {Light: "24", Dark: "110"},
		"tag":        {Light: "30", Dark: "109"},
		"accent":     {Light: "26", Dark: "75"},
		"good":       {Light: "28", Dark: "114"},
		"warning":    {Light: "130", Dark: "179"},
		"error":      {Light: "160", Dark: "203"},
		"crossing":   {Light: "160", Dark: "203"},
		"extra":      {Light: "130", Dark: "214"},
		"missing":    {Light: "28", Dark: "84"},
		"relabelled": {Light: "91", Dark: "177"},
		"mistagged":  {Light: "125", Dark: "212"},
		// The backgrounds, and plain text on them.
		"selected": {Light: "254", Dark: "236"},
		"bar":      {Light: "253", Dark: "237"},
		"lit":      {Light: "222", Dark: "58"},
		"doubtful": {Light: "225", Dark: "53"},
		"text":     {Light: "234", Dark: "254"},
	}
}

// A roleLook is how the text of a role is shown.
type roleLook struct {
	colour string // its name in the palette, or "" for the terminal's own colour
	bold   bool
}

var roleLooks = map[Style]roleLook{
	Plain:      {},
	Faint:      {colour: "faint"},
	Branch:     {colour: "branch"},
	Phrase:     {colour: "phrase"},
	Tag:        {colour: "tag"},
	Strong:     {bold: true},
	Accent:     {colour: "accent"},
	Good:       {colour: "good"},
	Warn:       {colour: "warning"},
	Bad:        {colour: "error"},
	Crossing:   {colour: "crossing", bold: true},
	Extra:      {colour: "extra", bold: true},
	Missing:    {colour: "missing", bold: true},
	Relabelled: {colour: "relabelled", bold: true},
	Mistagged:  {colour: "mistagged", bold: true},
}

// A Theme holds the escape sequence that starts each style. Lip Gloss makes them once,
// since it is too slow to ask for every span of every frame.
type Theme struct{ sequences map[Style]string }

// NewTheme returns the theme for a terminal. One without colours, or with NO_COLOR set,
// still gets bold, underlined and reversed text.
func NewTheme(colours termenv.Profile, dark bool, palette Palette) *Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	if colours == termenv.Ascii {
		renderer.SetColorProfile(termenv.ANSI) // Ascii would drop the attributes too
	} else {
		renderer.SetColorProfile(colours)
	}
	renderer.SetHasDarkBackground(dark)

	theme := &Theme{sequences: map[Style]string{}}
	for _, style := range allStyles() {
		sample := decorate(renderer.NewStyle(), style, colours, palette).Render("x")
		theme.sequences[style], _, _ = strings.Cut(sample, "x")
	}
	return theme
}

// allStyles returns each role with each set of highlights.
func allStyles() []Style {
	var styles []Style
	for role := range roleLooks {
		styles = append(styles, role)
	}
	for _, highlight := range []Style{Selected, Cursor, Lit, Doubtful, Bar} {
		for _, style := range styles {
			styles = append(styles, style|highlight)
		}
	}
	return styles
}

// decorate gives a Lip Gloss style the attributes and the colours of one of ours.
func decorate(out lipgloss.Style, style Style, colours termenv.Profile, palette Palette) lipgloss.Style {
	has := func(highlights Style) bool { return style&highlights != 0 }
	look := roleLooks[style.Role()]
	out = out.Bold(look.bold || has(Lit)).Reverse(has(Cursor))
	if look.colour != "" && colours != termenv.Ascii {
		out = out.Foreground(palette[look.colour])
	}
	if colours == termenv.ANSI || colours == termenv.Ascii {
		// None of sixteen colours is a background for all the others, so attributes are used instead.
		return out.Underline(has(Lit)).Bold(out.GetBold() || has(Selected|Bar))
	}
	if look.colour == "" && has(Lit|Doubtful|Bar|Selected) {
		// The terminal's own text colour may not show on our background: under tmux we can
		// only guess whether it is light or dark.
		out = out.Foreground(palette["text"])
	}
	switch {
	case has(Cursor):
		return out
	case has(Lit):
		return out.Background(palette["lit"])
	case has(Doubtful):
		return out.Background(palette["doubtful"])
	case has(Bar):
		return out.Background(palette["bar"])
	case has(Selected):
		return out.Background(palette["selected"])
	}
	return out
}
