// Package parallel spreads a loop over the cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Cores is how many goroutines can usefully compute at once.
func Cores() int { return min(runtime.NumCPU(), runtime.GOMAXPROCS(0)) }

// Each calls f for 0 to n-1, and returns when all the calls have.
func Each(n int, f func(i int)) {
	batch := max(1, n/(64*Cores()))
	var next atomic.Int64
	var wg sync.WaitGroup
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
