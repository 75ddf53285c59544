//go:build unix

package e2e

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "ftbtui")
	if err == nil {
		defer os.RemoveAll(dir)
		binary = filepath.Join(dir, "ftbtui")
		build := exec.Command("go", "build", "-o", binary, "../cmd/ftbtui")
		build.Stderr = os.Stderr
		err = build.Run()
	}
	if err != nil {
		panic(fmt.Sprint("building ftbtui: ", err))
	}
	m.Run()
}

// dependOnSources looks at every source file. The test cache notes that, and so
// does not keep a result for a binary that has changed.
var dependOnSources = sync.OnceFunc(func() {
	_ = filepath.WalkDir("..", func(path string, _ os.DirEntry, _ error) error {
		if strings.HasSuffix(path, ".git") {
			return filepath.SkipDir
		}
		_, _ = os.Stat(path)
		return nil
	})
})

// A terminal runs ftbtui.
type terminal struct {
	t       testing.TB
	cmd     *exec.Cmd
	pty     *os.File
	changed chan struct{}

	mu     sync.Mutex
	screen *vt.Emulator
}

func launch(t testing.TB, args ...string) *terminal {
	t.Helper()
	dependOnSources()
	const width, height = 80, 24
	term := &terminal{t: t, cmd: exec.Command(binary, args...), screen: vt.NewEmulator(width, height), changed: make(chan struct{}, 1)}
	term.cmd.Env = []string{"TERM=xterm-256color", "LANG=C.UTF-8"}
	for _, name := range []string{"FTBTUI_HOME", "PATH", "EDITOR", "EDIT"} {
		term.cmd.Env = append(term.cmd.Env, name+"="+os.Getenv(name))
	}
	var err error
	term.pty, err = pty.StartWithSize(term.cmd, &pty.Winsize{Cols: width, Rows: height})
	testenv.Must(t, err)
	t.Cleanup(term.kill)
	// The emulator answers the program's questions about colours, as a terminal must.
	go func() { _, _ = io.Copy(term.pty, term.screen) }()
	go func() { _, _ = io.Copy(term, term.pty) }()
	return term
}

// Write takes the program's output.
func (term *terminal) Write(p []byte) (int, error) {
	term.mu.Lock()
	defer term.mu.Unlock()
	select {
	case term.changed <- struct{}{}:
	default:
	}
	return term.screen.Write(p)
}

func (term *terminal) text() string {
	term.mu.Lock()
	defer term.mu.Unlock()
	return term.screen.String()
}

// see waits until the screen matches each pattern, in which a space is any run of spaces.
func (term *terminal) see(patterns ...string) *terminal {
	term.t.Helper()
	for _, pattern := range patterns {
		re, deadline := regexp.MustCompile(strings.ReplaceAll(pattern, " ", " +")), time.After(time.Minute)
		for !re.MatchString(term.text()) {
			select {
			case <-term.changed:
			case <-deadline:
				term.t.Fatalf("waiting for %s:\n%s", pattern, term.text())
			}
		}
	}
	return term
}

const enter, esc, clearLine = "\r", "\x1b", "\x15"

func (term *terminal) press(keys string) *terminal {
	term.t.Helper()
	_, err := term.pty.WriteString(keys)
	testenv.Must(term.t, err)
	return term
}

func (term *terminal) quit() {
	term.t.Helper()
	testenv.Must(term.t, term.press("q").cmd.Wait())
}

// kill does nothing to a program that has ended.
func (term *terminal) kill() {
	_ = term.cmd.Process.Kill()
	_ = term.cmd.Wait()
	_ = term.pty.Close()
}
