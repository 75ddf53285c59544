// Package quietstart keeps Bubble Tea's init from asking the terminal for its
// colours. The question eats what was typed ahead, and a terminal that never
// answers delays every command by five seconds.
//
// A dumb terminal is not asked, so TERM says "dumb" from this package's init until
// Finish. Go initialises the first package, by import path, whose imports are ready.
// This one imports only os, so it comes before os/signal, which Bubble Tea imports.
// Another import could break that order.
package quietstart

import "os"

var term, hadTerm = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") } // at worst the terminal is asked

// Finish puts TERM back.
func Finish() {
	if hadTerm {
		_ = os.Setenv("TERM", term) // it was there, so it is valid
	} else {
		_ = os.Unsetenv("TERM")
	}
}
