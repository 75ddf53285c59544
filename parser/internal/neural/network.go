package neural

import "github.com/ftbtui/ftbtui/parser/internal/kernel"

// A shape gives the widths of a network, each a multiple of kernel.Lanes.
type shape struct {
	embedding int
	hidden    int // of each direction of an LSTM
	span      int // of the layer over a span's two ends
	pair      int // of the vectors whose products score spans, and heads
	role      int // of the layer that chooses functions
}

var defaultShape = shape{embedding: 96, hidden: 112, span: 128, pair: 32, role: 48}

// layers is the number of BiLSTM layers.
const layers = 2

// Weights are a layer of the network, or a table of vectors.
type weights struct {
	kernel.Matrix
	id int
	// bias is set if the last row is added to the output, and not multiplied.
	bias bool
	// table is set if rows are looked up, and not multiplied.
	table bool
	// transposed is the layer without its bias, for back-propagation. Only training keeps it.
	transposed kernel.Matrix
}

// inputs returns the number of rows without the bias.
func (w *weights) inputs() int {
	if w.bias {
		return w.Rows - 1
	}
	return w.Rows
}

// apply sets y, which has the right shape, to the layer's output for each row of x.
func (w *weights) apply(y, x kernel.Matrix) {
	for i := range y.Rows {
		if w.bias {
			copy(y.Row(i), w.Row(w.Rows-1))
		} else {
			clear(y.Row(i))
		}
	}
	kernel.Mul(y, x, w.Slice(0, w.inputs()))
}

// A part is a run of columns.
type part struct{ from, width int }

func (p part) of(m kernel.Matrix) kernel.Matrix { return m.Columns(p.from, p.width) }

// partAllocator returns a function that allocates one part after another, and adds their padded
// widths to total.
func partAllocator(total *int) func(width int) part {
	return func(width int) part {
		p := part{*total, kernel.Pad(width)}
		*total += p.width
		return p
	}
}

// A network holds the weights of a model.
type network struct {
	shape
	labels *labels
	all    []*weights // by id, which is their order in a model file

	embeddings *weights
	lstms      [layers]struct {
		input     *weights // to the gates of both directions
		recurrent [2]*weights
	}

	// fencepost projects the states on the two sides of a position between words.
	// Its output has these parts.
	fencepost          *weights
	spanStart, spanEnd part // inputs of the hidden layer of a span that starts, or ends, there
	startKey, endKey   part // the vectors whose product scores a span

	// word projects the states of a word. Its output has these parts.
	word               *weights
	tags, roots        part // the scores of the tags, and of the root's label
	dependent, head    part // the vectors whose product scores a dependency
	roleHead, governor part // inputs of the hidden layer of a role

	lengths   *weights // an input of a span's hidden layer, by lengthClass
	chains    *weights // from that layer to the scores of the chains
	contexts  *weights // inputs of a role's hidden layer, by context
	functions *weights // from that layer to the scores of the functions
}

// newNetwork gives all the weights their sizes, but no memory. Model files depend on the order in
// which it adds weights and parts.
func newNetwork(s shape, l *labels, features int) *network {
	n := &network{shape: s, labels: l}
	add := func(w weights, rows, cols int) *weights {
		w.Rows, w.Cols = rows, kernel.Pad(cols)
		w.id = len(n.all)
		n.all = append(n.all, &w)
		return &w
	}
	table := func(rows, cols int) *weights { return add(weights{table: true}, rows, cols) }
	dense := func(in, out int) *weights { return add(weights{bias: true}, in+1, out) }

	n.embeddings = table(int(tagFeature(len(l.tags.names)))+features, s.embedding)
	in := s.embedding
	for i := range n.lstms {
		n.lstms[i].input = dense(in, 8*s.hidden) // four gates in each direction
		for direction := range n.lstms[i].recurrent {
			n.lstms[i].recurrent[direction] = add(weights{}, s.hidden, 4*s.hidden)
		}
		in = 2 * s.hidden
	}

	var fencepostWidth int
	next := partAllocator(&fencepostWidth)
	n.spanStart = next(s.span)
	n.spanEnd = next(s.span)
	n.startKey = next(s.pair)
	n.endKey = next(s.pair)
	n.fencepost = dense(in, fencepostWidth)

	var wordWidth int
	next = partAllocator(&wordWidth)
	n.tags = next(len(l.tags.names))
	n.roots = next(len(l.phrases.names))
	n.roleHead = next(s.role)
	n.governor = next(s.role)
	n.dependent = next(s.pair)
	n.head = next(s.pair)
	n.word = dense(in, wordWidth)

	n.lengths = table(lengthClasses, s.span)
	n.chains = dense(s.span, len(l.chains))
	n.contexts = table(l.contexts(), s.role)
	n.functions = dense(s.role, len(l.functions.names))
	return n
}
