// Package fixes proposes corrections: the repair of a finding, a new label for all the
// matches of a search, and the likeliest errors of the gold trees. A proposal is only saved
// when the user accepts it.
package fixes

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
)

// A Finder proposes fixes for the sentences of an editor.
type Finder struct {
	Editor  *editing.Editor
	Parsers *parsing.Parsers
	// IsUsageCounted reports whether the editor's Usage returns without waiting.
	IsUsageCounted func() bool
}

// A Repair is a proposal for one sentence.
type Repair struct {
	Before, After *entry.Entry
	What          string
}

// A Batch is the same change, proposed for many sentences.
type Batch struct {
	Repairs []Repair
	// Left counts the sentences for which there is no likely fix.
	Left int
}

// SaveRepairs applies repairs as one undo step. what describes them, if they are several.
func (f *Finder) SaveRepairs(what string, repairs ...Repair) (corrections.Outcome, error) {
	changes := make([]corrections.Change, len(repairs))
	for i, r := range repairs {
		changes[i] = corrections.Change{Old: []*entry.Entry{r.Before}, Now: []entry.State{r.After.State}}
	}
	if len(repairs) == 1 {
		return f.Editor.Store.Save(repairs[0].What, changes...)
	}
	return f.Editor.Store.Save(what+" in "+text.Count(len(repairs), "sentence"), changes...)
}

// withTree returns the entry that a sentence would have with an edited tree.
func (f *Finder) withTree(e *entry.Entry, tree *corpus.Tree) (*entry.Entry, error) {
	state, err := e.Edited(tree)
	if err != nil {
		return nil, err
	}
	return f.Editor.Table.Variant(e, state), nil
}
