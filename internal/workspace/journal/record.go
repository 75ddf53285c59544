// Package journal keeps corrections in an append-only file of JSON lines.
//
// It reads and writes records, and does not interpret them: package history does
// that. Nothing is ever erased, so undoing is a record too, and git can merge two
// journals by keeping the lines of both. docs/journal.md describes the format.
package journal

import (
	"crypto/rand"
	"slices"
	"strings"
	"time"
)

// An Op says what kind of record a line is.
type Op string

// The kinds of record. Version 1 has only the first three.
const (
	OpEdit     Op = "edit"
	OpUndo     Op = "undo"
	OpRedo     Op = "redo"
	OpMerge    Op = "merge"    // records taken from another journal
	OpBaseline Op = "baseline" // a file, as it was read
	OpExport   Op = "export"   // a file, as an export in place is about to write it
	OpExported Op = "exported" // that export has replaced the file
	OpFiles    Op = "files"    // the files that were open together
)

// A Record is one line of a journal.
type Record struct {
	ID   string    `json:"id"`
	Time time.Time `json:"time"`
	Op   Op        `json:"op"`
	// Of is the ID of the record that is undone, redone or exported.
	Of string `json:"of,omitempty"`
	// What describes an edit or a merge to the user.
	What string `json:"what,omitempty"`
	// An edit has Patches or, in version 1, Changes.
	Patches []Patch    `json:"patches,omitempty"`
	Changes []ChangeV1 `json:"changes,omitempty"`
	// Records are what a merge took in.
	Records []*Record `json:"records,omitempty"`
	// Workspace is where a baseline, an export or a list of files was recorded.
	Workspace string    `json:"workspace,omitempty"`
	Baseline  *Baseline `json:"baseline,omitempty"`
	// Files gives the size and a hash of each file, by its real path.
	Files map[string]string `json:"files,omitempty"`
}

// NewRecord returns a record with a new ID and the present time.
func NewRecord(op Op) *Record {
	return &Record{ID: NewID(), Time: time.Now().UTC().Truncate(time.Second), Op: op}
}

// NewID returns a name that no other journal uses.
func NewID() string { return strings.ToLower(rand.Text()[:16]) }

// A Patch is the part of an edit that is applied whole or not at all. It changes
// one sentence, or all those of a join or a split.
type Patch struct {
	// N numbers the patches of an edit. "ID.N" refers to a patch.
	N int `json:"n,omitempty"`
	// Baseline is the ID of the version of the file that was being edited.
	Baseline  string   `json:"baseline"`
	File      string   `json:"file"`
	Sentences []Change `json:"sentences,omitempty"`
	// Apart allows a join of sentences that are not neighbours in the file.
	Apart bool `json:"apart,omitempty"`
	// Settles refers to the patches that lost a conflict, and do not apply. With "/mark" or
	// "/note" after the reference, only that part of the patch has lost. With "/undo", it is
	// the undoing of the patch that has lost, so the patch stays.
	Settles []string `json:"settles,omitempty"`
	// Overrules refers to the earlier resolutions in which the side that this patch keeps had lost.
	Overrules []string `json:"overrules,omitempty"`
}

// A Change is what a patch does to one sentence.
type Change struct {
	// Key identifies the sentence for good. ID is what the user saw at the time.
	Key string
	ID  string
	// After refers to the patches whose result was changed.
	After []string
	// Was is nil for the sentence that a split makes, and Now for the one that a join removes.
	Was, Now *State
}

// A Baseline is one version of a file.
type Baseline struct {
	// File is its name in the corpus, and Path its real path.
	File string `json:"file"`
	Path string `json:"path"`
	// Parent is the ID of the version from which it derives, if it is not the first.
	Parent string `json:"parent,omitempty"`
	// Also has the IDs of versions of the same file that were recorded independently.
	Also      []string `json:"also,omitempty"`
	Sentences Runs     `json:"sentences"`
	// Holds and Drops refer to the patches that the file has gained and lost since Parent.
	Holds []string `json:"holds,omitempty"`
	Drops []string `json:"drops,omitempty"`
	// Reverts refers to held patches that someone has since taken out of the file.
	Reverts []string `json:"reverts,omitempty"`
	// Aliases pairs the keys that were found to name the same sentence.
	Aliases [][2]string `json:"aliases,omitempty"`
}

// isValid reports whether a record has what its kind needs.
func (r *Record) isValid() bool {
	if r == nil {
		return false
	}
	switch r.Op {
	case OpUndo, OpRedo, OpExported:
		return r.Of != ""
	case OpEdit:
		noStates := func(c ChangeV1) bool { return c.Now == nil }
		isEmpty := len(r.Patches)+len(r.Changes) == 0
		hasInvalidPart := slices.ContainsFunc(r.Changes, noStates) || slices.ContainsFunc(r.Patches, Patch.isInvalid)
		return r.ID != "" && !isEmpty && !hasInvalidPart
	case OpMerge:
		invalid := func(inner *Record) bool { return !inner.isValid() || inner.Op == OpMerge }
		return r.ID != "" && !slices.ContainsFunc(r.Records, invalid)
	case OpBaseline, OpExport:
		return r.ID != "" && r.Baseline != nil
	case OpFiles:
		return r.ID != ""
	}
	return false
}

func (p Patch) isInvalid() bool {
	if p.Baseline == "" || len(p.Sentences)+len(p.Settles) == 0 {
		return true
	}
	for i, c := range p.Sentences {
		// A sentence that appears or goes is placed by the one before it, so it cannot be the first.
		appearsOrGoes := c.Was == nil || c.Now == nil
		if c.Key == "" || i == 0 && appearsOrGoes {
			return true
		}
	}
	return false
}
