package draw

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// A Style is a role, with any of the highlights added to it.
type Style uint16

// The roles.
const (
	Plain Style = iota
	Faint
	Branch
	Phrase
	Tag
	Strong
	Accent
	Good
	Warn
	Bad
	Crossing
	Extra
	Missing
	Relabelled
	Mistagged
	roles
)

// The highlights.
const (
	Selected Style = 1 << (iota + 4) // the row under the cursor
	Cursor
	Lit // what the cursor's node conflicts with, or a filter's match
	Bar
	Doubtful
	styles
)

// A Palette gives a colour to each role and highlight, by its name.
type Palette map[string]lipgloss.AdaptiveColor

// DefaultPalette returns every colour, as numbers of the 256-colour table.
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

var roleNames = [roles]string{
	Faint: "faint", Branch: "branch", Phrase: "phrase", Tag: "tag", Accent: "accent", Good: "good", Warn: "warning", Bad: "error",
	Crossing: "crossing", Extra: "extra", Missing: "missing", Relabelled: "relabelled", Mistagged: "mistagged",
}

// A Theme holds the escape sequence that starts each style. Lip Gloss makes them
// once: it is too slow to ask for every run of text on every frame.
type Theme struct{ open [styles]string }

// NewTheme returns the theme for a terminal. One without colours, or with
// NO_COLOR set, still gets bold, underlined and reversed text.
func NewTheme(colours termenv.Profile, dark bool, palette Palette) *Theme {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(min(colours, termenv.ANSI))
	r.SetHasDarkBackground(dark)
	t := &Theme{}
	for s := range styles {
		if s&roleMask < roles {
			t.open[s], _, _ = strings.Cut(s.lipgloss(r, colours, palette).Render("x"), "x")
		}
	}
	return t
}

const roleMask = Selected - 1

func (s Style) lipgloss(r *lipgloss.Renderer, colours termenv.Profile, palette Palette) lipgloss.Style {
	role := s & roleMask
	style := r.NewStyle().Bold(role == Strong || role >= Crossing || s&Lit != 0).Reverse(s&Cursor != 0)
	if colours != termenv.Ascii && roleNames[role] != "" {
		style = style.Foreground(palette[roleNames[role]])
	}
	// Sixteen colours have no shade that is a background for all the others.
	if colours >= termenv.ANSI {
		return style.Underline(s&Lit != 0).Bold(style.GetBold() || s&(Selected|Bar) != 0)
	}
	// The terminal's own text colour may not show on our background: its
	// brightness is only a guess under tmux.
	if s&(Lit|Bar|Selected|Doubtful) != 0 && roleNames[role] == "" {
		style = style.Foreground(palette["text"])
	}
	switch {
	case s&Cursor != 0:
		return style
	case s&Lit != 0:
		return style.Background(palette["lit"])
	case s&Doubtful != 0:
		return style.Background(palette["doubtful"])
	case s&Bar != 0:
		return style.Background(palette["bar"])
	case s&Selected != 0:
		return style.Background(palette["selected"])
	}
	return style
}
