//go:build !purego

package kernel

// Every arm64 processor has NEON.
func detect() []instructionSet { return []instructionSet{{"NEON", neonShapes}} }
