package main

import (
	"errors"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ftbtui/ftbtui/cmd/ftbtui/internal/batch"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

func modelsFlag(cmd *cobra.Command, kinds *[]string, usual []string) {
	cmd.Flags().StringSliceVar(kinds, "models", usual, "the `KINDS` to train, by folds of the corpus; or none")
	completeList(cmd, "models", append(kindNames(), "none"))
}

func profileFlag(cmd *cobra.Command, value *string) {
	help := "the annotation scheme: a `FILE`, or " + strings.Join(profile.Names, ", ") + " (default: detected)"
	cmd.Flags().StringVar(value, "profile", "", help)
	completeFrom(cmd, "profile", profile.Names, cobra.ShellCompDirectiveDefault)
}

func workspaceFlag(cmd *cobra.Command, value *string) {
	cmd.Flags().StringVar(value, "workspace", "", "the `DIR` that holds the corrections (default: in your data folder)")
}

// parsesFlag calls add with each --parses NAME=FILE. Without NAME=, the column is named
// after the file.
func parsesFlag(cmd *cobra.Command, add func(name, path string)) {
	const help = "add another parser's output as a column: `NAME=FILE` (repeatable)"
	cmd.Flags().Func("parses", help, func(value string) error {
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
	const help = "the `RULE`: damaged, or thesis to discard contractions too, as Arun (2004) did"
	cmd.Flags().Var(discardRule{thesis}, "discard", help)
	completeFrom(cmd, "discard", discardRules, cobra.ShellCompDirectiveNoFileComp)
}

// sourceFlags adds the flags that say how a corpus is read.
func sourceFlags(cmd *cobra.Command, from *batch.Source) {
	cmd.Flags().BoolVar(&from.Corrected, "corrected", false,
		"read the corpus with your corrections, as --workspace does")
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

// workbenchKinds are the models that are compared unless --models says otherwise.
var workbenchKinds = []string{"model2", "bigram"}

// parseKinds reads the values of --models.
func parseKinds(names []string) ([]parser.Kind, error) {
	kinds := []parser.Kind{}
	for _, name := range names {
		name = strings.TrimSpace(name)
		if name == "none" {
			continue
		}
		if err := eachOneOf("models", []string{name}, kindNames()); err != nil {
			return nil, err
		}
		kinds = append(kinds, parser.Kind(name))
	}
	return kinds, nil
}

// comparisonFlags adds what draw and report have in common: the workbench's columns
// and filter, and where to write.
func comparisonFlags(cmd *cobra.Command, from *batch.Source, kinds []string, filter, output *string) {
	cmd.Flags().StringVarP(output, "output", "o", "", "the `FILE` to write (default: standard output)")
	cmd.Flags().StringVar(filter, "filter", "", "take only the sentences that match this `FILTER`, as in the workbench")
	modelsFlag(cmd, &kinds, kinds)
	cmd.Flags().StringArrayVar(&from.Train, "train", nil, "train on the corpus at `PATH` instead (repeatable)")
	cmd.Flags().StringArrayVar(&from.ModelFiles, "model", nil, "add the trained model in `FILE` (repeatable)")
	parsesFlag(cmd, func(name, path string) {
		from.Parses = append(from.Parses, workspace.ParseFile{Name: name, Path: path})
	})
	sourceFlags(cmd, from)
	cmd.PreRunE = func(*cobra.Command, []string) (err error) {
		from.Kinds, err = parseKinds(kinds)
		return err
	}
}

// textFlags adds the flags that give a plain text its trees, as in the workbench.
func textFlags(cmd *cobra.Command, from *batch.Source) {
	var kinds []string
	cmd.Flags().StringSliceVar(&kinds, "models", []string{string(parser.Model2)},
		"for a plain text: the `KINDS`, of which the first parses it")
	completeList(cmd, "models", kindNames())
	cmd.Flags().StringArrayVar(&from.Train, "train", nil, "for a plain text: the treebank at `PATH` to train on")
	cmd.Flags().StringArrayVar(&from.ModelFiles, "model", nil, "for a plain text: the model `FILE` that parses it")
	cmd.PreRunE = func(*cobra.Command, []string) (err error) {
		from.Kinds, err = parseKinds(kinds)
		return err
	}
}

func beamFlag(cmd *cobra.Command, beam *float64, byDefault string) {
	help := "keep analyses within this `RATIO` of the best; inf prunes nothing (default: " + byDefault + ")"
	cmd.Flags().Func("beam", help, func(s string) (err error) {
		*beam, err = strconv.ParseFloat(s, 64)
		if err == nil && *beam >= 1 {
			return nil
		}
		return errors.New("it is a ratio of 1 or more, such as 1e5")
	})
}
