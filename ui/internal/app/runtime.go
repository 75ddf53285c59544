package app

import (
	"os"
	"runtime"
	"runtime/debug"
)

// tuneRuntime readies the process for loading a corpus, and returns a function
// that puts it back as it was.
func tuneRuntime() (restore func()) {
	// With more of Go's processors than training uses, a key never queues behind training in
	// Go's scheduler. The operating system then runs its thread first, because that was idle.
	processors := runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + 3)
	// Nearly all that loading allocates stays in use, so collecting it would only cost time.
	percent := setGCPercent(-1)
	return func() {
		runtime.GOMAXPROCS(processors)
		setGCPercent(percent)
	}
}

// collectGarbage turns the collector back on, once the files have been read. It keeps
// the heap near the size of the corpus, instead of twice that.
func collectGarbage() { setGCPercent(40) }

// setGCPercent is debug.SetGCPercent, unless the user has set GOGC.
func setGCPercent(percent int) (was int) {
	if os.Getenv("GOGC") != "" {
		return percent
	}
	return debug.SetGCPercent(percent)
}
