package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
)

func convertCommand() *cobra.Command {
	var from batch.Source
	var opts convert.Options
	var functions, skipDiscarded bool
	cmd := &cobra.Command{
		Use:   "convert --to FORMAT PATH...",
		Short: "Write a treebank in another format",
		Long: `Write a treebank to standard output, in UTF-8, and say what the format cannot hold.
A discarded sentence is written as far as it can be read, with a warning.`,
		Example: `  ftbtui convert --to brackets --tags 28 corpus/ > corpus.mrg
  ftbtui convert --to conllu --corrected corpus/ > corpus.conllu
  ftbtui convert --to brackets --discard thesis --functions=false \
      --raise-coordination --penn-punctuation corpus/`,
		Args:    arguments(1, unlimited, "the files or folders of a treebank"),
		PreRunE: required("to"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			from.Paths = paths
			opts.DropFunctions = !functions
			return batch.Convert(cmd.Context(), cmd.OutOrStdout(), from, opts, skipDiscarded, warner(cmd))
		},
	}
	choiceFlag(cmd, &opts.To, "to", convert.Formats, "the `FORMAT` to write")
	choiceFlag(cmd, &opts.Compounds, "compounds", []string{"contracted", "expanded"},
		"the `FORM` of compounds (default: expanded only in ftb)")
	choiceFlag(cmd, &opts.Tags, "tags", []string{"13", "28"}, "the `SET` of FTB tags (default: the corpus's)")
	cmd.Flags().BoolVar(&opts.RaiseCoordination, "raise-coordination", false, "replace each COORD with its children")
	cmd.Flags().BoolVar(&opts.PennPunctuation, "penn-punctuation", false, "replace PONCT with the Penn Treebank's tags")
	cmd.Flags().BoolVar(&functions, "functions", true, "keep functions such as SUJ")
	cmd.Flags().BoolVar(&skipDiscarded, "skip-discarded", false,
		"leave out the discarded sentences, as --discard thesis does")
	sourceFlags(cmd, &from)
	return cmd
}
