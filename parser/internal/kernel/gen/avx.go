package main

import "fmt"

// An avx is a size of vector register.
type avx struct {
	letter           string
	lanes, registers int
}

var avx2, avx512 = avx{"Y", 8, 16}, avx{"Z", 16, 32}

func (v avx) register(n int) string { return fmt.Sprint(v.letter, n) }

func (v avx) tile(asm *file, rows, width int) {
	for i, arg := range [][2]string{{"k", "CX"}, {"a", "AX"}, {"aRow", "R8"}, {"aStep", "R9"}, {"b", "BX"}, {"bRow", "R10"}, {"c", "DX"}, {"cRow", "R11"}} {
		asm.op("MOVQ %s+%d(FP), %s", arg[0], 8*i, arg[1])
	}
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
	asm.op("ADDQ AX, DI") // the fourth row
	asm.op("PCALIGN $32")
	asm.line("loop:")
	loadA := func(i int, to string) {
		asm.op("VBROADCASTSS %s, %s", []string{"(AX)", "(AX)(R8*1)", "(AX)(R8*2)", "(DI)", "(DI)(R8*1)", "(DI)(R8*2)"}[i], to)
	}
	loadB := func(j int, to string) { asm.op("VMOVUPS %d(BX), %s", 4*v.lanes*j, to) }
	// The shorter side is held in registers, and the other passes through those that are left.
	held, hold, passing, pass, at := vectors, loadB, rows, loadA, sum
	if rows < vectors {
		held, hold, passing, pass, at = rows, loadA, vectors, loadB, func(j, i int) string { return sum(i, j) }
	}
	free := rows * vectors
	for h := range held {
		hold(h, v.register(free+h))
	}
	for p := range passing {
		through := v.register(free + held + p%min(2, v.registers-free-held))
		pass(p, through)
		for h := range held {
			asm.op("VFMADD231PS %s, %s, %s", v.register(free+h), through, at(p, h))
		}
	}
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

var avxNames = map[opcode]string{opAdd: "VADDPS", opSub: "VSUBPS", opMul: "VMULPS", opDiv: "VDIVPS", opMin: "VMINPS", opMax: "VMAXPS", opAddBits: "VPADDD"}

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
