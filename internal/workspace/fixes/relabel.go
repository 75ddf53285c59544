package fixes

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A Relabelling gives one label to the nodes that Find returns in a tree: to the words among
// them if it is a tag, and else to the phrases.
type Relabelling struct {
	Find  func(*corpus.Tree) []*corpus.Tree
	Label string
	IsTag bool
}

// RelabelAll proposes a relabelling of some entries. It counts in done those that it has been
// through. Its only error is that of ctx.
func (f *Finder) RelabelAll(
	ctx context.Context, entries []*entry.Entry, r Relabelling, done *atomic.Int64,
) (Batch, error) {
	var batch Batch
	for _, e := range entries {
		if err := ctx.Err(); err != nil {
			return Batch{}, err
		}
		x := f.Editor.Edit(e)
		changes := r.apply(x)
		done.Add(1)
		if len(changes) == 0 {
			continue
		}
		after, err := f.withTree(e, x.Tree)
		if err != nil {
			batch.Left++
			continue
		}
		what := "relabel " + strings.Join(changes, "; ")
		batch.Repairs = append(batch.Repairs, Repair{Before: e, After: after, What: what})
	}
	return batch, nil
}

// apply relabels the nodes of an edit, and describes each change.
func (r Relabelling) apply(x *editing.Edit) (changes []string) {
	for _, node := range r.Find(x.Tree) {
		if node.IsWord() != r.IsTag || node.Label == r.Label || node.Empty {
			continue
		}
		words := text.QuoteWords(transform.Forms(node))
		changes = append(changes, fmt.Sprintf("%s %s → %s", words, node.Label, r.Label))
		if r.IsTag {
			x.Retag(node, r.Label)
		} else {
			node.Label = r.Label
		}
	}
	return changes
}
