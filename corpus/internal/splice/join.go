package splice

import (
	"errors"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// Join returns the text of first, with the text of the children of second's root
// inserted after its own last child. Each root must have a child.
func Join(parse format.Parser, first, second format.Source) (string, error) {
	_, insertAt, err := childrenSpan(parse, first)
	if err != nil {
		return "", err
	}
	start, end, err := childrenSpan(parse, second)
	if err != nil {
		return "", err
	}
	return first.Text[:insertAt] + second.Text[start:end] + first.Text[insertAt:], nil
}

// childrenSpan returns the offsets from the end of the root's opening to the end of its last child.
func childrenSpan(parse format.Parser, source format.Source) (start, end int, err error) {
	original, err := Read(parse, source)
	if err != nil {
		return 0, 0, err
	}
	if original.Malformed {
		return 0, 0, errors.New("the markup of " + source.ID + " must be mended first")
	}
	root := original.Root
	last := root.Children[len(root.Children)-1]
	return root.Extent.OpenEnd, last.Extent.End, nil
}
