//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

// detect returns the instruction sets that this processor has, the fastest first.
func detect() (sets []instructionSet) {
	if !cpu.X86.HasAVX2 || !cpu.X86.HasFMA {
		return nil
	}
	// Only products use the wider registers: the other loops are limited by memory.
	if cpu.X86.HasAVX512F {
		sets = append(sets, instructionSet{"AVX-512", append(avx512Shapes, avx2Shapes...)})
	}
	return append(sets, instructionSet{"AVX2", avx2Shapes})
}
