package parallel

import (
	"context"
	"iter"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// naturals yields 0, 1, 2 and so on without end, and counts them in read.
func naturals(read *atomic.Int64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for n := 0; yield(n); n++ {
			read.Add(1)
		}
	}
}

func identity(n int) int { return n }

func TestASlowValueKeepsItsPlaceAndHoldsUpOneJob(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // the clock is simulated
		var running atomic.Int64
		sleep := func(seconds int) int {
			if running.Add(1) > 2 {
				t.Error("more calls run than there are jobs")
			}
			defer running.Add(-1)
			time.Sleep(time.Duration(seconds) * time.Second)
			return seconds
		}
		values := []int{100, 1, 2, 3, 4, 5, 6, 7, 8, 9}
		arriving := func(yield func(int) bool) {
			for _, value := range values {
				yield(value)
				time.Sleep(time.Millisecond)
			}
		}
		start := time.Now()
		got := slices.Collect(MapInOrder(t.Context(), arriving, 2, sleep))
		if elapsed := time.Since(start); !slices.Equal(got, values) || elapsed != 100*time.Second {
			t.Errorf("got %v after %v", got, elapsed)
		}
	})
}

// synctest also fails the test if a goroutine is left behind after the break.
func TestReadingAheadIsBounded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var read atomic.Int64
		for range MapInOrder(t.Context(), naturals(&read), 1, identity) {
			synctest.Wait()
			if n := read.Load(); n > pendingPerJob+1 {
				t.Errorf("%d values were read", n)
			}
			break
		}
	})
}

func TestAnsweringAndCancellingDoNotWaitForInput(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		endOfInput := make(chan struct{})
		defer close(endOfInput)
		oneThenBlock := func(yield func(int) bool) {
			yield(7)
			<-endOfInput
		}
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		var got []int
		for n := range MapInOrder(ctx, oneThenBlock, 4, identity) {
			got = append(got, n)
			cancel()
		}
		if !slices.Equal(got, []int{7}) {
			t.Errorf("got %v", got)
		}
	})
}

func TestPanicsReachTheHandler(t *testing.T) {
	fail := func(int) int { panic("in a worker") }
	failToRead := func(func(int) bool) { panic("in the reader") }
	for want, values := range map[string]iter.Seq[int]{
		"in a worker":   slices.Values([]int{1}),
		"in the reader": failToRead,
	} {
		ctx, cancel := context.WithCancel(t.Context())
		handled := make(chan string, 1)
		stop := OnPanic(func(p Panic) {
			handled <- p.Value
			cancel()
		})
		results := slices.Collect(MapInOrder(ctx, values, 2, fail))
		stop()
		if got := <-handled; got != want || len(results) > 0 {
			t.Errorf("got the panic %q and the results %v, want %q and none", got, results, want)
		}
	}
}
