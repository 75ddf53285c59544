package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/internal/batch"
)

func exportCommand() *cobra.Command {
	var workspace, output string
	cmd := &cobra.Command{
		Use:   "export -o DIR PATH...",
		Short: "Write a treebank with its corrections",
		Long: `Write every file of a treebank into a folder, under its own name and in its own
format and encoding. Only the corrected places differ from the source, which is
never replaced. Without PATH, it is the built-in sample.`,
		Example: `  ftbtui export -o corrected/ corpus/
  ftbtui export --workspace fixes/ -o corrected/ corpus/`,
		PreRunE: required("output"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			return batch.Export(cmd.Context(), batch.Source{Paths: paths, Workspace: workspace}, output, warner(cmd))
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "the `DIR` to write")
	workspaceFlag(cmd, &workspace)
	return cmd
}
