// Package repair forwards to the repairs of package check.
package repair

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// A Mender is a [check.Repairer].
type Mender struct{ *check.Repairer }

// New is [check.NewRepairer].
func New(e edit.Editor, tree *corpus.Tree, parses []*corpus.Tree) Mender {
	return Mender{check.NewRepairer(e, tree, parses)}
}

// Mend is [check.Repairer.Repair].
func (m Mender) Mend(f check.Finding) string { return m.Repair(f) }

// NeedsParses is [check.Finding.NeedsParses].
func NeedsParses(f check.Finding) bool { return f.NeedsParses() }
