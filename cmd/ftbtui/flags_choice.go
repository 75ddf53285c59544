package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// A choice is a flag with a fixed set of values.
type choice struct {
	value   *string
	allowed []string
}

func (c choice) String() string { return *c.value }

func (c choice) Type() string { return "string" }

func (c choice) Set(value string) error {
	*c.value = value
	return oneOf(value, c.allowed)
}

// choiceFlag adds a flag that takes one of the allowed values, and lists them in its help.
func choiceFlag(cmd *cobra.Command, value *string, name string, allowed []string, help string) {
	cmd.Flags().Var(choice{value, allowed}, name, help+": "+strings.Join(allowed, ", "))
	completeFrom(cmd, name, allowed, cobra.ShellCompDirectiveNoFileComp)
}

// completeFrom has the shell complete a flag from a fixed set of values.
func completeFrom(cmd *cobra.Command, name string, values []string, directive cobra.ShellCompDirective) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, directive)))
}

// completeList completes the last item of a flag whose values are joined by commas.
func completeList(cmd *cobra.Command, name string, allowed []string) {
	complete := func(_ *cobra.Command, _ []string, typed string) (lists []string, _ cobra.ShellCompDirective) {
		before := typed[:strings.LastIndex(typed, ",")+1]
		for _, item := range allowed {
			if strings.HasPrefix(before+item, typed) && !slices.Contains(strings.Split(before, ","), item) {
				lists = append(lists, before+item)
			}
		}
		return lists, cobra.ShellCompDirectiveNoFileComp
	}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, complete))
}
