package main

import (
	"context"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/ui"
)

// rootCommand returns the command line. Without a subcommand, it calls workbench.
func rootCommand(workbench func(context.Context, ui.Options) error) *cobra.Command {
	var opts ui.Options
	var kinds []string
	cmd := &cobra.Command{
		Use:   "ftbtui [PATH...]",
		Short: "A terminal workbench for constituency treebanks",
		Long: `ftbtui shows each gold tree of a treebank beside the parses of models trained on
the rest of it, and lets you correct it. PATH is a treebank file or a folder of
them; without one, a built-in sample opens. Only export --in-place writes to it.`,
		Example: `  ftbtui                                    try the sample; ? shows the keys
  ftbtui corpus/                            browse, compare and correct a treebank
  ftbtui --train train.mrg dev.mrg          parse one corpus with models of another
  ftbtui --train train.mrg article.txt      parse a text, to make it a treebank
  ftbtui check corpus/                      list what is wrong in it
  ftbtui export -o corrected/ corpus/       write it with your corrections`,
		Version:           version(),
		Args:              rejectMistypedCommand,
		SilenceErrors:     true,
		SilenceUsage:      true,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			opts.Kinds, err = parseKinds(kinds)
			if err != nil {
				return err
			}
			opts.Paths = paths
			return workbench(cmd.Context(), opts)
		},
	}
	cmd.SetFlagErrorFunc(flagError)
	cmd.SetVersionTemplate("ftbtui {{.Version}}\n")
	modelsFlag(cmd, &kinds, workbenchKinds)
	cmd.Flags().StringArrayVar(&opts.Train, "train", nil, "train on the corpus at `PATH` instead (repeatable)")
	cmd.Flags().StringArrayVar(&opts.ModelFiles, "model", nil, "add the trained model in `FILE` (repeatable)")
	parsesFlag(cmd, func(name, path string) {
		opts.Parses = append(opts.Parses, ui.ParseFile{Name: name, Path: path})
	})
	workspaceFlag(cmd, &opts.Workspace)
	cmd.Flags().StringVar(&opts.Config, "config", "",
		"the `FILE` of keys and colours (default: ftbtui/config.toml in your configuration folder)")
	discardFlag(cmd, &opts.DiscardAsThesis)
	profileFlag(cmd, &opts.Profile)
	cmd.AddCommand(
		trainCommand(), parseCommand(), evalCommand(), experimentCommand(),
		checkCommand(), suspectsCommand(), searchCommand(),
		convertCommand(), exportCommand(), mergeCommand(),
		drawCommand(), reportCommand(),
	)
	return cmd
}

// rejectMistypedCommand keeps a mistyped command from being taken for a path.
func rejectMistypedCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, c := range cmd.Commands() {
		names = append(names, c.Name())
	}
	if _, err := os.Stat(args[0]); err != nil && text.Nearest(args[0], names) != "" {
		return usageError(args[0] + " is neither a file nor a command" + text.Suggest(args[0], names))
	}
	return nil
}

// version is that of the module, which the Go tool derives from git.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "v0.0.0-devel"
}
