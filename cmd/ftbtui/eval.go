package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/internal/batch"
)

func evalCommand() *cobra.Command {
	var opts batch.EvalOptions
	cmd := &cobra.Command{
		Use:   "eval GOLD TEST",
		Short: "Score parses against gold trees",
		Long: `Give labelled recall, precision and F1, crossing brackets, exact match and tagging
accuracy. Functions are ignored, the root counts, and the words that GOLD tags as
punctuation are left out. No sentence is: one without a parse finds no bracket.`,
		Example: `  ftbtui eval dev.mrg dev.parsed
  ftbtui eval --json dev.mrg dev.parsed`,
		Args: arguments(2, 2, "two treebanks: the gold trees and the parses"),
		RunE: func(cmd *cobra.Command, args []string) error {
			opts.Gold, opts.Test = args[0], args[1]
			return batch.Eval(cmd.Context(), cmd.OutOrStdout(), opts, warner(cmd))
		},
	}
	cmd.Flags().BoolVar(&opts.JSON, "json", false, "write the scores as JSON")
	profileFlag(cmd, &opts.Profile)
	return cmd
}
