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
	styles
)

// palette holds every colour, as numbers of the 256-colour table.
var palette = [roles]lipgloss.AdaptiveColor{
	Faint:      {Light: "242", Dark: "246"},
	Branch:     {Light: "247", Dark: "241"},
	Phrase:     {Light: "24", Dark: "110"},
	Tag:        {Light: "30", Dark: "109"},
	Accent:     {Light: "26", Dark: "75"},
	Good:       {Light: "28", Dark: "114"},
	Warn:       {Light: "130", Dark: "179"},
	Bad:        {Light: "160", Dark: "203"},
	Crossing:   {Light: "160", Dark: "203"},
	Extra:      {Light: "130", Dark: "214"},
	Missing:    {Light: "28", Dark: "84"},
	Relabelled: {Light: "91", Dark: "177"},
	Mistagged:  {Light: "125", Dark: "212"},
}

var (
	textColour     = lipgloss.AdaptiveColor{Light: "234", Dark: "254"}
	selectedColour = lipgloss.AdaptiveColor{Light: "254", Dark: "236"}
	barColour      = lipgloss.AdaptiveColor{Light: "253", Dark: "237"}
	litColour      = lipgloss.AdaptiveColor{Light: "222", Dark: "58"}
)

// A Theme holds the escape sequence that starts each style. Lip Gloss makes them
// once: it is too slow to ask for every run of text on every frame.
type Theme struct{ open [styles]string }

// NewTheme returns the theme for a terminal. One without colours, or with
// NO_COLOR set, still gets bold, underlined and reversed text.
func NewTheme(colours termenv.Profile, dark bool) *Theme {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(min(colours, termenv.ANSI))
	r.SetHasDarkBackground(dark)
	t := &Theme{}
	for s := range styles {
		if s&roleMask < roles {
			t.open[s], _, _ = strings.Cut(s.lipgloss(r, colours).Render("x"), "x")
		}
	}
	return t
}

const roleMask = Selected - 1

func (s Style) lipgloss(r *lipgloss.Renderer, colours termenv.Profile) lipgloss.Style {
	role := s & roleMask
	style := r.NewStyle().Bold(role == Strong || role >= Crossing || s&Lit != 0).Reverse(s&Cursor != 0)
	if colours != termenv.Ascii && palette[role].Dark != "" {
		style = style.Foreground(palette[role])
	}
	// Sixteen colours have no shade that is a background for all the others.
	if colours >= termenv.ANSI {
		return style.Underline(s&Lit != 0).Bold(style.GetBold() || s&(Selected|Bar) != 0)
	}
	// The terminal's own text colour may not show on our background: its
	// brightness is only a guess under tmux.
	if s&(Lit|Bar|Selected) != 0 && palette[role].Dark == "" {
		style = style.Foreground(textColour)
	}
	switch {
	case s&Cursor != 0:
		return style
	case s&Lit != 0:
		return style.Background(litColour)
	case s&Bar != 0:
		return style.Background(barColour)
	case s&Selected != 0:
		return style.Background(selectedColour)
	}
	return style
}
