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

const layers = 2

// Weights are a layer of the network, or a table of vectors.
type weights struct {
	kernel.Matrix
	id int
	// bias is set if the last row is added to the output, and not multiplied.
	bias, table bool
	// transposed is kept up to date during training.
	transposed kernel.Matrix
}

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

// divide returns a function that hands out the parts of a width, which it counts.
func divide(total *int) func(width int) part {
	return func(width int) part {
		p := part{*total, kernel.Pad(width)}
		*total += p.width
		return p
	}
}

type network struct {
	shape
	labels *labels
	all    []*weights

	embeddings *weights
	lstms      [layers]struct {
		input     *weights // to the gates of both directions
		recurrent [2]*weights
	}
	// fence projects the states on the two sides of a place between words.
	fence                          *weights
	opens, closes, leftKey, endKey part
	// word projects the states of a word.
	word                                           *weights
	tags, roots, dependent, head, holder, governor part
	lengths, chains                                *weights
	contexts, functions                            *weights
}

func newNetwork(s shape, l *labels, features int) *network {
	n := &network{shape: s, labels: l}
	add := func(w weights, rows, cols int) *weights {
		w.Rows, w.Cols, w.id = rows, kernel.Pad(cols), len(n.all)
		n.all = append(n.all, &w)
		return &w
	}
	table := func(rows, cols int) *weights { return add(weights{table: true}, rows, cols) }
	dense := func(in, out int) *weights { return add(weights{bias: true}, in+1, out) }

	n.embeddings = table(int(tagFeature(len(l.tags.names)))+features, s.embedding)
	in := s.embedding
	for i := range n.lstms {
		n.lstms[i].input, in = dense(in, 8*s.hidden), 2*s.hidden
		n.lstms[i].recurrent = [2]*weights{add(weights{}, s.hidden, 4*s.hidden), add(weights{}, s.hidden, 4*s.hidden)}
	}
	var fence, word int
	next := divide(&fence)
	n.opens, n.closes, n.leftKey, n.endKey = next(s.span), next(s.span), next(s.pair), next(s.pair)
	next = divide(&word)
	n.tags, n.roots, n.holder, n.governor = next(len(l.tags.names)), next(len(l.phrases.names)), next(s.role), next(s.role)
	n.dependent, n.head = next(s.pair), next(s.pair)
	n.fence, n.word = dense(in, fence), dense(in, word)
	n.lengths, n.chains = table(lengthClasses, s.span), dense(s.span, len(l.chains))
	n.contexts, n.functions = table(l.contexts(), s.role), dense(s.role, len(l.functions.names))
	return n
}
