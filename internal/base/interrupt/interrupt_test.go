//go:build unix

package interrupt_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/interrupt"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// Each scenario sends signals to itself, so it runs in a process of its own.
const scenarioVariable = "INTERRUPT_SCENARIO"

const survived = "exit status 0"

// raise sends a signal to this process, and leaves it time to take effect.
func raise(s syscall.Signal) {
	if err := syscall.Kill(os.Getpid(), s); err != nil {
		panic(err)
	}
	time.Sleep(100 * time.Millisecond)
}

func start() context.Context {
	ctx, _ := interrupt.Context(context.Background())
	return ctx
}

func terminateTwice() {
	ctx := start()
	raise(syscall.SIGTERM)
	<-ctx.Done()
	fmt.Print("cancelled, ")
	raise(syscall.SIGTERM)
}

var scenarios = map[string]struct {
	run  func()
	want string
}{
	"a second signal kills": {terminateTwice, "cancelled, signal: terminated"},
	"unless it is shielded": {
		run: func() {
			defer interrupt.Shield()()
			terminateTwice()
		},
		want: "cancelled, " + survived,
	},
	"an ignored signal stays ignored": {
		run: func() {
			signal.Ignore(syscall.SIGHUP)
			ctx := start()
			raise(syscall.SIGHUP)
			fmt.Print(ctx.Err(), ", ")
		},
		want: "<nil>, " + survived,
	},
	"ctrl+c is left to a child, and then taken back": {
		run: func() {
			signal.Notify(make(chan os.Signal, 1), os.Interrupt) // a background job starts with it ignored
			ctx := start()
			err := interrupt.LeaveToChild(ctx, func() error {
				raise(syscall.SIGINT)
				return ctx.Err()
			})
			fmt.Print(err, ", ")
			raise(syscall.SIGINT)
			<-ctx.Done()
		},
		want: "<nil>, " + survived,
	},
}

func TestMain(m *testing.M) {
	if name := os.Getenv(scenarioVariable); name != "" {
		scenarios[name].run()
		return
	}
	os.Exit(m.Run())
}

func TestSignals(t *testing.T) {
	self, err := os.Executable()
	testenv.Must(t, err)
	for name, scenario := range scenarios {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			cmd := exec.CommandContext(ctx, self)
			cmd.Env = append(os.Environ(), scenarioVariable+"="+name)
			output, err := cmd.Output()
			if got := fmt.Sprint(string(output), cmd.ProcessState); got != scenario.want {
				t.Errorf("got %q (%v), want %q", got, err, scenario.want)
			}
		})
	}
}
