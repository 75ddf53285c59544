package ui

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

	"github.com/ftbtui/ftbtui/internal/base/interrupt"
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

func newEditorProcess(a *app, path string) editorProcess {
	a.editor.file.Store(&path)
	return editorProcess{a, editorCommand(a.ctx, path)}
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
// arguments of its own. As in git, the shell reads them, where there is one.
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
		switch {
		case quote != 0 && r == quote:
			quote = 0
		case quote == 0 && (r == '"' || r == '\'' && word.Len() == 0):
			quote = r
		case quote != 0 || r != ' ' && r != '\t':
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
