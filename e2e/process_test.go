//go:build unix

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// endless takes years to fail on the sentence of longCorpus.
const endless = "__=a .. (__=b .. (__=c .. (__=d .. (__ .. =a))))"

func longCorpus(t *testing.T) string {
	testenv.Isolate(t)
	return testenv.Folder(t, map[string]string{"x.mrg": "(SENT (NC chat)" + strings.Repeat(" (NC mot)", 200) + ")\n"})
}

func TestASignalEndsTheWorkbenchCleanly(t *testing.T) {
	dir := longCorpus(t)
	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGHUP} {
		for range 8 { // repeated, to catch a race between two handlers of the signal
			term := launch(t, "--models", "none", dir).see("x-1")
			testenv.Must(t, term.cmd.Process.Signal(signal))
			term.endsInterrupted().isRestored()
		}
	}
}

func TestClosingTheTerminalFreesTheWorkspace(t *testing.T) {
	for _, script := range []string{`exec "$@"`, `trap "" HUP; exec "$@"`} {
		t.Run(script, func(t *testing.T) {
			dir := longCorpus(t)
			term := launchCommand(t, exec.Command("sh", "-c", script, "sh", binary, "--models", "none", dir))
			term.see("x-1").press("/" + endless + enter).see("esc cancels").hangUp()
			_ = term.wait() // the status depends on whether a signal comes first
			term = launch(t, "--models", "none", dir).see("esc cancels")
			term.press(esc).open().retag("NPP").see("Saved in x-1")
		})
	}
}

// startOnPipe starts a command whose corpus is a named pipe. Opening a pipe waits for its
// reader, so the command is running when this returns.
func startOnPipe(t *testing.T, script string, args ...string) (*exec.Cmd, *os.File) {
	t.Helper()
	testenv.Isolate(t)
	dependOnSources()
	path := filepath.Join(t.TempDir(), "x.mrg")
	testenv.Must(t, syscall.Mkfifo(path, 0o600))
	cmd := exec.CommandContext(t.Context(), "sh", "-c", script, "sh", binary)
	cmd.Args = append(cmd.Args, args...)
	cmd.Args = append(cmd.Args, path)
	testenv.Must(t, cmd.Start())
	pipe, err := os.OpenFile(path, os.O_WRONLY, 0)
	testenv.Must(t, err)
	return cmd, pipe
}

func TestACommandUnderNohupGoesOn(t *testing.T) {
	cmd, pipe := startOnPipe(t, `trap "" HUP; exec "$@"`, "experiment", "--models", "pcfg", "-o", t.TempDir())
	testenv.Must(t, cmd.Process.Signal(syscall.SIGHUP))
	_, err := pipe.WriteString(testenv.Read(t, filepath.Join(sampleDir, "societe.xml")))
	testenv.Must(t, err)
	testenv.Must(t, pipe.Close())
	testenv.Must(t, cmd.Wait())
}

func TestCtrlCStopsAnEndlessSearch(t *testing.T) {
	dir := longCorpus(t)
	// The matches in this file fill the output's buffer, which shows that the search has begun.
	testenv.Write(t, filepath.Join(dir, "a.mrg"), strings.Repeat("(SENT (V dort))\n", 1000))
	term := launch(t, "search", "(V) | "+endless, dir).see(`\(V dort\)`)
	term.press(ctrlC).endsInterrupted()
}

func TestCtrlCInTheEditorIsForTheEditorAlone(t *testing.T) {
	const script = `trap 'echo "(SENT (NC chien))" > "$1"; echo caught' INT
		echo editing; read -r a || read -r a; exit 0`
	editor := "sh " + filepath.Join(testenv.Folder(t, map[string]string{"editor": script}), "editor")
	for _, command := range []string{editor, "true && " + editor} {
		t.Setenv("EDITOR", command)
		term := launch(t, "--models", "none", longCorpus(t)).see("x-1")
		term.open().editExternally().see("editing")
		term.press(ctrlC).see("caught").press(enter).see("Saved in x-1: edit the source", "chien NC")
		testenv.Must(t, term.cmd.Process.Signal(syscall.SIGINT))
		term.endsInterrupted()
	}
}

func TestSIGTERMEndsTheEditorToo(t *testing.T) {
	editor := filepath.Join(testenv.Folder(t, map[string]string{"editor": "echo editing; read -r a"}), "editor")
	t.Setenv("EDITOR", "sh "+editor)
	term := launch(t, "--models", "none", longCorpus(t)).see("x-1")
	term.open().editExternally().see("editing")
	testenv.Must(t, term.cmd.Process.Signal(syscall.SIGTERM))
	term.endsInterrupted().isRestored()
}

func TestOnlyTheWorkbenchAsksForTheTerminalsColours(t *testing.T) {
	const question = "\x1b]11;?"
	testenv.Isolate(t)
	if got := launch(t, "--version").see("ftbtui v").written(); strings.Contains(got, question) {
		t.Errorf("--version writes %q", got)
	}
	if n := strings.Count(launch(t, "--models", "none").see("sentences").written(), question); n != 1 {
		t.Errorf("the workbench asks %d times", n)
	}
}
