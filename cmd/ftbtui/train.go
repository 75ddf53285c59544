package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/parser"
)

func trainCommand() *cobra.Command {
	var from batch.Source
	kind, output := string(parser.Model2), ""
	cmd := &cobra.Command{
		Use:   "train --kind KIND -o FILE PATH...",
		Short: "Train a parser on a treebank",
		Long: `Train a parser on the sentences that are not discarded, and write it to a model
file. The same corpus always gives the same file.`,
		Example: "  ftbtui train --kind bigram -o bigram.model train.mrg",
		Args:    arguments(1, -1, "the files or folders of a treebank"),
		PreRunE: required("output"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			from.Paths = paths
			return batch.Train(cmd.Context(), from, parser.Kind(kind), output, warner(cmd))
		},
	}
	choiceFlag(cmd, &kind, "kind", kindNames(), "the `KIND` of model")
	cmd.Flags().StringVarP(&output, "output", "o", "", "the model `FILE` to write")
	sourceFlags(cmd, &from)
	return cmd
}
