package parallel

import (
	"runtime"
	"syscall"
)

const nice = 10

// Background lowers the priority of the calling goroutine for the rest of its
// life, so that the screen and other programs come first.
func Background() {
	// Linux gives each thread a priority. One that stays locked ends with its goroutine.
	runtime.LockOSThread()
	_ = syscall.Setpriority(syscall.PRIO_PROCESS, syscall.Gettid(), nice) // at worst it keeps its own
}

func inBackground() bool {
	priority, err := syscall.Getpriority(syscall.PRIO_PROCESS, syscall.Gettid())
	return err == nil && 20-priority >= nice // the system call counts down from 20
}
