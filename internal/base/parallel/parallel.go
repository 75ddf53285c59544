// Package parallel spreads a loop over the cores. It starts all the program's
// goroutines, so that a panic in any of them can be handled in one place.
package parallel

import (
	"runtime"
	"sync/atomic"
)

// Cores is how many goroutines can usefully compute at once.
func Cores() int { return min(runtime.NumCPU(), runtime.GOMAXPROCS(0)) }

// Each calls f for 0 to n-1, and returns when all the calls have.
func Each(n int, f func(i int)) {
	// Indexes are handed out in batches, small enough to keep every core busy to the end.
	batch := max(1, n/(64*Cores()))
	var next atomic.Int64
	var wg Group
	for range Cores() {
		wg.Go(func() {
			for {
				end := int(next.Add(int64(batch)))
				for i := end - batch; i < min(end, n); i++ {
					f(i)
				}
				if end >= n {
					return
				}
			}
		})
	}
	wg.Wait()
}
