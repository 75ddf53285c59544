package tty

import (
	"image"
	"strings"
)

// Follow scrolls a window over some content as little as it can, so that the range from..to
// shows with a margin around it. It takes the window's offset, and returns the new one.
func Follow(offset, from, to, margin, windowSize, contentSize int) int {
	spare := windowSize - (to - from)
	margin = max(0, min(margin, spare/2))
	offset = max(offset, to+margin-windowSize)
	offset = min(offset, from-margin)
	return max(0, min(offset, contentSize-windowSize))
}

// TitleBar draws a bar with a line at each end. If they do not both fit, the right one is cut.
func TitleBar(c Canvas, left, right Line) {
	leftEnd := c.PutLine(1, 0, left)
	c.PutLine(max(leftEnd+2, c.W-1-right.Width()), 0, right)
	c.Highlight(Bar)
}

// A Hint is a key and what it does.
type Hint struct{ Key, Does string }

// Footer draws as many hints as fit, and always the last.
func Footer(c Canvas, hints []Hint) {
	const gap = "  "
	x := 1
	for i, hint := range hints {
		last := hints[len(hints)-1]
		does := " " + hint.Does + gap
		needed := Width(hint.Key) + Width(does) + Width(last.Key+" "+last.Does)
		if i == len(hints)-1 || x+needed <= c.W {
			x = c.Put(x, 0, hint.Key, Accent)
			x = c.Put(x, 0, does, Faint)
		}
	}
}

// Tabs draws a row of names, and returns where each is. It leaves out names on the left
// until the selected one fits; their areas are empty.
func Tabs(c Canvas, names []string, selected int) []image.Rectangle {
	first := 0
	x := 0
	for first < selected && x+tabsWidth(names[first:selected+1]) > c.W {
		first++
		x = c.Put(0, 0, " ‹", Faint)
	}
	areas := make([]image.Rectangle, len(names))
	for i := first; i < len(names); i++ {
		style := Faint
		if i == selected {
			style = Accent | Cursor
		}
		areas[i] = c.Area(x, 0, tabsWidth(names[i:i+1]))
		x = c.Put(x, 0, " "+names[i]+" ", style)
	}
	return areas
}

// tabsWidth returns the width of some names, each with a space on either side.
func tabsWidth(names []string) int { return Width(strings.Join(names, "  ")) + 2 }

// Box draws a frame near the middle of c, and returns its blank inside, which is w by h if that fits.
func Box(c Canvas, title string, w, h int) Canvas {
	w, h = min(w+4, c.W), min(h+2, c.H)
	box := c.Sub((c.W-w)/2, (c.H-h)/3, w, h)
	box.Fill("─", Accent)
	box.Sub(0, 1, w, h-2).Fill("│", Accent)
	box.Sub(1, 1, w-2, h-2).Fill("", Plain)
	box.Put(0, 0, "╭", Accent)
	box.Put(w-1, 0, "╮", Accent)
	box.Put(0, h-1, "╰", Accent)
	box.Put(w-1, h-1, "╯", Accent)
	box.Put(2, 0, " "+Truncate(title, w-6)+" ", Strong)
	return box.Sub(2, 1, w-4, h-2)
}
