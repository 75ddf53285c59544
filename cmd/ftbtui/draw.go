package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/workspace/share"
)

func drawCommand() *cobra.Command {
	var from batch.Source
	var opts batch.DrawOptions
	var format string
	cmd := &cobra.Command{
		Use:   "draw [PATH...]",
		Short: "Draw trees or comparisons as text, SVG or LaTeX",
		Long: `Draw the trees of the chosen sentences, or of all. With --models, --train, --model
or --parses, each is compared with its parses, and the differences are marked.
Without PATH, the sentences are those of the built-in sample.`,
		Example: `  ftbtui draw -n 12 dev.mrg
  ftbtui draw -n 12 --models model2,bigram -o 12.svg dev.mrg
  ftbtui draw --filter 'len<12 cross>0' --parses bikel=bikel.out --to latex dev.mrg`,
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if len(from.Train) > 0 && !cmd.Flags().Changed("models") {
				from.Kinds, err = parseKinds(workbenchKinds)
			}
			if err != nil {
				return err
			}
			from.Paths = paths
			opts.Format = cmp.Or(share.Format(format), share.FormatOf(opts.Output))
			return batch.Draw(cmd.Context(), cmd.OutOrStdout(), from, opts, warner(cmd))
		},
	}
	var formats []string
	for _, f := range share.Formats {
		formats = append(formats, string(f))
	}
	cmd.Flags().StringSliceVarP(&opts.Sentences, "sentence", "n", nil, "draw the sentences with these `NUMBERS` or ids")
	choiceFlag(cmd, &format, "to", formats, "the `FORMAT` to write (default: by the output's name, else text)")
	cmd.Flags().BoolVar(&opts.Functions, "functions", false, "show functions such as SUJ")
	comparisonFlags(cmd, &from, nil, &opts.Filter, &opts.Output)
	return cmd
}
