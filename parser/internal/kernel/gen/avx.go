package main

import "fmt"

// An avx is a size of vector register.
type avx struct {
	letter           string
	lanes, registers int
}

var (
	avx2   = avx{letter: "Y", lanes: 8, registers: 16}
	avx512 = avx{letter: "Z", lanes: 16, registers: 32}
)

func (v avx) register(n int) string { return fmt.Sprint(v.letter, n) }

// tile writes a tile. It loads its part of c into the first registers, adds k outer products to
// them, and stores them back.
func (v avx) tile(asm *file, rows, width int) {
	loadTileArguments(asm, "MOVQ", "CX", "AX", "R8", "R9", "BX", "R10", "DX", "R11")
	vectors := width / v.lanes
	sum := func(i, j int) string { return v.register(i*vectors + j) }
	eachSum := func(format string) {
		asm.op("MOVQ DX, SI")
		for i := range rows {
			for j := range vectors {
				asm.op(format, 4*v.lanes*j, sum(i, j))
			}
			asm.op("ADDQ R11, SI")
		}
	}
	eachSum("VMOVUPS %d(SI), %s")
	asm.op("LEAQ (R8)(R8*2), DI")
	asm.op("ADDQ AX, DI") // DI points to the fourth row of a
	asm.op("PCALIGN $32")
	asm.line("loop:")
	v.outerProduct(asm, rows, vectors)
	asm.op("ADDQ R9, AX")
	if rows > 3 {
		asm.op("ADDQ R9, DI")
	}
	asm.op("ADDQ R10, BX")
	asm.op("DECQ CX")
	asm.op("JNZ loop")
	eachSum("VMOVUPS %[2]s, %[1]d(SI)")
	asm.op("VZEROUPPER")
	asm.op("RET")
}

// outerProduct writes the body of a tile's loop, which adds the product of one column of a and one
// row of b to the sums. The shorter of the two is held in registers. The longer is streamed
// through the one or two registers that are left.
func (v avx) outerProduct(asm *file, rows, vectors int) {
	rowsOfA := []string{"(AX)", "(AX)(R8*1)", "(AX)(R8*2)", "(DI)", "(DI)(R8*1)", "(DI)(R8*2)"}
	// An operand has count registers' worth of values. Its value i goes to the sums at i*stride.
	type operand struct {
		count, stride int
		load          func(i int, to string)
	}
	loadA := func(i int, to string) { asm.op("VBROADCASTSS %s, %s", rowsOfA[i], to) }
	loadB := func(j int, to string) { asm.op("VMOVUPS %d(BX), %s", 4*v.lanes*j, to) }
	streamed := operand{count: rows, stride: vectors, load: loadA}
	held := operand{count: vectors, stride: 1, load: loadB}
	if rows < vectors {
		held, streamed = streamed, held
	}
	firstHeld := rows * vectors // the sums come before
	firstSpare := firstHeld + held.count
	for h := range held.count {
		held.load(h, v.register(firstHeld+h))
	}
	for s := range streamed.count {
		spare := v.register(firstSpare + s%min(2, v.registers-firstSpare))
		streamed.load(s, spare)
		for h := range held.count {
			sum := v.register(s*streamed.stride + h*held.stride)
			asm.op("VFMADD231PS %s, %s, %s", v.register(firstHeld+h), spare, sum)
		}
	}
}

// avxNames are the instructions that take two registers and write a third.
var avxNames = map[opcode]string{
	opAdd:     "VADDPS",
	opSub:     "VSUBPS",
	opMul:     "VMULPS",
	opDiv:     "VDIVPS",
	opMin:     "VMINPS",
	opMax:     "VMAXPS",
	opAddBits: "VPADDD",
}

// avxLoop writes a loop in AVX2. AX counts the elements.
func avxLoop(asm *file, l *loop) {
	pointers := []string{"BX", "DX", "SI", "DI", "R8", "R9", "R10", "R11"}
	asm.op("MOVQ n+0(FP), CX")
	for i, name := range l.vectors {
		asm.op("MOVQ %s+%d(FP), %s", name, 8+8*i, pointers[i])
	}
	asm.op("XORQ AX, AX")
	asm.line("loop:")
	l.allocate(avx2.registers, func(in instruction, dst int, args []int) {
		switch in.op {
		case opLoad:
			asm.op("VMOVUPS (%s)(AX*4), Y%d", pointers[in.index], dst)
		case opStore:
			asm.op("VMOVUPS Y%d, (%s)(AX*4)", args[0], pointers[in.index])
		case opScalar:
			asm.op("VBROADCASTSS %s+%d(FP), Y%d", l.scalars[in.index], l.offset(in.index), dst)
		case opConstant:
			asm.op("VBROADCASTSS constants<>+%d(SB), Y%d", 16*in.index, dst)
		case opSqrt:
			asm.op("VSQRTPS Y%d, Y%d", args[0], dst)
		case opToExponent:
			asm.op("VPSLLD $23, Y%d, Y%d", args[0], dst)
		case opMulAdd:
			if dst != args[2] {
				asm.op("VMOVAPS Y%d, Y%d", args[2], dst)
			}
			asm.op("VFMADD231PS Y%d, Y%d, Y%d", args[0], args[1], dst)
		default:
			asm.op("%s Y%d, Y%d, Y%d", avxNames[in.op], args[1], args[0], dst)
		}
	})
	asm.op("ADDQ $%d, AX", avx2.lanes)
	asm.op("CMPQ AX, CX")
	asm.op("JLT loop")
	asm.op("VZEROUPPER")
	asm.op("RET")
}
