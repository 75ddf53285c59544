package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func suspectsCommand() *cobra.Command {
	var from batch.Source
	var kinds []string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "suspects PATH...",
		Short: "Rank the likely errors of a treebank's trees",
		Long: `List the trees that are well formed but seem wrong, the most suspect first, each
with a score, a fix and the evidence for it: the same words annotated otherwise
elsewhere, rare rules, and models that were trained without the sentence.
In the workbench, w shows the same list and applies the fixes.`,
		Example: `  ftbtui suspects corpus/ | head -20
  ftbtui suspects --json corpus/
  ftbtui suspects --models none corpus/     only the corpus's own counts: quicker
  ftbtui suspects --models neural corpus/   sharper, after minutes of training`,
		Args: arguments(1, unlimited, "the files or folders of a treebank"),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			from.Kinds, err = parseKinds(kinds)
			if err != nil {
				return err
			}
			from.Paths = paths
			return batch.Suspects(cmd.Context(), cmd.OutOrStdout(), from, asJSON, warner(cmd))
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "write each suspect as a line of JSON")
	modelsFlag(cmd, &kinds, workbenchKinds)
	parsesFlag(cmd, func(name, path string) {
		from.Parses = append(from.Parses, workspace.ParseFile{Name: name, Path: path})
	})
	sourceFlags(cmd, &from)
	return cmd
}
