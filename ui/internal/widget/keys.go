package widget

import (
	tea "github.com/charmbracelet/bubbletea"
)

// ToEnd is a number of rows that reaches the end of any list.
const ToEnd = 1 << 30

// Step returns how many rows a key moves a selection while text is being typed.
// It is 0 for a key that does not move.
func Step(k tea.KeyMsg, pageHeight int) int {
	switch k.String() {
	case "up", "ctrl+p":
		return -1
	case "down", "ctrl+n":
		return 1
	case "pgup":
		return -pageHeight
	case "pgdown":
		return pageHeight
	}
	return 0
}

// scrollStep is Step for where no text is typed, so that letters move too.
func scrollStep(k tea.KeyMsg, pageHeight int) int {
	switch k.String() {
	case "k":
		return -1
	case "j":
		return 1
	case " ":
		return pageHeight
	case "g":
		return -ToEnd
	case "G":
		return ToEnd
	}
	return Step(k, pageHeight)
}

// Clamp returns the valid index nearest to i in a list of that length, or 0 if the list is empty.
func Clamp(i, length int) int { return max(0, min(i, length-1)) }
