package compare

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// editExternally hands the sentence's text to the user's editor, in a temporary file.
func (s *Screen) editExternally() {
	e := s.newSourceEditor()
	file, err := os.CreateTemp("", "ftbtui-*"+e.entry.File.Format.Traits().Extension)
	if err == nil {
		_, err = file.WriteString(e.entry.Source + e.buffer.newline)
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		s.host.Show(screen.Failed(err))
		return
	}
	s.links.RunEditor(file.Name(), func(failure error) { e.readBack(file.Name(), failure) })
}

// readBack saves what the user's editor wrote. If the text has an error or the editor failed, it
// opens the text in the workbench's own editor instead, so that nothing is lost.
func (e *sourceEditor) readBack(path string, failure error) {
	data, err := os.ReadFile(path)
	source := string(data)
	if err == nil && strings.TrimSpace(source) != e.entry.Source {
		source, err = charset.Text(data)
	}
	if err != nil {
		e.host.Show(screen.Failed(fmt.Errorf("the edited text in %s cannot be read: %w", path, err)))
		return
	}
	_ = os.Remove(path) // it is only a temporary file

	e.buffer.lines = tty.SplitLines(strings.TrimSpace(source))
	if e.buffer.text() == e.entry.Source {
		if failure != nil {
			e.host.Show(screen.Failed(fmt.Errorf("the editor failed: %w; set $EDITOR", failure)))
		} else {
			e.host.Say("The source is unchanged.")
		}
		return
	}
	e.host.SetOverlay(e)
	e.buffer.goTo(0, 0)
	e.check()
	if e.problem != nil {
		return
	}
	if faulty := faultyLines(e.preview); len(faulty) > 0 {
		e.buffer.goTo(faulty[0]-e.entry.Line, 0)
	} else if failure == nil {
		e.save()
	}
}
