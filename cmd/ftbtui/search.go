package main

import (
	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
)

func searchCommand() *cobra.Command {
	var from batch.Source
	var opts batch.SearchOptions
	cmd := &cobra.Command{
		Use:   "search QUERY PATH...",
		Short: "Find nodes by a Tregex pattern",
		Long: `Write each node that a pattern finds, once, after the id of its sentence. The
node is the pattern's first, or the one named =this. NP matches NP-SUJ too.

  A < B    B is a child of A        A $ B    A and B are sisters
  A << B   B is under A             A $+ B   B is the next sister of A
  A <, B   B is A's first child     A . B    B comes right after A
  A <- B   B is A's last child      A .. B   B comes after A
  A <: B   B is A's only child      A !< B   no child of A is a B
  A <# B   B is A's head child      A|B  /regexp/  __    labels`,
		Example: `  ftbtui search --count 'NP < (PP < NP)' train.mrg
  ftbtui search 'VPinf=this > AP' corpus/`,
		Args: arguments(2, unlimited, "a query, then the files or folders of a treebank"),
		RunE: func(cmd *cobra.Command, args []string) error {
			from.Paths = args[1:]
			return batch.Search(cmd.Context(), cmd.OutOrStdout(), from, args[0], opts, warner(cmd))
		},
	}
	cmd.Flags().BoolVar(&opts.Count, "count", false, "write only the number of distinct nodes")
	cmd.Flags().BoolVar(&opts.JSON, "json", false, "write each node as a line of JSON")
	sourceFlags(cmd, &from)
	return cmd
}
