package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// tree builds the subtree of a complete item, in the corpus's own labels.
func (d *decoder) tree(id int32) *corpus.Tree {
	it := d.items[id]
	s := &d.signatures[it.signature]
	if it.from == 0 {
		return d.Leaf(d.sentence, d.candidates[s.head].position, int(s.parent))
	}
	t := &corpus.Tree{Label: d.Public(int(s.parent))}
	// Going back, the left modifiers come outermost first, and so do the right ones.
	var after []*corpus.Tree
	for id = it.from; d.signatures[d.items[id].signature].stage != complete; id = d.items[id].from {
		switch it := d.items[id]; {
		case it.modifier == 0:
		case d.signatures[it.signature].stage == growingLeft:
			t.Children = append(t.Children, d.tree(it.modifier))
		default:
			after = append(after, d.tree(it.modifier))
		}
	}
	if len(t.Children)+len(after) == 0 && d.signatures[d.items[id].signature].parent == d.baseNP && s.parent == d.traits[d.baseNP].plain {
		return d.tree(id) // the level that training added
	}
	slices.Reverse(after)
	t.Children = slices.Concat(t.Children, []*corpus.Tree{d.tree(id)}, after)
	return t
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
