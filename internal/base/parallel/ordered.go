package parallel

import (
	"context"
	"iter"

	"github.com/destel/rill"
)

const (
	// maxJobs is the most calls that MapInOrder runs at once.
	maxJobs = 1024
	// MapInOrder holds up to so many values for each job, and so many in all. They
	// keep the other jobs busy while a slow value is first in line.
	pendingPerJob = 64
	maxPending    = 8 * maxJobs
)

// MapInOrder yields f of each value, in order and as soon as it is ready, while running
// up to jobs calls of f at once. It reads a bounded number of values ahead, so memory
// stays constant. It stops when ctx is cancelled, even if values is blocked.
func MapInOrder[In, Out any](ctx context.Context, values iter.Seq[In], jobs int, f func(In) Out) iter.Seq[Out] {
	jobs = min(jobs, maxJobs)
	return func(yield func(Out) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		inputs := rill.Generate(func(send func(In), _ func(error)) {
			defer Guard()
			for value := range values {
				if ctx.Err() != nil {
					return
				}
				send(value)
			}
		})
		// A worker of rill holds its result until that result's turn. So there is a
		// worker for each pending value, and running limits how many compute.
		running := make(chan struct{}, jobs)
		results := rill.OrderedMap(inputs, min(pendingPerJob*jobs, maxPending), func(value In) (result Out, err error) {
			defer Guard()
			running <- struct{}{}
			err = ctx.Err()
			if err == nil {
				result = f(value)
			}
			<-running
			return result, err
		})
		defer rill.Discard(results)
		for {
			select {
			case result, ok := <-results:
				if !ok || result.Error != nil || !yield(result.Value) {
					return
				}
			case <-ctx.Done():
				return
			}
		}
	}
}
