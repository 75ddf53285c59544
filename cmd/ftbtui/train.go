package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/parser"
)

func trainCommand() *cobra.Command {
	var from batch.Source
	var opts parser.TrainOptions
	var output string
	var raised, baseNPs bool
	kind := string(parser.Model2)
	preset := "tuned"
	compounds := "contracted"
	cmd := &cobra.Command{
		Use:   "train --kind KIND -o FILE PATH...",
		Short: "Train a parser on a treebank",
		Long: `Train a parser on the sentences that are not discarded, and write it to a model
file. The same corpus and flags always give the same file.

neural is the most accurate kind, and also gives functions and probabilities. It
trains in minutes, on all cores; the others take a second.

--preset thesis takes the head and argument rules of Arun (2004), with raised
coordination, base NPs, --beam 1e5, --rare 6 and --smoothing 5. The other flags
override it, as in --base-nps=false.`,
		Example: `  ftbtui train --kind bigram -o bigram.model train.mrg
  ftbtui train --kind neural -o neural.model train.mrg
  ftbtui train --kind model2 --preset thesis -o thesis.model train.mrg`,
		Args:    arguments(1, unlimited, "the files or folders of a treebank"),
		PreRunE: required("output"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			given := cmd.Flags().Changed
			switch {
			case given("rare") && opts.RareWords < 1:
				return usageError("--rare must be 1 or more")
			case given("epochs") && opts.Epochs < 1:
				return usageError("--epochs must be 1 or more")
			case given("smoothing") && opts.Smoothing <= 0:
				return usageError("--smoothing must be above 0")
			}
			from.Paths = paths
			opts.Kind = parser.Kind(kind)
			opts.Thesis = preset == "thesis"
			opts.ExpandCompounds = compounds == "expanded"
			opts.RaiseCoordination = switchOf(given("raise-coordination"), raised)
			opts.BaseNPs = switchOf(given("base-nps"), baseNPs)
			return batch.Train(cmd.Context(), from, opts, output, warner(cmd))
		},
	}
	choiceFlag(cmd, &kind, "kind", kindNames(), "the `KIND` of model")
	cmd.Flags().StringVarP(&output, "output", "o", "", "the model `FILE` to write")
	choiceFlag(cmd, &preset, "preset", []string{"tuned", "thesis"}, "the `SET` of defaults")
	choiceFlag(cmd, &compounds, "compounds", []string{"contracted", "expanded"},
		"the `FORM` in which the model sees compounds")
	cmd.Flags().BoolVar(&raised, "raise-coordination", false, "replace each COORD with its children, in parses too")
	cmd.Flags().BoolVar(&baseNPs, "base-nps", false, "give NPs without an NP child a model of their own")
	beamFlag(cmd, &opts.Beam, "1e4")
	cmd.Flags().IntVar(&opts.RareWords, "rare", 0,
		"know words seen fewer than `N` times only by their spelling (default: 1)")
	cmd.Flags().Float64Var(&opts.Smoothing, "smoothing", 0,
		"the `FACTOR` by which short contexts weigh against long ones (default: 8)")
	cmd.Flags().Uint64Var(&opts.Seed, "seed", 0, "the `NUMBER` that decides all that is random in neural")
	cmd.Flags().IntVar(&opts.Epochs, "epochs", 0, "show neural the corpus `N` times (default: by its size)")
	sourceFlags(cmd, &from)
	return cmd
}

// switchOf converts a boolean flag, which leaves the choice to the preset unless it is given.
func switchOf(given, on bool) parser.Switch {
	switch {
	case !given:
		return parser.Default
	case on:
		return parser.On
	}
	return parser.Off
}
