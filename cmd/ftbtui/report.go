package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
)

func reportCommand() *cobra.Command {
	var from batch.Source
	var opts batch.ReportOptions
	cmd := &cobra.Command{
		Use:   "report [PATH...]",
		Short: "Write the error analysis as one HTML page",
		Long: `Parse a treebank, and write the tables of the workbench's Analysis screen as an HTML
page that needs no other file. Without PATH, the treebank is the built-in sample.`,
		Example: `  ftbtui report -o report.html corpus/
  ftbtui report --train train.mrg --filter 'len<=40' -o report.html dev.mrg
  ftbtui report --models none --parses berkeley.out --parses bikel.out dev.mrg > peers.html`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(from.Kinds)+len(from.ModelFiles)+len(from.Parses) == 0 {
				return usageError("report needs parses: --models, --model or --parses")
			}
			if len(opts.Pair) > 0 && (len(opts.Pair) != 2 || opts.Pair[0] == opts.Pair[1]) {
				return usageError("--pair takes two different names, with a comma between them")
			}
			from.Paths = paths
			return batch.Report(cmd.Context(), cmd.OutOrStdout(), from, opts, warner(cmd))
		},
	}
	cmd.Flags().StringSliceVar(&opts.Pair, "pair", nil, "set the columns `A,B` head to head (default: the first two)")
	comparisonFlags(cmd, &from, workbenchKinds, &opts.Filter, &opts.Output)
	return cmd
}
