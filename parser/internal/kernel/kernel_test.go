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
	m := New(rows, cols)
	r := rand.New(rand.NewPCG(uint64(rows), uint64(cols))) //nolint:gosec // test data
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

// plusProduct returns c with a·b added to its first rows, summed in float64.
func plusProduct(c, a, b Matrix) Matrix {
	c = c.clone()
	for i := range a.Rows {
		for j := range b.Cols {
			sum := float64(c.Row(i)[j])
			for p := range a.Cols {
				sum += float64(a.Row(i)[p]) * float64(b.Row(p)[j])
			}
			c.Row(i)[j] = float32(sum)
		}
	}
	return c
}

// checkProduct compares the padding and one spare row too, so that a write out of place shows.
func checkProduct(t *testing.T, m, k, n int) {
	t.Helper()
	name := fmt.Sprintf("%dx%dx%d", m, k, n)
	a, b := random(m, k, 1), random(k, n, 1)
	start := random(m+1, n, 1)

	plain := start.clone()
	Mul(plain.Slice(0, m), a, b)
	near(t, name, plain.Data, plusProduct(start, a, b).Data, 1e-4)

	aTransposed := New(k, m)
	Transpose(aTransposed, a)
	transposed := start.clone()
	MulTransposed(transposed.Slice(0, m), aTransposed, b)
	near(t, name+" transposed", transposed.Data, plain.Data, 0)
}

func TestProducts(t *testing.T) {
	for _, set := range available {
		t.Run(set.name, func(t *testing.T) {
			use(t, set)
			for _, rows := range []int{0, 1, 2, 3, 4, 5, 6, 7, 13, 200} {
				checkProduct(t, rows, 1, 16)
				checkProduct(t, rows, 7, 112)
				checkProduct(t, rows, 300, 64)
			}
		})
	}
}

func TestLoopsAgreeWithThePortableOnes(t *testing.T) {
	const n = 48
	for name, loop := range map[string]func(v Matrix){
		"Add":   func(v Matrix) { Add(v.Row(0), v.Row(1)) },
		"Blend": func(v Matrix) { Blend(v.Row(0), v.Row(1), 0.3, -2) },
		"Mask":  func(v Matrix) { Mask(v.Row(0), v.Row(1), v.Row(2)) },
		"Exp": func(v Matrix) {
			Exp(v.Row(0), 1)
			Exp(v.Row(1), 20)
		},
		"Rectify": func(v Matrix) {
			Rectify(v.Row(0), v.Row(1), v.Row(2), v.Row(3))
			RectifyBack(v.Row(4), v.Row(0))
		},
		"Cell": func(v Matrix) { Cell(v.Row(0), v.Row(1)[:n], v.Row(2)[:n], v.Row(3)[:n]) },
		"CellBack": func(v Matrix) {
			Blend(v.Row(0), v.Row(0), 0.1, 0)
			CellBack(v.Row(0), v.Row(1)[:n], v.Row(2)[:n], v.Row(3)[:n], v.Row(4)[:n])
		},
		"Adam": func(v Matrix) {
			Mask(v.Row(3), v.Row(3), v.Row(3)) // a mean square is not negative
			step := Step{Rate: 0.1, Keep: 0.99, Beta1: 0.9, Beta2: 0.95, Epsilon: 1e-3}
			Adam(v.Row(0), v.Row(1), v.Row(2), v.Row(3), step)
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
