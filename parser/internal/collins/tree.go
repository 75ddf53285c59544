package collins

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// tree builds the subtree of a complete item, in the corpus's own labels.
func (d *decoder) tree(id int32) *corpus.Tree {
	it := d.items[id]
	s := &d.signatures[it.signature]
	t := &corpus.Tree{Label: d.public(s.parent)}
	if it.from == 0 {
		token := d.tokens[d.candidates[s.head].position]
		t.Label, t.Word = cmp.Or(token.Tag, t.Label), token.Word
		return t
	}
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
	slices.Reverse(after)
	t.Children = slices.Concat(t.Children, []*corpus.Tree{d.tree(id)}, after)
	return t
}

// fragments covers the sentence with as few complete items as it can.
func (d *decoder) fragments() *corpus.Tree {
	n := len(d.tokens)
	count, from := make([]int, n+1), make([]int, n+1)
	for j := 1; j <= n; j++ {
		count[j], from[j] = count[j-1]+1, j-1
		for i := range j {
			if len(d.cells[span(i, j)][complete]) > 0 && count[i]+1 < count[j] {
				count[j], from[j] = count[i]+1, i
			}
		}
	}
	root := &corpus.Tree{Label: d.Root()}
	for j := n; j > 0; j = from[j] {
		t := d.firstWord(from[j])
		if items := d.cells[span(from[j], j)][complete]; len(items) > 0 {
			t = d.tree(items[0])
		}
		if t.Label == root.Label && !t.IsWord() {
			root.Children = slices.Insert(root.Children, 0, t.Children...)
		} else {
			root.Children = slices.Insert(root.Children, 0, t)
		}
	}
	return root
}

// firstWord returns the i-th word with its likeliest tag, for when a pin has
// left its cell empty.
func (d *decoder) firstWord(i int) *corpus.Tree {
	k := slices.IndexFunc(d.candidates, func(c candidate) bool { return c.position == i })
	return &corpus.Tree{Label: cmp.Or(d.tokens[i].Tag, d.public(d.candidates[k].tag)), Word: d.tokens[i].Word}
}

// Root returns the commonest label of a root phrase.
func (m *Model) Root() string {
	best, most := label(m.tags), 0
	for i, e := range m.sisters.events {
		if e.parent == top && !m.isTag(e.next) && m.sisters.counts[i] > most {
			best, most = e.next, m.sisters.counts[i]
		}
	}
	return m.public(best)
}
