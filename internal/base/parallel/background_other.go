//go:build !linux

package parallel

// Background does nothing where priorities belong to the whole process.
func Background() {}

func inBackground() bool { return false }
