package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
)

func experimentCommand() *cobra.Command {
	var from batch.Source
	var opts batch.ExperimentOptions
	var kinds []string
	preset := "tuned"
	cmd := &cobra.Command{
		Use:   "experiment PATH...",
		Short: "Run the study of Arun (2004) on a treebank",
		Long: `Train and score every model, with its own tags and with gold ones; test the
differences; count the children of each constituent; draw the learning curve.
The corpus is split in the thesis's proportions, unless --test or --folds is given.

The tables are printed, and written to a folder with their JSON and the plot. If a
run is interrupted, the same command resumes it.`,
		Example: `  ftbtui experiment corpus/
  ftbtui experiment --test dev.mrg -o tuned/ train.mrg
  ftbtui experiment --folds 10 --models model2,bigram --preset thesis corpus/`,
		Args:    arguments(1, unlimited, "the files or folders of a treebank"),
		PreRunE: required("output"),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			opts.Kinds, err = parseKinds(kinds)
			if err != nil {
				return err
			}
			hasFolds := cmd.Flags().Changed("folds")
			switch {
			case hasFolds && len(opts.Test) > 0:
				return usageError("give --folds or --test, not both")
			case hasFolds && opts.Folds < 2:
				return usageError("--folds takes 2 or more")
			case cmd.Flags().Changed("models") && len(opts.Kinds) == 0:
				return usageError("--models takes at least one kind")
			}
			from.Paths = paths
			opts.Thesis = preset == "thesis"
			return batch.Experiment(cmd.Context(), cmd.OutOrStdout(), from, opts, warner(cmd))
		},
	}
	cmd.Flags().StringVarP(&opts.Output, "output", "o", "ftbtui-experiment", "the `DIR` to write the results to")
	cmd.Flags().StringArrayVar(&opts.Test, "test", nil,
		"test on the corpus at `PATH`, and train on all of the other (repeatable)")
	cmd.Flags().IntVar(&opts.Folds, "folds", 0, "cross-validate with `N` folds")
	cmd.Flags().StringSliceVar(&kinds, "models", nil, "the `KINDS` of model (default: the thesis's seven)")
	completeList(cmd, "models", kindNames())
	choiceFlag(cmd, &preset, "preset", []string{"tuned", "thesis"}, "the `SET` of settings to train with")
	sourceFlags(cmd, &from)
	return cmd
}
