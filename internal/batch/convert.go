package batch

import (
	"bufio"
	"context"
	"io"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/transform"
)

// Convert writes a corpus as brackets or tokens.
func Convert(ctx context.Context, out io.Writer, paths []string, to string, warn func(string)) error {
	sentences, err := open(ctx, warn, paths...)
	if err != nil {
		return err
	}
	warnDiscarded(sentences, "written as far as they could be read", warn)
	w := bufio.NewWriter(out)
	for _, s := range sentences {
		tree := transform.Surface(s.Tree)
		switch {
		case to == "brackets":
			w.WriteString(wrap(tree))
		case tree != nil:
			w.WriteString(strings.Join(transform.Forms(tree), " "))
		}
		w.WriteByte('\n')
	}
	return w.Flush()
}

// wrap writes a tree as Sequoia and the Penn Treebank do.
func wrap(tree *corpus.Tree) string {
	if tree == nil {
		return "(())"
	}
	return "( " + tree.String() + ")"
}
