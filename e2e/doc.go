// Package e2e has no code: its tests and benchmarks run the real binary on a
// pseudo-terminal, and read the screen through a terminal emulator.
package e2e
