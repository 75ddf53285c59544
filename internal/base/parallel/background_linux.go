package parallel

import (
	"runtime"
	"syscall"
)

const nice = 10

// Background lowers the priority of the calling goroutine for the rest of its
// life, so that the screen and other programs come first.
func Background() {
	// Linux gives each thread a priority. A thread that is never unlocked ends with its
	// goroutine, so no other goroutine inherits the low priority.
	runtime.LockOSThread()
	_ = syscall.Setpriority(syscall.PRIO_PROCESS, syscall.Gettid(), nice) // on failure the priority stays as it is
}

func inBackground() bool {
	priority, err := syscall.Getpriority(syscall.PRIO_PROCESS, syscall.Gettid())
	return err == nil && 20-priority >= nice // the system call counts down from 20
}
