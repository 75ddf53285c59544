package neural

import (
	"encoding/binary"
	"math"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// toBfloat16 rounds a weight to its upper 16 bits, which costs no accuracy.
func toBfloat16(x float32) uint16 { return uint16((math.Float32bits(x) + 1<<15) >> 16) }

func fromBfloat16(x uint16) float32 { return math.Float32frombits(uint32(x) << 16) }

// widths lists the fields of a shape, in the order of a model file.
func (s *shape) widths() []*int { return []*int{&s.embedding, &s.hidden, &s.span, &s.pair, &s.role} }

// Encode writes the model.
func (m *Model) Encode(w *wire.Writer) {
	m.grammar.Encode(w)
	l := m.labels
	w.Strings(l.tags.names)
	w.Strings(l.phrases.names)
	w.Strings(l.functions.names)
	w.Int(l.root)
	w.Int(len(l.chains))
	for _, chain := range l.chains {
		w.Int(len(chain))
		for _, id := range chain {
			w.Int(id)
		}
	}
	w.Int(len(m.vocabulary.hashes))
	for _, h := range m.vocabulary.hashes {
		w.Uint64(h)
	}
	for _, width := range m.network.widths() {
		w.Int(*width)
	}
	for _, layer := range m.network.all {
		var data []byte
		for i := range layer.Rows {
			for _, x := range layer.Row(i) {
				data = binary.LittleEndian.AppendUint16(data, toBfloat16(x))
			}
		}
		w.String(string(data))
	}
}

// Decode reads what Encode wrote.
func Decode(r *wire.Reader, p *profile.Profile) (*Model, error) {
	grammar, err := collins.Decode(r, p, grammarVariant)
	if err != nil {
		return nil, err
	}
	l := decodeLabels(r)
	hashes := make([]uint64, r.Len())
	for i := range hashes {
		hashes[i] = r.Uint64()
	}
	m := &Model{
		profile:    p,
		grammar:    grammar,
		labels:     l,
		vocabulary: newVocabulary(hashes, len(l.tags.names)),
		network:    newNetwork(decodeShape(r), l, len(hashes)),
	}
	for _, w := range m.network.all {
		w.decode(r)
	}
	if err := r.Err(); err != nil {
		return nil, err
	}
	return m, nil
}

func decodeShape(r *wire.Reader) (s shape) {
	const maxWidth = 4096
	for _, width := range s.widths() {
		*width = r.Below(maxWidth)
		r.Require(*width > 0 && *width%kernel.Lanes == 0)
	}
	return s
}

// decode reads the values of weights whose size is already set.
func (w *weights) decode(r *wire.Reader) {
	const maxWeight = 1e3
	data := r.String()
	r.Require(len(data) == 2*w.Rows*w.Cols)
	if r.Err() != nil {
		return
	}
	w.Matrix = kernel.New(w.Rows, w.Cols)
	for i := range w.Rows {
		row := w.Row(i)
		for j := range row {
			row[j] = fromBfloat16(uint16(data[0]) | uint16(data[1])<<8)
			data = data[2:]
			r.Require(-maxWeight < row[j] && row[j] < maxWeight)
		}
	}
}

func decodeLabels(r *wire.Reader) *labels {
	l := &labels{}
	l.tags = number(r.Strings())
	l.phrases = number(r.Strings())
	l.functions = number(r.Strings())
	phrases := len(l.phrases.names)
	l.root = r.Below(phrases)
	l.chains = make([][]int, r.Len())
	r.Require(len(l.tags.names) > 0 && len(l.functions.names) > 0)
	r.Require(len(l.chains) >= phrases && l.nodeKinds() < 2*symbols.MaxLabels)
	for i := range l.chains {
		chain := make([]int, r.Len())
		for k := range chain {
			chain[k] = r.Below(phrases)
		}
		if i < phrases { // each phrase alone comes first
			r.Require(len(chain) == 1 && chain[0] == i)
		} else {
			r.Require(len(chain) > 1)
		}
		l.chains[i] = chain
	}
	return l
}
