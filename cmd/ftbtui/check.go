package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/audit/check"
)

func checkCommand() *cobra.Command {
	var from batch.Source
	var opts batch.CheckOptions
	var kinds strings.Builder
	names := []string{"error", "warning"}
	for _, d := range check.Kinds {
		fmt.Fprintf(&kinds, "\n  %-15s %-8s %s", d.Kind, d.Kind.Severity(), d.Meaning)
		names = append(names, string(d.Kind))
	}
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Say what is wrong in a treebank",
		Long: `List what is wrong in a treebank, a finding a line. The exit status is 1 if any is
an error. The workbench shows the same findings, and repairs them. The kinds are:
` + kinds.String(),
		Example: `  ftbtui check corpus/
  ftbtui check --only error --json corpus/
  ftbtui check --discard thesis corpus/`,
		Args: arguments(1, unlimited, "the files or folders of a treebank"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := eachOneOf("only", opts.Only, names); err != nil {
				return err
			}
			from.Paths = paths
			return batch.Check(cmd.Context(), cmd.OutOrStdout(), from, opts, warner(cmd))
		},
	}
	cmd.Flags().BoolVar(&opts.JSON, "json", false, "write each finding as a line of JSON")
	cmd.Flags().StringSliceVar(&opts.Only, "only", nil, "report only these `KINDS`, or error, or warning")
	completeList(cmd, "only", names)
	sourceFlags(cmd, &from)
	return cmd
}
