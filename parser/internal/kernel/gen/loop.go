package main

import (
	"math"
	"slices"
	"strings"
)

// An opcode is an operation on vector registers, whatever the processor.
type opcode uint8

const (
	opLoad opcode = iota
	opStore
	opScalar
	opConstant
	opAdd
	opSub
	opMul
	opDiv
	opMin
	opMax
	opSqrt
	opMulAdd     // x·y + z
	opToExponent // shifts the low bits into the exponent
	opAddBits    // adds the bits of two numbers as integers
)

// A value is the result of an instruction, by its place in the loop.
type value int

type instruction struct {
	op    opcode
	index int // of a vector, a scalar or a constant
	args  []value
}

// A loop applies the same instructions to each element of some vectors.
type loop struct {
	name             string
	vectors, scalars []string
	body             []instruction
}

// newLoop describes a loop. vectors and scalars name its arguments, separated by spaces.
func newLoop(name, vectors, scalars string, describe func(*loop)) *loop {
	l := &loop{name: name, vectors: strings.Fields(vectors), scalars: strings.Fields(scalars)}
	describe(l)
	return l
}

// signature returns the loop's name and parameters in Go.
func (l *loop) signature() string {
	s := l.name + "(n int, " + strings.Join(l.vectors, ", ") + " *float32"
	if len(l.scalars) > 0 {
		s += ", " + strings.Join(l.scalars, ", ") + " float32"
	}
	return s + ")"
}

// offset returns the position of a scalar among the arguments, in bytes.
func (l *loop) offset(scalar int) int { return 8 + 8*len(l.vectors) + 4*scalar }

// emit appends an instruction, and returns its result.
func (l *loop) emit(op opcode, index int, args ...value) value {
	l.body = append(l.body, instruction{op, index, args})
	return value(len(l.body) - 1)
}

func (l *loop) do(op opcode, args ...value) value { return l.emit(op, 0, args...) }

// get loads a scalar, or the current element of a vector.
func (l *loop) get(name string) value {
	if i := slices.Index(l.scalars, name); i >= 0 {
		return l.emit(opScalar, i)
	}
	return l.emit(opLoad, slices.Index(l.vectors, name))
}

// set stores a value in the current element of a vector, and returns it.
func (l *loop) set(name string, v value) value {
	l.emit(opStore, slices.Index(l.vectors, name), v)
	return v
}

// constants lists the numbers that the loops use.
var constants []float32

// number loads a constant.
func (l *loop) number(x float32) value {
	if !slices.Contains(constants, x) {
		constants = append(constants, x)
	}
	return l.emit(opConstant, slices.Index(constants, x))
}

// writeConstants writes each constant four times over, since NEON loads 16 bytes at once.
func writeConstants(asm *file) {
	asm.line("")
	for i, x := range constants {
		for half := range 2 {
			asm.line("DATA constants<>+%d(SB)/8, $0x%08x%08[2]x // %[3]g", 16*i+8*half, math.Float32bits(x), x)
		}
	}
	asm.line("GLOBL constants<>(SB), RODATA|NOPTR, $%d", 16*len(constants))
}

// allocate calls write on each instruction, with the registers of its result and
// of its arguments. A fused multiply-add overwrites its last argument, so the
// result shares no register with the other two.
func (l *loop) allocate(registers int, write func(in instruction, dst int, args []int)) {
	last := map[value]int{} // the last instruction that uses each value
	register := make([]int, len(l.body))
	busy := make([]bool, registers)
	for i, in := range l.body {
		for _, v := range in.args {
			last[v] = i
		}
	}
	for i, in := range l.body {
		var args []int
		for _, v := range in.args {
			args = append(args, register[v])
		}
		register[i] = slices.Index(busy, false)
		if in.op == opMulAdd && last[in.args[2]] == i {
			register[i] = args[2]
		}
		write(in, register[i], args)
		for _, v := range in.args {
			busy[register[v]] = last[v] > i
		}
		busy[register[i]] = in.op != opStore
	}
}
