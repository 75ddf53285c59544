package main

import "fmt"

// quad names four registers in a row, which hold 16 numbers.
func quad(first int) string {
	return fmt.Sprintf("[V%d.S4, V%d.S4, V%d.S4, V%d.S4]", first, first+1, first+2, first+3)
}

// neonTile writes a tile that is 16 wide. R10 and the registers after it point into the rows of a.
func neonTile(asm *file, rows, _ int) {
	loadTileArguments(asm, "MOVD", "R0", "R10", "R2", "R3", "R4", "R5", "R6", "R7")
	asm.op("MOVD R6, R8")
	for i := range rows {
		asm.op("VLD1.P (R8)(R7), %s", quad(4*i))
		if i > 0 {
			asm.op("ADD R2, R%d, R%d", 9+i, 10+i)
		}
	}
	asm.line("loop:")
	asm.op("VLD1.P (R4)(R5), %s", quad(24))
	for i := range rows {
		asm.op("VLD1R.P (R%d)(R3), [V%d.S4]", 10+i, 28+i%4)
		for j := range 4 {
			asm.op("VFMLA V%d.S4, V%d.S4, V%d.S4", 24+j, 28+i%4, 4*i+j)
		}
	}
	asm.op("SUBS $1, R0")
	asm.op("BNE loop")
	for i := range rows {
		asm.op("VST1.P %s, (R6)(R7)", quad(4*i))
	}
	asm.op("RET")
}

// neonWords encode the instructions that Go's assembler has no name for.
var neonWords = map[opcode]struct {
	name string
	bits uint32
}{
	opAdd:  {"FADD", 0x4e20d400},
	opSub:  {"FSUB", 0x4ea0d400},
	opMul:  {"FMUL", 0x6e20dc00},
	opDiv:  {"FDIV", 0x6e20fc00},
	opMin:  {"FMIN", 0x4ea0f400},
	opMax:  {"FMAX", 0x4e20f400},
	opSqrt: {"FSQRT", 0x6ea1f800},
}

// neonLoop writes a loop in NEON. R2 and the registers after it point into the vectors.
func neonLoop(asm *file, l *loop) {
	const scalars = 24 // the first of the registers that hold the scalars
	asm.op("MOVD n+0(FP), R0")
	asm.op("MOVD $constants<>(SB), R1")
	for i, name := range l.vectors {
		asm.op("MOVD %s+%d(FP), R%d", name, 8+8*i, 2+i)
	}
	for i, name := range l.scalars {
		asm.op("FMOVS %s+%d(FP), F%d", name, l.offset(i), scalars+i)
	}
	asm.line("loop:")
	l.allocate(scalars, func(in instruction, dst int, args []int) {
		switch in.op {
		case opLoad:
			asm.op("FMOVQ (R%d), F%d", 2+in.index, dst)
		case opStore:
			asm.op("FMOVQ F%d, (R%d)", args[0], 2+in.index)
		case opScalar:
			asm.op("VDUP V%d.S[0], V%d.S4", scalars+in.index, dst)
		case opConstant:
			asm.op("FMOVQ %d(R1), F%d", 16*in.index, dst)
		case opToExponent:
			asm.op("VSHL $23, V%d.S4, V%d.S4", args[0], dst)
		case opAddBits:
			asm.op("VADD V%d.S4, V%d.S4, V%d.S4", args[1], args[0], dst)
		case opMulAdd:
			if dst != args[2] {
				asm.op("VMOV V%d.B16, V%d.B16", args[2], dst)
			}
			asm.op("VFMLA V%d.S4, V%d.S4, V%d.S4", args[0], args[1], dst)
		default:
			word := neonWords[in.op]
			argumentShifts := []int{5, 16}
			bits := word.bits | uint32(dst)
			text := fmt.Sprintf("%s V%d", word.name, dst)
			for i, r := range args {
				bits |= uint32(r) << argumentShifts[i]
				text += fmt.Sprintf(", V%d", r)
			}
			asm.op("WORD $0x%08x // %s", bits, text)
		}
	})
	for i := range l.vectors {
		asm.op("ADD $16, R%d", 2+i)
	}
	asm.op("SUBS $4, R0")
	asm.op("BNE loop")
	asm.op("RET")
}
