// Package kernel is the float32 arithmetic of the neural parser, in assembly for
// amd64 (AVX2 with FMA, AVX-512) and arm64 (NEON), and in Go for the rest.
//
// Every sum is taken in the order of its index, so that a result does not depend
// on how the work was divided. The assembly is written by the program in gen.
package kernel

import "unsafe"

//go:generate go run ./gen

// Lanes is how many numbers the assembly takes at a time. The columns of a product must be a
// multiple of it, and a vector whose length is not is handled in Go.
const Lanes = 16

// Pad rounds up to a multiple of Lanes.
func Pad(n int) int { return (n + Lanes - 1) / Lanes * Lanes }

// A Matrix is stored row by row.
type Matrix struct {
	Rows, Cols, Stride int
	Data               []float32
}

// New returns a matrix of zeros.
func New(rows, cols int) (m Matrix) {
	m.Resize(rows, cols)
	return m
}

// Resize gives m another shape. If the number of columns is unchanged, the old rows keep their
// values. All other values are arbitrary.
func (m *Matrix) Resize(rows, cols int) {
	// With an odd number of cache lines to a row, a column is spread over all the
	// sets of the cache, and products need not copy their operands.
	stride := Pad(cols) | Lanes
	if size := rows * stride; size > cap(m.Data) {
		grown := aligned(max(size, cap(m.Data)*3/2))
		copy(grown, m.Data)
		m.Data = grown
	}
	m.Rows, m.Cols = rows, cols
	m.Stride = stride
	m.Data = m.Data[:rows*stride]
}

// aligned returns zeros that start on a cache line.
func aligned(n int) []float32 {
	data := make([]float32, n+Lanes)
	skip := -uintptr(unsafe.Pointer(&data[0])) % (4 * Lanes) / 4 //nolint:gosec // the address is only read
	return data[skip:]
}

// Reset gives m another shape, and fills it with zeros.
func (m *Matrix) Reset(rows, cols int) {
	m.Resize(rows, cols)
	clear(m.Data)
}

// Row returns a row, which shares m's values.
func (m Matrix) Row(i int) []float32 { return m.Data[i*m.Stride:][:m.Cols:m.Cols] }

// Slice returns n rows, which share m's values.
func (m Matrix) Slice(from, n int) Matrix {
	return Matrix{Rows: n, Cols: m.Cols, Stride: m.Stride, Data: m.Data[min(from*m.Stride, len(m.Data)):]}
}

// Columns returns n columns, which share m's values.
func (m Matrix) Columns(from, n int) Matrix {
	return Matrix{Rows: m.Rows, Cols: n, Stride: m.Stride, Data: m.Data[min(from, len(m.Data)):]}
}

// Transpose writes the rows of a as the first columns of dst.
func Transpose(dst, a Matrix) {
	// Four rows at a time, so that each write to dst fills four neighbours.
	i := 0
	for ; i+4 <= a.Rows; i += 4 {
		r0 := a.Row(i)
		r1, r2, r3 := a.Row(i + 1)[:len(r0)], a.Row(i + 2)[:len(r0)], a.Row(i + 3)[:len(r0)]
		for j := range r0 {
			*(*[4]float32)(dst.Data[j*dst.Stride+i:]) = [4]float32{r0[j], r1[j], r2[j], r3[j]}
		}
	}
	for ; i < a.Rows; i++ {
		for j, x := range a.Row(i) {
			dst.Data[j*dst.Stride+i] = x
		}
	}
}
