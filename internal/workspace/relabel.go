package workspace

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// RelabelAll proposes to give one label to the nodes that find returns in each
// entry: to the words among them if it is a tag, and else to the phrases. It counts
// in done the entries that it has been through. Its only error is that of ctx.
func (w *Workspace) RelabelAll(ctx context.Context, entries []*Entry, find func(*corpus.Tree) []*corpus.Tree, label string, isTag bool, done *atomic.Int64) (Batch, error) {
	var b Batch
	for _, e := range entries {
		if err := ctx.Err(); err != nil {
			return Batch{}, err
		}
		x := w.Edit(e)
		var changes []string
		for _, n := range find(x.Tree) {
			if n.IsWord() != isTag || n.Label == label || n.Empty {
				continue
			}
			changes = append(changes, fmt.Sprintf("%s %s → %s", text.QuoteWords(transform.Forms(n)), n.Label, label))
			if isTag {
				x.Retag(n, label)
			} else {
				n.Label = label
			}
		}
		done.Add(1)
		if changes == nil {
			continue
		}
		if s, err := e.withTree(x.Tree); err == nil {
			b.Repairs = append(b.Repairs, Repair{e, w.newEntry(e, s), "relabel " + strings.Join(changes, "; ")})
		} else {
			b.Left++
		}
	}
	return b, nil
}
