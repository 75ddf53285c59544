package kernel

import "math"

// checked returns a pointer to the first of n values. It panics if v has fewer, since the
// assembly checks no bounds.
func checked(v []float32, n int) *float32 {
	_ = v[n-1]
	return &v[0]
}

// fitsAssembly reports whether the assembly can take a vector of this length.
func fitsAssembly(n int) bool { return vectorised() && n > 0 && n%Lanes == 0 }

// Add adds x to dst.
func Add(dst, x []float32) {
	if n := len(dst); fitsAssembly(n) {
		add(n, &dst[0], checked(x, n))
		return
	}
	for i := range dst {
		dst[i] += x[i]
	}
}

// Blend sets dst to a·dst + b·x.
func Blend(dst, x []float32, a, b float32) {
	if n := len(dst); fitsAssembly(n) {
		blend(n, &dst[0], checked(x, n), a, b)
		return
	}
	for i := range dst {
		dst[i] = a*dst[i] + b*x[i]
	}
}

// Mask sets dst to the products of x and mask.
func Mask(dst, x, mask []float32) {
	if n := len(dst); fitsAssembly(n) {
		multiply(n, &dst[0], checked(x, n), checked(mask, n))
		return
	}
	for i := range dst {
		dst[i] = x[i] * mask[i]
	}
}

// Rectify sets dst to max(0, x + y + z).
func Rectify(dst, x, y, z []float32) {
	if n := len(dst); fitsAssembly(n) {
		rectify(n, &dst[0], checked(x, n), checked(y, n), checked(z, n))
		return
	}
	for i := range dst {
		dst[i] = max(0, x[i]+y[i]+z[i])
	}
}

// RectifyBack clears the gradient wherever the output of Rectify was 0.
func RectifyBack(gradient, output []float32) {
	if n := len(gradient); fitsAssembly(n) {
		rectifyBack(n, &gradient[0], checked(output, n))
		return
	}
	for i := range gradient {
		if output[i] == 0 {
			gradient[i] = 0
		}
	}
}

// maxExponent keeps exponentials, and their products, from overflowing and from becoming
// subnormal numbers, which are slow.
const maxExponent = 30

// Exp replaces each x with exp(scale·x), the exponent being held within ±30.
func Exp(x []float32, scale float32) {
	if n := len(x); fitsAssembly(n) {
		exponential(n, &x[0], scale)
		return
	}
	for i := range x {
		x[i] = exp(scale * x[i])
	}
}

func exp(x float32) float32 {
	return float32(math.Exp(float64(max(-maxExponent, min(x, maxExponent)))))
}

func sigmoid(x float32) float32 { return 1 / (1 + exp(-x)) }
func tanh(x float32) float32    { return 2*sigmoid(2*x) - 1 }

// Cell is one step of an LSTM. On entry, gates holds the pre-activations of the input, forget and
// output gates and of the candidate. On return it holds their activations. before is the cell of
// the previous step.
func Cell(gates, before, cell, out []float32) {
	n := len(cell)
	i, f, o, g := gates[:n], gates[n:2*n], gates[2*n:3*n], gates[3*n:4*n]
	if fitsAssembly(n) {
		lstm(n, &i[0], &f[0], &o[0], &g[0], checked(before, n), &cell[0], checked(out, n))
		return
	}
	for k := range cell {
		i[k] = sigmoid(i[k])
		f[k] = sigmoid(f[k])
		o[k] = sigmoid(o[k])
		g[k] = tanh(g[k])
		cell[k] = f[k]*before[k] + i[k]*g[k]
		out[k] = o[k] * tanh(cell[k])
	}
}

// CellBack back-propagates through Cell. It replaces the activations in gates with the gradients
// of the pre-activations, and the cell's gradient in dCell with that of the previous cell.
func CellBack(gates, before, cell, dOut, dCell []float32) {
	n := len(cell)
	i, f, o, g := gates[:n], gates[n:2*n], gates[2*n:3*n], gates[3*n:4*n]
	if fitsAssembly(n) {
		lstmBack(n, &i[0], &f[0], &o[0], &g[0], checked(before, n), &cell[0], checked(dOut, n), checked(dCell, n))
		return
	}
	for k := range cell {
		t := tanh(cell[k])
		d := dCell[k] + dOut[k]*o[k]*(1-t*t)
		dCell[k] = d * f[k]
		// Each of these two reads the other's activation.
		i[k], g[k] = d*g[k]*i[k]*(1-i[k]), d*i[k]*(1-g[k]*g[k])
		f[k] = d * before[k] * f[k] * (1 - f[k])
		o[k] = dOut[k] * t * o[k] * (1 - o[k])
	}
}

// A Step is one update by Adam (Kingma and Ba 2015), with decoupled weight decay.
type Step struct {
	Rate         float32 // the learning rate, with any correction for bias
	Keep         float32 // 1 minus the weight decay
	Beta1, Beta2 float32 // the decay of the gradient's mean, and of its mean square
	Epsilon      float32
}

// tiny is added to gradients, so that the moments of an idle weight never become subnormal.
const tiny = 1e-15

// Adam updates weights and their moments, and clears their gradient.
func Adam(weights, gradient, mean, square []float32, s Step) {
	if n := len(weights); fitsAssembly(n) {
		g, m, v := checked(gradient, n), checked(mean, n), checked(square, n)
		adam(n, &weights[0], g, m, v, s.Rate, s.Keep, s.Beta1, s.Beta2, s.Epsilon)
		return
	}
	for i := range weights {
		g := gradient[i] + tiny
		mean[i] = g + s.Beta1*(mean[i]-g)
		square[i] = g*g + s.Beta2*(square[i]-g*g)
		gradient[i] = 0
		weights[i] = s.Keep*weights[i] - s.Rate*mean[i]/(float32(math.Sqrt(float64(square[i])))+s.Epsilon)
	}
}
