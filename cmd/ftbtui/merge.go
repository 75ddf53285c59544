package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
)

func mergeCommand() *cobra.Command {
	var from batch.Source
	cmd := &cobra.Command{
		Use:   "merge JOURNAL PATH...",
		Short: "Take in another person's corrections",
		Long: `Add to your corrections those of another journal, or workspace, on the same corpus.
Changes to different nodes of a tree are combined. Where you disagree, yours stands,
the two versions are shown side by side, and the exit status is 1. The conflict is
kept until you choose in the workbench.`,
		Example: "  ftbtui merge theirs/journal.jsonl corpus/",
		Args:    arguments(2, unlimited, "a journal, then the files or folders of the treebank"),
		RunE: func(cmd *cobra.Command, args []string) error {
			from.Paths = args[1:]
			return batch.Merge(cmd.Context(), cmd.OutOrStdout(), from, args[0], warner(cmd))
		},
	}
	workspaceFlag(cmd, &from.Workspace)
	textFlags(cmd, &from)
	return cmd
}
