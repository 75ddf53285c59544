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

// narrow rounds a weight to its upper half (bfloat16), which costs no accuracy.
func narrow(x float32) uint16 { return uint16((math.Float32bits(x) + 1<<15) >> 16) }
func widen(x uint16) float32  { return math.Float32frombits(uint32(x) << 16) }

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
				data = binary.LittleEndian.AppendUint16(data, narrow(x))
			}
		}
		w.String(string(data))
	}
}

// Decode reads what Encode wrote.
func Decode(r *wire.Reader, p *profile.Profile) (*Model, error) {
	const maxWidth, maxWeight = 4096, 1e3
	counted, err := collins.Decode(r, p, grammar)
	if err != nil {
		return nil, err
	}
	l := decodeLabels(r)
	hashes := make([]uint64, r.Len())
	for i := range hashes {
		hashes[i] = r.Uint64()
	}
	var s shape
	for _, width := range s.widths() {
		*width = r.Below(maxWidth)
		r.Require(*width > 0 && *width%kernel.Lanes == 0)
	}
	m := &Model{profile: p, grammar: counted, labels: l, vocabulary: newVocabulary(hashes, len(l.tags.names)), network: newNetwork(s, l, len(hashes))}
	for _, layer := range m.network.all {
		data := r.String()
		r.Require(len(data) == 2*layer.Rows*layer.Cols)
		if r.Err() != nil {
			return nil, r.Err()
		}
		layer.Matrix = kernel.New(layer.Rows, layer.Cols)
		for i := range layer.Rows {
			row := layer.Row(i)
			for j := range row {
				row[j], data = widen(uint16(data[0])|uint16(data[1])<<8), data[2:]
				r.Require(-maxWeight < row[j] && row[j] < maxWeight)
			}
		}
	}
	return m, r.Err()
}

func decodeLabels(r *wire.Reader) *labels {
	l := &labels{tags: number(r.Strings()), phrases: number(r.Strings()), functions: number(r.Strings())}
	phrases := len(l.phrases.names)
	l.root, l.chains = r.Below(phrases), make([][]int, r.Len())
	r.Require(len(l.tags.names) > 0 && len(l.functions.names) > 0 && len(l.chains) >= phrases && l.nodeKinds() < 2*symbols.MaxLabels)
	for i := range l.chains {
		l.chains[i] = make([]int, r.Len())
		for k := range l.chains[i] {
			l.chains[i][k] = r.Below(phrases)
		}
		r.Require(i >= phrases && len(l.chains[i]) > 1 || len(l.chains[i]) == 1 && l.chains[i][0] == i)
	}
	return l
}
