// Package ui is the workbench: the list of sentences, the comparison of each
// gold tree with the models' parses, and the editor.
package ui

import (
	"context"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
	"github.com/ftbtui/ftbtui/ui/internal/app"
)

// Options say what the workbench opens.
type Options struct {
	// Paths are the corpus's files and folders. Without any, it is the built-in sample.
	Paths []string
	// Workspace is the folder that holds the corrections. By default it is in the
	// user's data folder, and is found from the corpus.
	Workspace string
	// Profile is the name of a built-in profile or the path of a profile file. By
	// default it is detected.
	Profile string
	// Kinds are the models to train, by folds of the corpus or else on Train.
	// Nil means model2 and bigram; an empty list means none.
	Kinds []parser.Kind
	// Train holds the files and folders of another corpus to train on.
	Train []string
	// ModelFiles are trained models to show too.
	ModelFiles []string
	// Parses are the output of other parsers, to show too.
	Parses []ParseFile
	// DiscardAsThesis also discards the sentences with a contraction, whose empty
	// word Arun (2004) took for a missing one.
	DiscardAsThesis bool
	// Config is the file of keys and colours. By default it is config.toml in the
	// user's configuration folder, if there is one.
	Config string
}

// A ParseFile holds a parser's trees for the sentences of the corpus, in any format
// that a treebank may have.
type ParseFile struct {
	// Name heads its column.
	Name, Path string
}

// Run shows the workbench on the terminal, until the user quits, ctx is done, the
// terminal closes, or the process gets SIGINT, SIGTERM or SIGHUP. Meanwhile it sets
// the process's GOMAXPROCS and garbage collection.
//
// While the user's editor runs, SIGINT is meant for the editor and Run disregards
// it. A ctx that the caller cancels on SIGINT still ends both.
//
// After a panic in any goroutine of the workbench, Run restores the terminal and
// returns an error that holds the stack. The workspace may then stay locked until
// the process ends.
func Run(ctx context.Context, opts Options) error {
	return app.Run(ctx, opts.workspace(), opts.Config)
}

func (o Options) workspace() workspace.Options {
	if o.Kinds == nil {
		o.Kinds = []parser.Kind{parser.Model2, parser.Bigram}
	}
	var parses []workspace.ParseFile
	for _, f := range o.Parses {
		parses = append(parses, workspace.ParseFile(f))
	}
	return workspace.Options{
		Paths:      o.Paths,
		Dir:        o.Workspace,
		Profile:    o.Profile,
		Thesis:     o.DiscardAsThesis,
		Kinds:      o.Kinds,
		Train:      o.Train,
		ModelFiles: o.ModelFiles,
		Parses:     parses,
	}
}
