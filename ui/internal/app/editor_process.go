package app

import (
	"cmp"
	"context"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/interrupt"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// editorState is what a crash needs to know of the user's editor.
type editorState struct {
	running atomic.Bool
	file    atomic.Pointer[string] // until its text has been read back
}

// An editorProcess is the user's editor, as Bubble Tea runs it.
type editorProcess struct {
	app *app
	cmd *exec.Cmd
}

// runEditor gives the terminal to the user's editor, and calls done when that has ended.
func (a *app) runEditor(path string, done func(error)) {
	a.editor.file.Store(&path)
	process := editorProcess{a, editorCommand(a.ctx, path)}
	a.commands = append(a.commands, tea.Exec(process, func(err error) tea.Msg {
		return screen.Result(func() {
			a.commands = append(a.commands, tea.EnableMouseCellMotion) // Bubble Tea does not restore it
			a.editor.file.Store(nil)
			done(err)
		})
	}))
}

func (p editorProcess) SetStdin(r io.Reader)  { p.cmd.Stdin = r }
func (p editorProcess) SetStdout(w io.Writer) { p.cmd.Stdout = w }
func (p editorProcess) SetStderr(w io.Writer) { p.cmd.Stderr = w }

func (p editorProcess) Run() error {
	p.app.editor.running.Store(true)
	defer p.app.editor.running.Store(false)
	return interrupt.LeaveToChild(p.app.ctx, p.cmd.Run)
}

// editorCommand edits a file. When ctx is done, the editor is asked to end too.
func editorCommand(ctx context.Context, path string) *exec.Cmd {
	args := editorArguments(runtime.GOOS, cmp.Or(os.Getenv("VISUAL"), os.Getenv("EDITOR")), path)
	cmd := exec.CommandContext(ctx, args[0], args[1:]...) //nolint:gosec // the user's own choice
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	cmd.WaitDelay = 2 * time.Second // and then it is killed
	return cmd
}

// editorArguments returns the command line for an editor that may come with
// arguments of its own. As in git, a shell splits them, except on Windows.
func editorArguments(goos, editor, path string) []string {
	editor = strings.TrimSpace(editor)
	if goos == "windows" {
		words := windowsWords(editor)
		if len(words) == 0 {
			words = []string{"notepad"}
		}
		return append(words, path)
	}
	// A simple command replaces the shell, so that signals reach the editor alone.
	script := "exec " + cmp.Or(editor, "vi")
	if strings.ContainsAny(editor, ";&|(=:\n") {
		// The shell has to stay, and to outlive a ctrl+c that the editor survives.
		script = "trap : INT QUIT; " + editor
	}
	return []string{"sh", "-c", script + ` "$1"`, "sh", path}
}

// windowsWords splits a command line at the spaces that are outside quotes. A
// backslash is part of a path. Single quotes count only at the start of a word,
// where git's settings have them: elsewhere they are apostrophes.
func windowsWords(line string) (words []string) {
	var word strings.Builder
	var quote rune // that is open, or 0
	for _, r := range line {
		opensQuote := r == '"' || r == '\'' && word.Len() == 0
		isSpace := r == ' ' || r == '\t'
		switch {
		case quote != 0 && r == quote:
			quote = 0
		case quote == 0 && opensQuote:
			quote = r
		case quote != 0 || !isSpace:
			word.WriteRune(r)
		case word.Len() > 0:
			words = append(words, word.String())
			word.Reset()
		}
	}
	if word.Len() > 0 {
		words = append(words, word.String())
	}
	return words
}
