package pcfg

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// bestRoot returns the phrase that makes the likeliest tree, or 0, and that tree's score.
func (d *decoder) bestRoot() (root int32, best float64) {
	best = impossible
	for _, e := range d.prefixes[0].longer {
		at := d.at(0, int(e.label), len(d.sentence.Tokens))
		for _, r := range d.prefixes[e.to].rules {
			if score := d.inside[at] + r.score; r.parent == d.top() && score > best {
				root, best = d.best[at], score
			}
		}
	}
	return root, best
}

// tree builds the subtree of a phrase.
func (d *decoder) tree(id int32) *corpus.Tree {
	p := d.phrases[id]
	if d.IsTag(p.label) {
		return d.Leaf(d.sentence, p.start, p.label)
	}
	t := &corpus.Tree{Label: d.Public(p.label)}
	for _, c := range p.children {
		t.Children = append(t.Children, d.tree(c))
	}
	return t
}

// bestOver returns the best phrase of any label over a span, or 0.
func (d *decoder) bestOver(i, j int) (id int32) {
	for label := range d.Names {
		if at := d.at(i, label, j); d.inside[at] > d.phrases[id].score {
			id = d.best[at]
		}
	}
	return id
}

// fragments covers a sentence that has no complete parse with the phrases of the chart.
func (d *decoder) fragments() *corpus.Tree {
	found := func(i, j int) bool { return d.bestOver(i, j) != 0 }
	piece := func(i, j int) *corpus.Tree {
		if id := d.bestOver(i, j); id != 0 {
			return d.tree(id)
		}
		return d.Leaf(d.sentence, i, d.sentence.Choices[i][0].Tag)
	}
	return engine.Fragments(len(d.sentence.Tokens), d.Root(), found, piece)
}
