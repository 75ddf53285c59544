package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A usageError is a command line that makes no sense.
type usageError string

func (e usageError) Error() string { return string(e) }

// flagError makes a usage error of one from the flag parser. For an unknown flag, it
// suggests the one that was meant.
func flagError(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return usageError(err.Error())
	}
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	// With one dash, -json is read as a group of short flags.
	typed := "--" + cmp.Or(unknown.GetSpecifiedShortnames(), unknown.GetSpecifiedName())
	if i := slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, typed) }); i >= 0 {
		typed = names[i]
	}
	return usageError(err.Error() + text.Suggest(typed, names))
}

// unlimited is the most arguments of a command that takes any number.
const unlimited = math.MaxInt

// arguments accepts from least to most arguments. what describes them in the error.
func arguments(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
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

func oneOf(value string, allowed []string) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("not one of %s%s", strings.Join(allowed, ", "), text.Suggest(value, allowed))
}

// eachOneOf checks the values of a flag that takes a list.
func eachOneOf(flag string, values, allowed []string) error {
	for _, value := range values {
		if err := oneOf(value, allowed); err != nil {
			return usageError(fmt.Sprintf("--%s %s: %v", flag, value, err))
		}
	}
	return nil
}
