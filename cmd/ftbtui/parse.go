package main

import (
	"runtime"

	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
)

func parseCommand() *cobra.Command {
	opts := batch.ParseOptions{Input: "text"}
	cmd := &cobra.Command{
		Use:   "parse --model FILE [FILE]",
		Short: "Parse sentences with a trained model",
		Long: `Parse a file, or standard input, and write one bracketed tree a line, in order.
A blank line gives a blank line. The input is one of:

  text     one raw sentence a line, tokenised as the training corpus is
  tokens   one sentence a line, with spaces between the tokens
  tagged   the same as word/TAG; the parse keeps those tags
  trees    a treebank in any format, of which only the words are used,
           and with --tags supplied their tags`,
		Example: `  echo "Le maire parle aux élus." | ftbtui parse --model bigram.model
  ftbtui parse --model bigram.model --input trees dev.mrg > dev.parsed`,
		Args:    arguments(0, 1, "one file, or none to read standard input"),
		PreRunE: required("model"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if opts.Jobs < 1 {
				return usageError("--jobs must be 1 or more")
			}
			if opts.Tags == "supplied" && opts.Input != "tagged" && opts.Input != "trees" {
				return usageError("--tags supplied needs --input tagged or --input trees")
			}
			if len(args) > 0 {
				opts.File = args[0]
			}
			return batch.Parse(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), opts, warner(cmd))
		},
	}
	cmd.Flags().StringVar(&opts.Model, "model", "", "the model `FILE`, from ftbtui train")
	choiceFlag(cmd, &opts.Input, "input", batch.Inputs, "the `FORM` of the input")
	choiceFlag(cmd, &opts.Tags, "tags", []string{"own", "supplied"},
		"`WHOSE` tags to use (default: supplied for tagged input, else own)")
	cmd.Flags().BoolVar(&opts.JSON, "json", false,
		"write each parse as a line of JSON, with a neural model's probabilities")
	beamFlag(cmd, &opts.Beam, "the model's own")
	cmd.Flags().IntVar(&opts.Jobs, "jobs", runtime.GOMAXPROCS(0), "parse `N` sentences at a time")
	return cmd
}
