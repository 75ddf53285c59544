// Package wire is the binary encoding of model files: unsigned varints,
// strings with their length, and little-endian float32s.
package wire

import (
	"encoding/binary"
	"errors"
	"math"
)

// A Writer accumulates an encoding.
type Writer struct{ Bytes []byte }

// Int writes a number that is not negative.
func (w *Writer) Int(n int) { w.Bytes = binary.AppendUvarint(w.Bytes, uint64(n)) }

// Uint64 writes a number of any size.
func (w *Writer) Uint64(n uint64) { w.Bytes = binary.AppendUvarint(w.Bytes, n) }

// String writes s.
func (w *Writer) String(s string) {
	w.Int(len(s))
	w.Bytes = append(w.Bytes, s...)
}

// Strings writes a list.
func (w *Writer) Strings(list []string) {
	w.Int(len(list))
	for _, s := range list {
		w.String(s)
	}
}

// Floats writes a list.
func (w *Writer) Floats(list []float32) {
	w.Int(len(list))
	for _, f := range list {
		w.Bytes = binary.LittleEndian.AppendUint32(w.Bytes, math.Float32bits(f))
	}
}

// ErrInvalid reports data that no Writer wrote.
var ErrInvalid = errors.New("its content is not valid")

// A Reader decodes. After the first error it returns zeros.
type Reader struct {
	data []byte
	bad  bool
}

// NewReader returns a reader of data.
func NewReader(data []byte) *Reader { return &Reader{data: data} }

// Err reports whether anything read so far was invalid.
func (r *Reader) Err() error {
	if r.bad {
		return ErrInvalid
	}
	return nil
}

// Require marks the data as invalid unless ok.
func (r *Reader) Require(ok bool) {
	if !ok {
		r.bad = true
		r.data = nil
	}
}

// Uint64 reads a number of any size.
func (r *Reader) Uint64() uint64 {
	n, size := binary.Uvarint(r.data)
	if size <= 0 {
		r.Require(false)
		return 0
	}
	r.data = r.data[size:]
	return n
}

// Below reads a number that must be less than limit.
func (r *Reader) Below(limit int) int {
	n := r.Uint64()
	if n > math.MaxInt32 || int(n) >= limit {
		r.Require(false)
		return 0
	}
	return int(n)
}

// Int reads a number that fits in 31 bits.
func (r *Reader) Int() int { return r.Below(math.MaxInt32) }

// Len reads the length of a list, which cannot exceed the bytes that are left.
func (r *Reader) Len() int { return r.Below(len(r.data)) }

// take reads n bytes.
func (r *Reader) take(n int) []byte {
	r.Require(n <= len(r.data))
	if r.bad {
		return nil
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

// String reads a string.
func (r *Reader) String() string { return string(r.take(r.Len())) }

// Strings reads a list.
func (r *Reader) Strings() []string {
	list := make([]string, r.Len())
	for i := range list {
		list[i] = r.String()
	}
	return list
}

// Floats reads a list of finite numbers.
func (r *Reader) Floats() []float32 {
	data := r.take(4 * r.Len())
	list := make([]float32, len(data)/4)
	for i := range list {
		list[i] = math.Float32frombits(binary.LittleEndian.Uint32(data[4*i:]))
		r.Require(math.Abs(float64(list[i])) <= math.MaxFloat32)
	}
	return list
}
