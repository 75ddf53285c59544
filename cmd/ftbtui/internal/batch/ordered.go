package batch

import (
	"context"
	"iter"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
)

// inOrder yields f of each value in order, while running f on several at once.
// It reads only a little ahead, so memory stays constant. The caller must cancel
// ctx if it stops early.
func inOrder[In, Out any](ctx context.Context, values iter.Seq[In], jobs int, f func(In) Out) iter.Seq[Out] {
	jobs = min(jobs, 1024)
	// Room for the short sentences that finish while a long one is first in line.
	queue := make(chan chan Out, 64*jobs)
	running := make(chan struct{}, jobs)
	parallel.Go(func() {
		defer close(queue)
		for v := range values {
			result := make(chan Out, 1)
			select {
			case queue <- result:
			case <-ctx.Done():
				return
			}
			running <- struct{}{}
			parallel.Go(func() {
				result <- f(v)
				<-running
			})
		}
	})
	return func(yield func(Out) bool) {
		for {
			select {
			case result, ok := <-queue:
				if !ok || !yield(<-result) {
					return
				}
			case <-ctx.Done():
				return
			}
		}
	}
}
