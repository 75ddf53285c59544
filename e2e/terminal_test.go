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
	"golang.org/x/sys/unix"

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

// dependOnSources looks at every source file. Go's test cache records which files a test has
// looked at, so these tests run again whenever the binary would change.
var dependOnSources = sync.OnceFunc(func() {
	_ = filepath.WalkDir("..", func(path string, entry os.DirEntry, _ error) error {
		if strings.HasSuffix(path, ".git") && entry.IsDir() { // in a worktree it is a file
			return filepath.SkipDir
		}
		_, _ = os.Stat(path)
		return nil
	})
})

// A terminal runs ftbtui, and emulates the screen that it writes to.
type terminal struct {
	t       testing.TB
	cmd     *exec.Cmd
	pty     *os.File
	changed chan struct{}

	mu     sync.Mutex
	screen *vt.Emulator
	output []byte
}

func launch(t testing.TB, args ...string) *terminal {
	t.Helper()
	return launchCommand(t, exec.Command(binary, args...))
}

func launchCommand(t testing.TB, cmd *exec.Cmd) *terminal {
	t.Helper()
	dependOnSources()
	const width, height = 80, 24
	term := &terminal{t: t, cmd: cmd, screen: vt.NewEmulator(width, height), changed: make(chan struct{}, 1)}
	term.cmd.Env = []string{"TERM=xterm-256color", "LANG=C.UTF-8"}
	for _, name := range []string{"FTBTUI_HOME", "PATH", "EDITOR", "EDIT"} {
		term.cmd.Env = append(term.cmd.Env, name+"="+os.Getenv(name))
	}
	blocking, err := pty.StartWithSize(term.cmd, &pty.Winsize{Cols: width, Rows: height})
	testenv.Must(t, err)
	term.pty = closable(t, blocking)
	t.Cleanup(term.kill)
	// The emulator answers the program's questions about colours, as a terminal must.
	go func() { _, _ = io.Copy(term.pty, term.screen) }()
	go func() { _, _ = io.Copy(term, term.pty) }()
	return term
}

// closable replaces a file with a non-blocking copy, which can be closed during a read.
func closable(t testing.TB, f *os.File) *os.File {
	defer f.Close()
	fd, err := unix.FcntlInt(f.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	testenv.Must(t, err)
	testenv.Must(t, unix.SetNonblock(fd, true))
	return os.NewFile(uintptr(fd), f.Name())
}

// Write takes the program's output.
func (term *terminal) Write(p []byte) (int, error) {
	term.mu.Lock()
	defer term.mu.Unlock()
	select {
	case term.changed <- struct{}{}:
	default:
	}
	term.output = append(term.output, p...)
	return term.screen.Write(p)
}

// written returns all the output so far, with its escape sequences.
func (term *terminal) written() string {
	term.mu.Lock()
	defer term.mu.Unlock()
	return string(term.output)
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
		re := regexp.MustCompile(strings.ReplaceAll(pattern, " ", " +"))
		deadline := time.After(time.Minute)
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

// What a terminal sends for some keys.
const (
	enter     = "\r"
	esc       = "\x1b"
	backspace = "\x7f"
	ctrlC     = "\x03"
	ctrlE     = "\x05"
	ctrlU     = "\x15"
)

func (term *terminal) press(keys string) *terminal {
	term.t.Helper()
	_, err := term.pty.WriteString(keys)
	testenv.Must(term.t, err)
	return term
}

// The steps below use the default keys.

func (term *terminal) open() *terminal { return term.press(enter) }

// openRow opens a row of the list, counted from 1.
func (term *terminal) openRow(row int) *terminal { return term.goTo(row).open() }

// goTo goes to a row of the list or a word of the sentence, counted from 1.
func (term *terminal) goTo(n int) *terminal { return term.press("g" + strings.Repeat("j", n-1)) }

// retag gives the word under the cursor the tag that best matches a search.
func (term *terminal) retag(search string) *terminal { return term.press("t" + search + enter) }

func (term *terminal) editExternally() *terminal { return term.press(ctrlE) }

func (term *terminal) exportTo(dir string) *terminal {
	return term.press("x" + enter + ctrlU + dir + enter)
}

func (term *terminal) quit() {
	term.t.Helper()
	testenv.Must(term.t, term.press("q").cmd.Wait())
}

// hangUp closes the terminal's window.
func (term *terminal) hangUp() { testenv.Must(term.t, term.pty.Close()) }

// wait returns when the program has ended by itself.
func (term *terminal) wait() error {
	term.t.Helper()
	deadline := time.AfterFunc(time.Minute, func() { _ = term.cmd.Process.Kill() })
	err := term.cmd.Wait()
	if !deadline.Stop() {
		term.t.Fatalf("the program does not end:\n%s", term.text())
	}
	return err
}

// endsInterrupted waits for the program to end with the status of a signal.
func (term *terminal) endsInterrupted() *terminal {
	term.t.Helper()
	const status = 130
	err := term.wait()
	if term.cmd.ProcessState.ExitCode() != status {
		term.t.Fatalf("got %v, want exit status %d:\n%s", err, status, term.text())
	}
	return term
}

// isRestored waits until the program has left the alternate screen. Bubble Tea restores the
// terminal's other modes at the same time.
func (term *terminal) isRestored() {
	term.t.Helper()
	const enterAltScreen, leaveAltScreen = "\x1b[?1049h", "\x1b[?1049l"
	deadline := time.After(time.Minute)
	for {
		output := term.written()
		if strings.LastIndex(output, leaveAltScreen) > strings.LastIndex(output, enterAltScreen) {
			return
		}
		select {
		case <-term.changed:
		case <-deadline:
			term.t.Fatalf("the terminal is not restored:\n%s", term.text())
		}
	}
}

// kill ends the program, unless it has ended already.
func (term *terminal) kill() {
	_ = term.cmd.Process.Kill()
	_ = term.cmd.Wait()
	_ = term.pty.Close()
}
