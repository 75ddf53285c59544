//go:build unix

package app

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"syscall"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"github.com/creack/pty"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

func explode() { panic("boom") }

type explodingOverlay struct{ widget.Overlay }

func (*explodingOverlay) Draw(tty.Canvas) { explode() }

var crashes = map[string]func(*app){
	"Update": func(*app) { explode() },
	"View":   func(a *app) { a.overlay = &explodingOverlay{} },
	"a command": func(a *app) {
		a.Spawn(func() screen.Result {
			explode()
			return nil
		})
	},
	"an export": func(a *app) { a.writing.Go(explode) },
	"a loop that Update waits for": func(*app) {
		parallel.Each(4, func(int) { explode() })
	},
}

// TestChildWorkbench is the program that the tests below run on a terminal.
func TestChildWorkbench(t *testing.T) {
	name := os.Getenv("FTBTUI_TEST_CHILD")
	if name == "" {
		t.Skip("only for a child process")
	}
	opts := workspace.Options{}
	if crashes[name] == nil {
		fmt.Println("returned:", Run(t.Context(), opts, ""))
		return
	}
	ctx, cancel := context.WithCancel(t.Context())
	a := newApp(ctx, opts)
	a.actions = []action{{Action: screen.Action{On: screen.All, Keys: "!", Run: func() { crashes[name](a) }}}}
	fmt.Println("returned:", runSession(a, cancel))
}

// runChild calls end once the workbench shows, and returns what is written after the
// terminal has been restored.
func runChild(t *testing.T, name string, end func(child *os.Process, keyboard io.Writer)) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), *patience)
	defer cancel()
	child := exec.CommandContext(ctx, os.Args[0], "-test.run=^TestChildWorkbench$") //nolint:gosec // this test
	child.Env = append(os.Environ(), "FTBTUI_TEST_CHILD="+name, "FTBTUI_HOME="+t.TempDir(), "TERM=dumb")
	terminal, err := pty.StartWithSize(child, &pty.Winsize{Cols: 80, Rows: 24})
	testenv.Must(t, err)
	defer terminal.Close()
	var output bytes.Buffer
	for !strings.Contains(output.String(), "sentences") {
		_, err := io.CopyN(&output, terminal, 1)
		testenv.Must(t, err)
	}
	raw, err := term.GetState(terminal.Fd())
	testenv.Must(t, err)
	output.Reset()
	end(child.Process, terminal)
	_, _ = io.Copy(&output, terminal) // the end of a terminal's output is an error on Linux
	if err := child.Wait(); err != nil {
		t.Fatalf("%v:\n%s", err, &output)
	}
	if now, _ := term.GetState(terminal.Fd()); reflect.DeepEqual(now, raw) {
		t.Error("the terminal is still raw")
	}
	before, after, _ := strings.Cut(output.String(), "returned:")
	for _, reset := range []string{
		ansi.ResetModeAltScreenSaveCursor, ansi.ResetModeMouseButtonEvent, ansi.ShowCursor,
	} {
		if !strings.Contains(before, reset) {
			t.Errorf("%q was not written", reset)
		}
	}
	return after
}

func TestAPanicRestoresTheTerminalAndIsReported(t *testing.T) {
	for name := range crashes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			report := runChild(t, name, func(_ *os.Process, keyboard io.Writer) { fmt.Fprint(keyboard, "!") })
			for _, want := range []string{"panic: boom", "app.explode", "corrections are safe", ".jsonl"} {
				if !strings.Contains(report, want) {
					t.Errorf("no %q in:\n%s", want, report)
				}
			}
		})
	}
}

func TestRunCatchesSignalsForACallerThatDoesNot(t *testing.T) {
	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGHUP} {
		got := runChild(t, "Run", func(child *os.Process, _ io.Writer) { testenv.Must(t, child.Signal(signal)) })
		if !strings.HasPrefix(got, " <nil>") {
			t.Errorf("after %v, Run returns%s", signal, got)
		}
	}
}
