package tiger

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/markup"
)

// A reader turns the graph of one sentence after another into a tree.
type reader struct {
	*format.Builder
	xml   markup.Parser
	graph *graph // of the latest sentence
}

// parse is a format.Parser.
func (r *reader) parse(b *format.Builder) (root *format.Node, number string, err error) {
	r.Builder = b
	top, err := r.xml.ParseSentence(b)
	if err != nil {
		return nil, "", err
	}
	r.graph = readGraph(b, top)
	root, err = r.buildTree()
	if err != nil {
		return nil, "", err
	}
	hasWords := len(r.graph.words) > 0
	for _, v := range r.graph.phrases {
		if hasWords && v.pieces == 0 {
			r.ReportAt(format.EmptyPhrase, v.Start, valueOf(v.Element, "cat")+" "+v.Value("id")+" holds no word")
		}
	}
	root = unwrap(root)
	root.Empty = !hasWords
	return root, "", nil
}

// buildTree returns a ROOT over the words, in the order of their list. A phrase that
// other words interrupt becomes one node for each of its pieces. An unattached word
// interrupts nothing: it joins the lowest phrase that covers both of its neighbours.
func (r *reader) buildTree() (*format.Node, error) {
	root := &format.Node{Label: "ROOT"}
	var (
		previousPath []*vertex              // the phrases above the previous word, from the top down
		open         = []*format.Node{root} // the root, then the node for each of previousPath
		waiting      []*format.Node         // the unattached words since the previous word
	)
	words := r.graph.words
	for i, word := range words {
		path := word.parent.path()
		if len(path) >= format.MaxDepth {
			return nil, format.ErrTooDeep
		}
		if !word.isAttached() && len(previousPath) > 0 && slices.ContainsFunc(words[i+1:], (*vertex).isAttached) {
			waiting = append(waiting, r.wordNode(word))
			continue
		}

		shared := commonPrefixLength(previousPath, path)
		open = open[:shared+1]
		parent := open[shared]
		parent.Children = append(parent.Children, waiting...)
		waiting = nil
		for _, phrase := range path[shared:] {
			n := r.phraseNode(phrase)
			parent.Children = append(parent.Children, n)
			open = append(open, n)
			parent = n
		}
		parent.Children = append(parent.Children, r.wordNode(word))
		previousPath = path
	}
	return root, nil
}

func commonPrefixLength(a, b []*vertex) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

// unwrap removes the wrappers that have only one child. A wrapper that the source
// has stays if its child is a word.
func unwrap(root *format.Node) *format.Node {
	for len(root.Children) == 1 && format.IsWrapper(root.Label) {
		child := root.Children[0]
		if root.Key != format.NoKey && child.IsWord() {
			break
		}
		root = child
	}
	return root
}

// newNode returns a node for v, with the function of the edge that leads to it.
func (r *reader) newNode(v *vertex) *format.Node {
	n := r.NewNode(v.Extent())
	label := format.JoinBlanks(valueOf(v.edge, "label"))
	n.Function = strings.ReplaceAll(label, "-OBJ", "_OBJ")
	v.pieces++
	return n
}

func (r *reader) phraseNode(v *vertex) *format.Node {
	n := r.newNode(v)
	n.Label = valueOf(v.Element, "cat")
	if v.pieces == 2 {
		const cause = " is discontinuous: it is shown in pieces, and the words are in their order"
		r.Report(format.Discontinuous, n, n.Label+" "+v.Value("id")+cause)
	}
	return n
}

func (r *reader) wordNode(v *vertex) *format.Node {
	n := r.newNode(v)
	r.SetWord(n, v.Value("word"))
	n.Label = valueOf(v.Element, "pos")
	n.Lemma = valueOf(v.Element, "lemma")
	n.Subcat = valueOf(v.Element, "subcat")
	n.Morph = valueOf(v.Element, "morph")
	switch {
	case n.Label == "-NONE-":
		n.Empty = true
	case n.Word == "":
		r.Report(format.MissingWord, n, "the word is missing from <t> "+v.Value("id"))
	case n.Label == "":
		r.ReportMissingTag(n)
	}
	return n
}
