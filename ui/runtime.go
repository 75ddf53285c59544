package ui

import (
	"os"
	"runtime"
	"runtime/debug"
)

// tuneRuntime readies the process for loading a corpus, and returns a function
// that puts it back as it was.
func tuneRuntime() (restore func()) {
	// With processors to spare, a key never queues behind training in Go's
	// scheduler, and the system's serves it first because its thread was idle.
	processors := runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + 3)
	// Nearly all that loading allocates stays, so collecting then only costs time.
	percent := setGCPercent(-1)
	return func() {
		runtime.GOMAXPROCS(processors)
		setGCPercent(percent)
	}
}

// collectGarbage turns the collector back on, once the files have been read. It keeps
// the heap near the size of the corpus, instead of twice that.
func collectGarbage() { setGCPercent(40) }

func setGCPercent(percent int) (was int) {
	if os.Getenv("GOGC") != "" {
		return percent
	}
	return debug.SetGCPercent(percent)
}
