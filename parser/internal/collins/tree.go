package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// tree builds the subtree of a complete item, in the corpus's own labels.
func (d *decoder) tree(id int32) *corpus.Tree {
	s := d.signatureOf(id)
	if d.items[id].from == 0 {
		return d.Leaf(d.sentence, d.candidates[s.head].position, int(s.parent))
	}
	// Follow the steps back to the head child. On each side the outermost modifier comes first.
	var before, after []*corpus.Tree
	head := d.items[id].from
	for ; d.signatureOf(head).stage != complete; head = d.items[head].from {
		switch modifier := d.items[head].modifier; {
		case modifier == 0:
		case d.signatureOf(head).stage == growingLeft:
			before = append(before, d.tree(modifier))
		default:
			after = append(after, d.tree(modifier))
		}
	}
	isUnary := len(before)+len(after) == 0
	if isUnary && d.signatureOf(head).parent == d.baseNP && s.parent == d.traits[d.baseNP].plain {
		return d.tree(head) // undo wrapBaseNP
	}
	slices.Reverse(after)
	children := slices.Concat(before, []*corpus.Tree{d.tree(head)}, after)
	return &corpus.Tree{Label: d.Public(int(s.parent)), Children: children}
}

// fragments covers the sentence with complete items.
func (d *decoder) fragments() *corpus.Tree {
	found := func(i, j int) bool { return len(d.cell(i, j)[complete]) > 0 }
	return engine.Fragments(len(d.sentence.Tokens), d.Root(), found, func(i, j int) *corpus.Tree {
		if found(i, j) {
			return d.tree(d.cell(i, j)[complete][0])
		}
		return d.Leaf(d.sentence, i, d.sentence.Choices[i][0].Tag)
	})
}
