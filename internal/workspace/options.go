package workspace

import (
	"fmt"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/parser"
)

// Options say what to open.
type Options struct {
	// Paths are the corpus's files and folders. Without any, it is the sample.
	Paths []string
	// Dir is where the corrections are kept. By default it is found from the corpus.
	Dir string
	// Profile is a name or a file. By default it is detected.
	Profile string
	// Kinds are trained on Train or, without it, on folds of the corpus.
	Kinds []parser.Kind
	Train []string
	// ModelFiles are models already trained.
	ModelFiles []string
	// Parses are the output of other parsers.
	Parses []ParseFile
	// ReadOnly leaves the workspace to whoever else has it open.
	ReadOnly bool
	// Uncorrected reads the files as they are, and opens no journal.
	Uncorrected bool
	// Thesis discards every sentence with an empty word, as Arun (2004) did.
	Thesis bool
	// Report, if set, is told how a slow opening is going, from any goroutine.
	Report func(string)
	// Learning, if set, is told each percent of a long training, from any goroutine.
	Learning func(parsing.Training)
}

// A ParseFile is the output of another parser, to show as a column.
type ParseFile struct{ Name, Path string }

func (o Options) report(progress string) {
	if o.Report != nil {
		o.Report(progress)
	}
}

// Name is a short name for the corpus at these paths.
func Name(paths []string) string {
	if len(paths) == 0 {
		return "sample"
	}
	name := text.Clean(filepath.Base(location.RealPath(paths[0])))
	if len(paths) > 1 {
		name += fmt.Sprintf("+%d", len(paths)-1)
	}
	return name
}
