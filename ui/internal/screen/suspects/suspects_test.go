package suspects

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const right = "(SENT (NP (DET le) (NC chat)) (VN (V dort)))\n"

// ranked has one suspect, the last of 21 sentences.
func ranked(t *testing.T, links Links) (*screentest.Host, *Screen) {
	t.Helper()
	h := screentest.New(t, strings.Repeat(right, 20)+strings.Replace(right, "DET", "P", 1))
	links.RoleOf = func(k tea.KeyMsg) screen.Role {
		if k.Type == tea.KeyF5 {
			return screen.RoleRepair
		}
		return screen.NoRole
	}
	s := New(h, links)
	h.Do("suspects", s.OpenAction())
	h.Finish()
	h.Expect(nil, "1 of 21 sentences")
	return h, s
}

func TestTheFixHasWhateverKeyRepairHas(t *testing.T) {
	h, _ := ranked(t, Links{})
	h.Press(tea.KeyF5)
	h.Expect(nil, "Saved: retag « le » P → DET", "✓")
}

func TestItResumesOnlyFromTheSentenceThatItOpened(t *testing.T) {
	for left, resumes := range map[int]bool{20: true, 3: false} {
		var revealed *corpus.Tree
		h, s := ranked(t, Links{Open: func(int) {}, Reveal: func(n *corpus.Tree) { revealed = n }})
		h.Press(tea.KeyEnter)
		s.Resume(left)
		if revealed.Label != "P" || (h.Overlay() == s) != resumes {
			t.Errorf("after sentence %d and %s, the overlay is %T", left, revealed, h.Overlay())
		}
	}
}
