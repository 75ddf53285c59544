package kernel

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/gonum"
)

func flops(b *testing.B, m, k, n int, product func()) {
	for b.Loop() {
		product()
	}
	b.ReportMetric(2*float64(m*k*n)*float64(b.N)/float64(b.Elapsed().Nanoseconds()), "GFLOPS")
}

// The shapes are those of parsing and of training: one step of one sentence and of
// eight, then the input to a layer. Gonum uses all cores, so run with -cpu 1.
func BenchmarkProduct(b *testing.B) {
	for _, s := range [][3]int{{1, 128, 512}, {8, 128, 512}, {24, 256, 1024}, {200, 256, 1024}} {
		m, k, n := s[0], s[1], s[2]
		x, w, y := random(m, k, 1), random(k, n, 1), New(m, n)
		for _, set := range available {
			b.Run(fmt.Sprintf("%dx%dx%d/%s", m, k, n, set.name), func(b *testing.B) {
				use(b, set)
				flops(b, m, k, n, func() { Mul(y, x, w) })
			})
		}
		b.Run(fmt.Sprintf("%dx%dx%d/gonum", m, k, n), func(b *testing.B) {
			flops(b, m, k, n, func() {
				gonum.Implementation{}.Sgemm(
					blas.NoTrans, blas.NoTrans, m, n, k,
					1, x.Data, x.Stride, w.Data, w.Stride,
					1, y.Data, y.Stride,
				)
			})
		})
	}
}

// A tile with strides of 0 reads the same memory at each step, so only the multipliers limit it.
func BenchmarkPeak(b *testing.B) {
	const k = 10_000
	x, y := New(maxTileRows, 64), New(maxTileRows, 64)
	for _, set := range available {
		for _, s := range set.shapes {
			if tile := s.tiles[maxTileRows]; tile != nil {
				b.Run(set.name, func(b *testing.B) {
					product := func() { tile(k, &x.Data[0], 4, 0, &x.Data[0], 0, &y.Data[0], 4*y.Stride) }
					flops(b, maxTileRows, k, s.width, product)
				})
				break
			}
		}
	}
}
