package workspace

import (
	"errors"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// locks is the right to edit some workspace folders. A workspace shares it with the one
// that Reopen makes, so that no other program can come between them.
type locks struct {
	mu    sync.Mutex
	held  map[string]*journal.Lock
	users []*Workspace
}

// take locks all of some folders, or no more than before.
func (l *locks) take(dirs []string) error {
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
	for dir, lock := range l.held {
		taken[dir] = lock
	}
	l.held = taken
	return nil
}

func (l *locks) join(w *Workspace) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.users = append(l.users, w)
}

// leave unlocks the folders once their last user has left.
func (l *locks) leave(w *Workspace) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.users = slices.DeleteFunc(l.users, func(user *Workspace) bool { return user == w })
	if len(l.users) > 0 {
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
