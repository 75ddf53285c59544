package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
)

// A Plan is files ready to be written. It is a snapshot, so another goroutine may check
// and write it while editing goes on.
type Plan struct {
	exporter *Exporter
	files    []plannedFile
	summary  string
	// isTreebanks is set if the files are treebanks. journalSources then has the texts of the journal's sentences.
	isTreebanks    bool
	journalSources []string
}

type plannedFile struct {
	path  string
	write func(io.Writer) error
}

func (p *Plan) add(path string, write func(io.Writer) error) {
	p.files = append(p.files, plannedFile{path: path, write: write})
}

// Replaced is what writing a plan would replace.
type Replaced struct {
	Files int
	// Treebanks are those among them that hold something that the export does not come
	// from. Only an export of treebanks may replace them, and only if the user says so.
	Treebanks []string
}

// Check passes each file of the plan to the guard.
func (p *Plan) Check(ctx context.Context) (Replaced, error) {
	var replaced Replaced
	known := sync.OnceValue(p.knownSources)
	isUnknown := func(s *corpus.Sentence) bool { return !known()[s.Source] }
	for _, f := range p.files {
		if _, err := os.Stat(f.path); err != nil {
			continue
		}
		replaced.Files++
		old, err := p.exporter.checkOutput(ctx, f.path)
		if err == nil {
			continue
		}
		if _, isTreebank := errors.AsType[*TreebankError](err); !isTreebank || !p.isTreebanks {
			return replaced, err
		}
		if !hasReceipt(f.path) && (old == nil || slices.ContainsFunc(old.Sentences(), isUnknown)) {
			replaced.Treebanks = append(replaced.Treebanks, f.path)
		}
	}
	return replaced, nil
}

// knownSources has every sentence that the corpus or its journal can give again.
func (p *Plan) knownSources() map[string]bool {
	known := map[string]bool{"": true}
	for _, source := range p.journalSources {
		known[source] = true
	}
	table := p.exporter.Table
	for _, e := range slices.Concat(table.Unedited(), table.Entries()) {
		known[e.Source] = true
	}
	return known
}

// Write writes each file whole or not at all, and says what it did. It replaces
// the Treebanks that Check finds only if that is allowed.
func (p *Plan) Write(ctx context.Context, mayReplaceTreebanks bool) (summary string, err error) {
	replaced, err := p.Check(ctx)
	if err != nil {
		return "", err
	}
	if len(replaced.Treebanks) > 0 && !mayReplaceTreebanks {
		return "", fmt.Errorf("%s is a treebank with trees that this corpus lacks; export --force replaces it",
			replaced.Treebanks[0])
	}
	for _, f := range p.files {
		if err := atomicfile.Write(f.path, f.write); err != nil {
			return "", err
		}
		if p.isTreebanks {
			keepReceipt(f.path)
		}
	}
	return p.summary, nil
}

// Stream writes the plan's files to out instead, one after the other.
func (p *Plan) Stream(out io.Writer) error {
	for _, f := range p.files {
		if err := f.write(out); err != nil {
			return err
		}
	}
	return nil
}
