package parallel

import (
	"runtime"
	"syscall"
)

// Background lowers the priority of the calling goroutine for the rest of its
// life, so that the screen and other programs come first.
func Background() {
	// Linux gives each thread a priority. One that stays locked ends with its goroutine.
	runtime.LockOSThread()
	_ = syscall.Setpriority(syscall.PRIO_PROCESS, syscall.Gettid(), 10) // at worst it keeps its own
}
