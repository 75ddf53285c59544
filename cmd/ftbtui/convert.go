package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/internal/batch"
)

func convertCommand() *cobra.Command {
	var to string
	cmd := &cobra.Command{
		Use:   "convert --to FORMAT PATH...",
		Short: "Write a treebank in another format",
		Long: `Write a treebank to standard output, one sentence a line. A discarded sentence is
written as far as it can be read, with a warning.`,
		Example: `  ftbtui convert --to brackets corpus/ > corpus.mrg
  ftbtui convert --to tokens dev.mrg`,
		Args:    arguments(1, -1, "the files or folders of a treebank"),
		PreRunE: required("to"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			return batch.Convert(cmd.Context(), cmd.OutOrStdout(), paths, to, warner(cmd))
		},
	}
	choiceFlag(cmd, &to, "to", []string{"brackets", "tokens"}, "the `FORMAT` to write")
	return cmd
}
