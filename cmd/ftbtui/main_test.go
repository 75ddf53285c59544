package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"ftbtui": main}) }

func TestScripts(t *testing.T) {
	data := os.Getenv("FTBTUI_TESTDATA")
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			root, err := filepath.Abs("../..")
			env.Setenv("ROOT", root)
			env.Setenv("DATA", data)
			env.Setenv("FTBTUI_HOME", filepath.Join(env.WorkDir, ".home"))
			return err
		},
		Condition: func(string) (bool, error) { return data != "", nil }, // [data]
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}

// status runs ftbtui, and requires an exit status: status 2 --nosuch.
func status(ts *testscript.TestScript, _ bool, args []string) {
	err := ts.Exec("ftbtui", args[1:]...)
	exit, ok := errors.AsType[*exec.ExitError](err)
	if !ok || strconv.Itoa(exit.ExitCode()) != args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}
