package kernel

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func use(t testing.TB, set instructionSet) {
	before := chosen
	chosen = set
	t.Cleanup(func() { chosen = before })
}

func random(rows, cols int, spread float64) Matrix {
	m, r := New(rows, cols), rand.New(rand.NewPCG(uint64(rows), uint64(cols))) //nolint:gosec // test data
	for i := range m.Data {
		m.Data[i] = float32(r.NormFloat64() * spread)
	}
	return m
}

func (m Matrix) clone() Matrix {
	m.Data = slices.Clone(m.Data)
	return m
}

func near(t *testing.T, what string, got, want []float32, tolerance float64) {
	t.Helper()
	for i := range want {
		if d := math.Abs(float64(got[i] - want[i])); !(d <= tolerance*(1+math.Abs(float64(want[i])))) {
			t.Fatalf("%s: element %d is %v, want %v", what, i, got[i], want[i])
		}
	}
}

// The padding is compared too, so that a write out of place shows.
func TestProducts(t *testing.T) {
	for _, set := range available {
		t.Run(set.name, func(t *testing.T) {
			use(t, set)
			for _, m := range []int{0, 1, 2, 3, 4, 5, 6, 7, 13, 200} {
				for _, size := range [][2]int{{1, 16}, {7, 112}, {300, 64}} {
					k, n := size[0], size[1]
					a, b, start := random(m, k, 1), random(k, n, 1), random(m+1, n, 1)
					want, plain, transposed, at := start.clone(), start.clone(), start.clone(), New(k, m)
					for i := range m {
						for j := range n {
							sum := float64(want.Row(i)[j])
							for p := range k {
								sum += float64(a.Row(i)[p]) * float64(b.Row(p)[j])
							}
							want.Row(i)[j] = float32(sum)
						}
					}
					Mul(plain.Slice(0, m), a, b)
					near(t, fmt.Sprint(m, size), plain.Data, want.Data, 1e-4)
					Transpose(at, a)
					MulTransposed(transposed.Slice(0, m), at, b)
					near(t, fmt.Sprint(m, size, " transposed"), transposed.Data, plain.Data, 0)
				}
			}
		})
	}
}

func TestLoopsAgreeWithThePortableOnes(t *testing.T) {
	const n = 48
	for name, loop := range map[string]func(v Matrix){
		"Add":     func(v Matrix) { Add(v.Row(0), v.Row(1)) },
		"Blend":   func(v Matrix) { Blend(v.Row(0), v.Row(1), 0.3, -2) },
		"Mask":    func(v Matrix) { Mask(v.Row(0), v.Row(1), v.Row(2)) },
		"Exp":     func(v Matrix) { Exp(v.Row(0), 1); Exp(v.Row(1), 20) },
		"Rectify": func(v Matrix) { Rectify(v.Row(0), v.Row(1), v.Row(2), v.Row(3)); RectifyBack(v.Row(4), v.Row(0)) },
		"Cell":    func(v Matrix) { Cell(v.Row(0), v.Row(1)[:n], v.Row(2)[:n], v.Row(3)[:n]) },
		"CellBack": func(v Matrix) {
			Blend(v.Row(0), v.Row(0), 0.1, 0)
			CellBack(v.Row(0), v.Row(1)[:n], v.Row(2)[:n], v.Row(3)[:n], v.Row(4)[:n])
		},
		"Adam": func(v Matrix) {
			Mask(v.Row(3), v.Row(3), v.Row(3))
			Adam(v.Row(0), v.Row(1), v.Row(2), v.Row(3), Step{0.1, 0.99, 0.9, 0.95, 1e-3})
		},
	} {
		want := random(5, 4*n, 3)
		start := want.clone()
		use(t, available[len(available)-1])
		loop(want)
		if slices.Equal(want.Data, start.Data) {
			t.Errorf("%s changes nothing", name)
		}
		for _, set := range available {
			got := start.clone()
			use(t, set)
			loop(got)
			near(t, set.name+" "+name, got.Data, want.Data, 1e-4)
		}
	}
}
