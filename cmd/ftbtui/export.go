package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
)

func exportCommand() *cobra.Command {
	var from batch.Source
	var opts batch.ExportOptions
	kind := string(export.WholeCorpus)
	cmd := &cobra.Command{
		Use:   "export -o DIR PATH...",
		Short: "Write a treebank with its corrections",
		Long: `Write your corrections. Without PATH, they are those of the built-in sample.

  corpus      every file, under its own name and in its own format and encoding;
              only the corrected places differ from the source
  corrected   the same, with only the corrected sentences
  table       a row for each change, as TSV
  diff        a unified diff, for patch -p1 in the corpus's folder

A table or a diff goes to standard output unless -o names a file. A source file is
replaced only with --in-place. Another treebank is replaced only if an export wrote
it, if it has nothing that this corpus lacks, or with --force.`,
		Example: `  ftbtui export -o corrected/ corpus/
  ftbtui export --as diff corpus/ > fixes.patch
  ftbtui export --train train.mrg -o treebank/ article.txt`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			from.Paths = paths
			opts.Kind = export.Kind(kind)
			writesFolder := opts.Kind == export.WholeCorpus || opts.Kind == export.CorrectedSentences
			switch {
			case opts.InPlace && (opts.Output != "" || opts.Kind != export.WholeCorpus):
				return usageError("--in-place goes with neither --output nor --as")
			case writesFolder && opts.Output == "" && !opts.InPlace:
				return usageError("export needs --output")
			}
			return batch.Export(cmd.Context(), cmd.OutOrStdout(), from, opts, warner(cmd))
		},
	}
	cmd.Flags().StringVarP(&opts.Output, "output", "o", "", "the `DIR` to write, or the file of a table or a diff")
	choiceFlag(cmd, &kind, "as", []string{"corpus", "corrected", "table", "diff"}, "`WHAT` to write")
	cmd.Flags().BoolVar(&opts.InPlace, "in-place", false, "replace the source files that have corrections")
	cmd.Flags().BoolVar(&opts.Force, "force", false, "replace the treebanks in DIR even if they hold other sentences")
	workspaceFlag(cmd, &from.Workspace)
	textFlags(cmd, &from)
	return cmd
}
