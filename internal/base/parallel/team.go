package parallel

import (
	"sync"
	"sync/atomic"
)

// A Team runs many short loops without starting goroutines for each. The goroutine
// that makes the team is its member 0, and the other members get the same priority.
type Team struct {
	wake []chan func(member int)
	done sync.WaitGroup
}

// NewTeam returns a team with a member for each core. It must be closed.
func NewTeam() *Team {
	t := &Team{}
	lowPriority := inBackground()
	for member := 1; member < Cores(); member++ {
		wake := make(chan func(int), 1)
		t.wake = append(t.wake, wake)
		Go(func() {
			if lowPriority {
				Background()
			}
			for work := range wake {
				work(member)
				t.done.Done()
			}
		})
	}
	return t
}

// Size is the number of members.
func (t *Team) Size() int { return 1 + len(t.wake) }

// Each has the members call f for 0 to n-1, and returns when all the calls have.
func (t *Team) Each(n int, f func(member, i int)) {
	var next atomic.Int64
	work := func(member int) {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			f(member, i)
		}
	}
	needed := max(0, min(len(t.wake), n-1)) // besides member 0
	for _, wake := range t.wake[:needed] {
		t.done.Add(1)
		wake <- work
	}
	work(0)
	t.done.Wait()
}

// Close ends the team's goroutines.
func (t *Team) Close() {
	for _, wake := range t.wake {
		close(wake)
	}
}
