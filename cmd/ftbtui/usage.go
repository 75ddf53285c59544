package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser"
)

// A usageError is a command line that makes no sense.
type usageError string

func (e usageError) Error() string { return string(e) }

// flagError suggests the flag that was meant.
func flagError(cmd *cobra.Command, err error) error {
	hint := ""
	if unknown := (*pflag.NotExistError)(nil); errors.As(err, &unknown) {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
		typed := "--" + unknown.GetSpecifiedName()
		if group := unknown.GetSpecifiedShortnames(); group != "" {
			typed = "--" + group
		}
		if i := slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, typed) }); i >= 0 {
			typed = names[i]
		}
		hint = text.Suggest(typed, names)
	}
	return usageError(err.Error() + hint)
}

// arguments accepts from least to most arguments, or any number if most is negative.
func arguments(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most >= 0 && len(args) > most {
			return usageError(cmd.Name() + " takes " + what)
		}
		return nil
	}
}

// required checks that flags were given.
func required(names ...string) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		for _, name := range names {
			if cmd.Flag(name).Value.String() == "" {
				return usageError(cmd.Name() + " needs --" + name)
			}
		}
		return nil
	}
}

// A choice is a flag with a fixed set of values.
type choice struct {
	value   *string
	allowed []string
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return "string" }

func (c choice) Set(value string) error {
	*c.value = value
	return oneOf(value, c.allowed)
}

func oneOf(value string, allowed []string) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("not one of %s%s", strings.Join(allowed, ", "), text.Suggest(value, allowed))
}

func choiceFlag(cmd *cobra.Command, value *string, name string, allowed []string, help string) {
	cmd.Flags().Var(choice{value, allowed}, name, help+": "+strings.Join(allowed, ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(allowed, cobra.ShellCompDirectiveNoFileComp)))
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

func modelsFlag(cmd *cobra.Command, kinds *[]string, usual []string) {
	cmd.Flags().StringSliceVar(kinds, "models", usual, "the `KINDS` to train, by folds of the corpus; or none")
	completeList(cmd, "models", append(kindNames(), "none"))
}

func profileFlag(cmd *cobra.Command, value *string) {
	cmd.Flags().StringVar(value, "profile", "", "the annotation scheme: a `FILE`, or "+strings.Join(profile.Names, ", ")+" (default: detected)")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions(profile.Names, cobra.ShellCompDirectiveDefault)))
}

func workspaceFlag(cmd *cobra.Command, value *string) {
	cmd.Flags().StringVar(value, "workspace", "", "the `DIR` that holds the corrections (default: in your data folder)")
}

// parsesFlag calls add with each --parses NAME=FILE. A file alone names its own column.
func parsesFlag(cmd *cobra.Command, add func(name, path string)) {
	cmd.Flags().Func("parses", "add another parser's output as a column: `NAME=FILE` (repeatable)", func(value string) error {
		name, path, named := strings.Cut(value, "=")
		if !named {
			name, _, _ = strings.Cut(filepath.Base(value), ".")
			path = value
		}
		if name == "" || path == "" {
			return errors.New("it is a name for the column, =, and a file")
		}
		add(name, path)
		return nil
	})
}

// A discardRule is the flag --discard.
type discardRule struct{ thesis *bool }

var discardRules = []string{"damaged", "thesis"}

func (discardRule) Type() string { return "string" }

func (r discardRule) String() string {
	if r.thesis != nil && *r.thesis {
		return "thesis"
	}
	return "damaged"
}

func (r discardRule) Set(value string) error {
	*r.thesis = value == "thesis"
	return oneOf(value, discardRules)
}

func discardFlag(cmd *cobra.Command, thesis *bool) {
	cmd.Flags().Var(discardRule{thesis}, "discard", "the `RULE`: damaged, or thesis to discard contractions too, as Arun (2004) did")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("discard", cobra.FixedCompletions(discardRules, cobra.ShellCompDirectiveNoFileComp)))
}

// sourceFlags adds the flags that say how a corpus is read.
func sourceFlags(cmd *cobra.Command, from *batch.Source) {
	cmd.Flags().BoolVar(&from.Corrected, "corrected", false, "read the corpus with your corrections, as --workspace does")
	workspaceFlag(cmd, &from.Workspace)
	discardFlag(cmd, &from.Thesis)
	profileFlag(cmd, &from.Profile)
}

func kindNames() (names []string) {
	for _, k := range parser.Kinds() {
		names = append(names, string(k))
	}
	return names
}
