package parsing

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// This file has how each kind of worker picks its next job. All of it runs with the scheduler's mutex held.

func (s *scheduler) slotOf(j job) *slot {
	return s.columns[j.column].slot(s.table.Entry(j.sentence).Fold)
}

func (s *scheduler) isParsed(j job) bool { return s.table.Entry(j.sentence).Parses[j.column] != nil }

// isPending reports whether a job is still to be done, and no worker has it.
func (s *scheduler) isPending(j job) bool { return !s.isParsed(j) && !s.busy[j] }

// findInFocus returns the first job of the sentence on screen that passes a test.
func (s *scheduler) findInFocus(test func(job) bool) (job, bool) {
	for column := range s.columns {
		j := job{sentence: s.focus, column: column}
		if s.focus >= 0 && test(j) {
			return j, true
		}
	}
	return job{}, false
}

func (s *scheduler) focusJob() (job, bool) {
	return s.findInFocus(func(j job) bool { return s.isPending(j) && !s.slotOf(j).needsLongTraining() })
}

// backgroundJob gives none while the sentence on screen waits for a parse, so as to leave it the cores.
func (s *scheduler) backgroundJob() (job, bool) {
	_, isFocusWaiting := s.findInFocus(func(j job) bool { return !s.isParsed(j) && !s.slotOf(j).needsLongTraining() })
	if !s.isRestored || isFocusWaiting {
		return job{}, false
	}
	if j, found := s.visibleJob(); found {
		return j, true
	}
	return s.queuedJob()
}

// visibleJob picks among the rows on screen. They come from every fold. So if not all the
// models fit in memory, it uses only those that are there: fetching others would push out
// those that the queue is using.
func (s *scheduler) visibleJob() (job, bool) {
	allModelsFit := s.capacity >= entry.Folds*len(s.columns)
	for _, index := range s.visible {
		for column := range s.columns {
			j := job{sentence: index, column: column}
			sl := s.slotOf(j)
			isInMemory := sl.loading != nil || sl.permanent != nil
			if s.isPending(j) && !sl.needsLongTraining() && (allModelsFit || isInMemory) {
				return j, true
			}
		}
	}
	return job{}, false
}

// queuedJob takes the first job of the queue that needs no long training, and defers those before it that do.
func (s *scheduler) queuedJob() (job, bool) {
	for len(s.queue) > 0 {
		j := s.queue[0]
		s.queue = s.queue[1:]
		if !s.isPending(j) {
			continue
		}
		if !s.slotOf(j).needsLongTraining() {
			return j, true
		}
		s.deferred = append(s.deferred, j)
		if len(s.queue) == 0 {
			s.wake.Broadcast() // it is the training worker's turn
		}
	}
	return job{}, false
}

// trainingJob picks a job for the sake of its model: that of the sentence on screen or,
// once the quick models have parsed everything, the first that was deferred.
func (s *scheduler) trainingJob() (job, bool) {
	needsTraining := func(j job) bool { return s.isPending(j) && s.slotOf(j).needsLongTraining() }
	if s.hasNewModel || len(s.deferred) > 0 && !needsTraining(s.deferred[0]) {
		// Some of the deferred jobs can be done now. The background workers sort them again.
		s.queue = slices.Concat(s.deferred, s.queue)
		s.deferred = nil
		s.hasNewModel = false
		s.wake.Broadcast()
	}
	if j, found := s.findInFocus(needsTraining); found && s.isRestored {
		return j, true
	}
	if len(s.queue) == 0 && len(s.deferred) > 0 {
		return s.deferred[0], true
	}
	return job{}, false
}
