package convert

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// What TIGER-XML writes for a missing label, and for a node above the root.
const (
	tigerNoLabel     = "--"
	tigerVirtualRoot = "VROOT"
)

const tigerSentence = `<s%s>
  <graph%s>
    <terminals>
%s    </terminals>
    <nonterminals>
%s    </nonterminals>
  </graph>
</s>
`

func (w *writer) writeTiger(s *corpus.Sentence, tree *corpus.Tree) {
	graph := &tigerGraph{id: "s" + strconv.Itoa(w.number)}
	rootID := ""
	tree = w.pruned(tree)
	if tree != nil {
		// A function is on an edge, so a root that has one needs a node above it.
		if tree.Function != "" {
			tree = &corpus.Tree{Label: tigerVirtualRoot, Children: []*corpus.Tree{tree}}
		}
		rootID = graph.add(tree)
	}
	if s.File.Format.Traits().SentenceIDs {
		w.lose(lostIDs)
	}
	fmt.Fprintf(w, tigerSentence,
		attributes("id", graph.id), attributes("root", rootID), &graph.terminals, &graph.nonterminals)
}

// A tigerGraph collects the elements of one sentence.
type tigerGraph struct {
	id                      string
	nodes                   int
	terminals, nonterminals strings.Builder
}

// add writes a node after those under it, and returns its id.
func (g *tigerGraph) add(t *corpus.Tree) string {
	var edges strings.Builder
	for _, c := range t.Children {
		childID := g.add(c)
		attrs := attributes("label", cmp.Or(c.Function, tigerNoLabel), "idref", childID)
		fmt.Fprintf(&edges, "        <edge%s/>\n", attrs)
	}
	g.nodes++
	id := g.id + "_" + strconv.Itoa(g.nodes)
	label := cmp.Or(t.Label, tigerNoLabel)
	if len(t.Children) > 0 {
		fmt.Fprintf(&g.nonterminals, "      <nt%s>\n%s      </nt>\n", attributes("id", id, "cat", label), &edges)
		return id
	}
	attrs := attributes("id", id, "word", t.Word, "pos", label, "lemma", t.Lemma, "subcat", t.Subcat, "morph", t.Morph)
	fmt.Fprintf(&g.terminals, "      <t%s/>\n", attrs)
	return id
}
