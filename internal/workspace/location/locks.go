package location

import (
	"errors"
	"maps"
	"sync"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Locks is the right to edit some workspace folders. A workspace that is read again shares
// it with its successor, so that no other program can come between them.
type Locks struct {
	mu    sync.Mutex
	held  map[string]*journal.Lock
	users int
}

// Take locks all of some folders or, if it cannot, no more than before.
func (l *Locks) Take(dirs []string) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	taken := map[string]*journal.Lock{}
	for _, dir := range dirs {
		if l.held[dir] != nil {
			continue
		}
		lock, err := journal.TryLock(dir)
		if err != nil {
			return errors.Join(err, unlock(taken))
		}
		taken[dir] = lock
	}
	maps.Copy(taken, l.held)
	l.held = taken
	return nil
}

// Join adds a user, who leaves by calling the result. The folders are unlocked once the last has left.
func (l *Locks) Join() (leave func() error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.users++
	return sync.OnceValue(l.leave)
}

func (l *Locks) leave() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.users--
	if l.users > 0 {
		return nil
	}
	return unlock(l.held)
}

func unlock(held map[string]*journal.Lock) (err error) {
	for dir, lock := range held {
		err = errors.Join(err, lock.Unlock())
		delete(held, dir)
	}
	return err
}
