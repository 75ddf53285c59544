package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
)

func evalCommand() *cobra.Command {
	var opts batch.EvalOptions
	cmd := &cobra.Command{
		Use:   "eval GOLD TEST [TEST2]",
		Short: "Score parses against gold trees",
		Long: `Give the PARSEVAL measures and dependency accuracy. With TEST2, score both files
and test whether they differ by more than chance.

Functions are ignored, the root counts, and the words that GOLD tags as
punctuation are left out. No sentence is: one without a parse finds no bracket.
With --params, the rules and the report are those of EVALB instead.`,
		Example: `  ftbtui eval dev.mrg dev.parsed
  ftbtui eval --by label,relation dev.mrg dev.parsed
  ftbtui eval --json dev.mrg model2.parsed bigram.parsed
  ftbtui eval --params COLLINS.prm dev.mrg dev.parsed`,
		Args: arguments(2, 3, "the gold trees, and one or two files of parses"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := eachOneOf("by", opts.By, batch.Breakdowns); err != nil {
				return err
			}
			if opts.Params != "" && (len(opts.By) > 0 || opts.Profile != "") {
				return usageError("--params gives EVALB's report, to which --by and --profile do not apply")
			}
			opts.Gold = args[0]
			opts.Tests = args[1:]
			return batch.Eval(cmd.Context(), cmd.OutOrStdout(), opts, warner(cmd))
		},
	}
	cmd.Flags().BoolVar(&opts.JSON, "json", false, "write the scores as JSON")
	cmd.Flags().StringVarP(&opts.Params, "params", "p", "", "score as EVALB does with this parameter `FILE`")
	cmd.Flags().StringSliceVar(&opts.By, "by", nil, "add scores by `WHAT`: "+strings.Join(batch.Breakdowns, ", "))
	completeList(cmd, "by", batch.Breakdowns)
	cmd.Flags().BoolVar(&opts.Raised, "raise-coordination", false,
		"score both sides as if each COORD were replaced by its children")
	profileFlag(cmd, &opts.Profile)
	return cmd
}
