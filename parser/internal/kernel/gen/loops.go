package main

import "math"

// loops describes the assembly behind vector.go, which says what each loop computes.
var loops = []*loop{
	newLoop("add", "dst x", "", func(l *loop) { l.set("dst", l.do(opAdd, l.get("dst"), l.get("x"))) }),
	newLoop("blend", "dst x", "a b", func(l *loop) {
		l.set("dst", l.do(opMulAdd, l.get("a"), l.get("dst"), l.product(l.get("b"), l.get("x"))))
	}),
	newLoop("multiply", "dst x y", "", func(l *loop) { l.set("dst", l.product(l.get("x"), l.get("y"))) }),
	newLoop("rectify", "dst x y z", "", func(l *loop) {
		l.set("dst", l.do(opMax, l.number(0), l.do(opAdd, l.do(opAdd, l.get("x"), l.get("y")), l.get("z"))))
	}),
	newLoop("rectifyBack", "gradient output", "", func(l *loop) {
		positive := l.do(opMin, l.number(1), l.product(l.get("output"), l.number(1e30)))
		l.set("gradient", l.product(l.get("gradient"), positive))
	}),
	newLoop("exponential", "x", "scale", func(l *loop) { l.set("x", l.exp(l.product(l.get("x"), l.get("scale")))) }),
	newLoop("lstm", "input forget output candidate before cell out", "", func(l *loop) {
		i := l.set("input", l.sigmoid(l.get("input"), 1))
		f := l.set("forget", l.sigmoid(l.get("forget"), 1))
		o := l.set("output", l.sigmoid(l.get("output"), 1))
		g := l.set("candidate", l.tanh(l.get("candidate")))
		c := l.set("cell", l.do(opMulAdd, f, l.get("before"), l.product(i, g)))
		l.set("out", l.product(o, l.tanh(c)))
	}),
	newLoop("lstmBack", "input forget output candidate before cell dOut dCell", "", func(l *loop) {
		t := l.tanh(l.get("cell"))
		i := l.get("input")
		f := l.get("forget")
		o := l.get("output")
		g := l.get("candidate")
		dOut := l.get("dOut")
		d := l.do(opMulAdd, l.product(dOut, o), l.complement(l.product(t, t)), l.get("dCell"))
		l.set("dCell", l.product(d, f))
		l.set("input", l.product(d, g, i, l.complement(i)))
		l.set("candidate", l.product(d, i, l.complement(l.product(g, g))))
		l.set("forget", l.product(d, l.get("before"), f, l.complement(f)))
		l.set("output", l.product(dOut, t, o, l.complement(o)))
	}),
	newLoop("adam", "weights gradient mean square", "rate keep beta1 beta2 epsilon", func(l *loop) {
		g := l.do(opAdd, l.get("gradient"), l.number(1e-15))
		gg := l.product(g, g)
		m := l.set("mean", l.do(opMulAdd, l.get("beta1"), l.do(opSub, l.get("mean"), g), g))
		v := l.set("square", l.do(opMulAdd, l.get("beta2"), l.do(opSub, l.get("square"), gg), gg))
		step := l.do(opDiv, l.product(l.get("rate"), m), l.do(opAdd, l.do(opSqrt, v), l.get("epsilon")))
		l.set("weights", l.do(opSub, l.product(l.get("keep"), l.get("weights")), step))
		l.set("gradient", l.number(0))
	}),
}

func (l *loop) product(x value, more ...value) value {
	for _, y := range more {
		x = l.do(opMul, x, y)
	}
	return x
}

// complement computes 1 - x.
func (l *loop) complement(x value) value { return l.do(opSub, l.number(1), x) }

// exp computes exp(x) as 2ⁿ·exp(r), where n is the integer that leaves r within ±ln 2 / 2.
// In that range, Taylor's series to the fifth power errs by three parts in a million.
func (l *loop) exp(x value) value {
	const round = 3 << 22 // adding it leaves n in the low bits
	x = l.do(opMax, l.do(opMin, x, l.number(30)), l.number(-30))
	n := l.do(opMulAdd, x, l.number(math.Log2E), l.number(round))
	r := l.do(opMulAdd, l.do(opSub, n, l.number(round)), l.number(-math.Ln2), x)
	sum := l.number(1.0 / 120)
	for _, c := range []float32{1.0 / 24, 1.0 / 6, 0.5, 1, 1} {
		sum = l.do(opMulAdd, sum, r, l.number(c))
	}
	return l.do(opAddBits, sum, l.do(opToExponent, n))
}

// sigmoid computes k·σ(kx).
func (l *loop) sigmoid(x value, k float32) value {
	e := l.exp(l.product(x, l.number(-k)))
	return l.do(opDiv, l.number(k), l.do(opAdd, e, l.number(1)))
}

func (l *loop) tanh(x value) value { return l.do(opSub, l.sigmoid(x, 2), l.number(1)) }
