package parsing

import (
	"strings"
	"sync"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// The columns of newScheduler.
const quick, slow = 0, 1

// newScheduler has three sentences, all queued, and no worker.
func newScheduler(t *testing.T) *scheduler {
	t.Helper()
	file, err := corpus.Read("x", strings.NewReader(strings.Repeat("( (SENT (NC chat) (V dort)))\n", 3)))
	testenv.Must(t, err)
	scheme := profile.Detect(file.Sentences)
	checker := check.New(&corpus.Corpus{Files: []*corpus.File{file}}, check.Options{Profile: scheme})
	p, err := New(Options{Kinds: []parser.Kind{parser.PCFG, parser.Neural}, Profile: scheme})
	testenv.Must(t, err)
	p.SetTable(entry.NewTable(file.Sentences, checker, scheme, 2))
	s := &p.scheduler
	s.wake = sync.NewCond(&s.mu)
	s.busy = map[job]bool{}
	s.capacity = 2 * entry.Folds
	s.prefer(-1, nil)
	s.enqueue([]int{0, 1, 2})
	s.finishRestoring(nil)
	return s
}

// do finishes the job that a worker picks, which must be the one wanted.
func do(t *testing.T, s *scheduler, pick func() (job, bool), want job) {
	t.Helper()
	got, found := pick()
	if !found {
		t.Fatalf("got no job, want %v", want)
	}
	if got != want {
		t.Fatalf("got the job %v, want %v", got, want)
	}
	s.deliver(s.table.Entry(want.sentence), want.column, s.slotOf(want), parsed.Failed("done"))
}

func isIdle(t *testing.T, pick func() (job, bool), why string) {
	t.Helper()
	if got, found := pick(); found {
		t.Fatalf("got the job %v, although %s", got, why)
	}
}

func TestWhatIsOnScreenComesFirstAndLongTrainingLast(t *testing.T) {
	s := newScheduler(t)
	s.prefer(2, []int{1})
	isIdle(t, s.backgroundJob, "the sentence on screen is waiting")
	do(t, s, s.focusJob, job{2, quick})
	isIdle(t, s.focusJob, "its other model needs long training")
	do(t, s, s.backgroundJob, job{1, quick})

	s.prefer(-1, nil)
	isIdle(t, s.trainingJob, "a quick job is left")
	do(t, s, s.backgroundJob, job{0, quick})
	isIdle(t, s.backgroundJob, "the rest need long training")
	s.markTrained(s.slotOf(job{0, slow}))
	isIdle(t, s.trainingJob, "the model has arrived")
	do(t, s, s.backgroundJob, job{0, slow})
}

func TestTheSentenceOnScreenStartsALongTraining(t *testing.T) {
	s := newScheduler(t)
	s.prefer(1, nil)
	do(t, s, s.trainingJob, job{1, slow})
}

func TestTheParseOfAReplacedModelIsRefused(t *testing.T) {
	s := newScheduler(t)
	old := s.slotOf(job{0, quick})
	s.columns[quick].slots.Store(&[]*slot{{kind: parser.PCFG}})
	if s.deliver(s.table.Entry(0), quick, old, parsed.Failed("stale")) {
		t.Error("it is attached")
	}
}
