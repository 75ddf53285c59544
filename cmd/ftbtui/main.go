// Ftbtui is a terminal workbench for constituency treebanks. Run it with --help.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/quietstart"
	"github.com/ftbtui/ftbtui/internal/base/interrupt"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/ui"
)

// The exit statuses.
const (
	exitFailure     = 1
	exitUsage       = 2
	exitInterrupted = 130
)

func init() {
	quietstart.Finish()
	// The default renderer has cached the colours of a dumb terminal, so it is replaced.
	// The workbench asks the terminal for the real ones.
	lipgloss.SetDefaultRenderer(lipgloss.NewRenderer(os.Stdout))
}

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := interrupt.Context(context.Background())
	defer stop()
	cmd, err := rootCommand(ui.Run).ExecuteContextC(ctx)
	var usage usageError
	switch {
	case err == nil:
		return 0
	case errors.Is(err, batch.ErrFindings):
		return exitFailure
	case errors.Is(err, context.Canceled):
		return exitInterrupted
	case errors.As(err, &usage):
		warn(os.Stderr, err.Error())
		fmt.Fprintf(os.Stderr, "Usage: %s\nSee %s --help.\n", cmd.UseLine(), cmd.CommandPath())
		return exitUsage
	}
	warn(os.Stderr, err.Error())
	return exitFailure
}

// warn writes a message, which may quote a corpus or a file name, to a terminal.
func warn(w io.Writer, message string) {
	for line := range strings.SplitSeq(message, "\n") {
		fmt.Fprintln(w, "ftbtui:", text.Printable(line))
	}
}

// warner returns a function that warns on a command's standard error.
func warner(cmd *cobra.Command) func(string) {
	return func(message string) { warn(cmd.ErrOrStderr(), message) }
}
