package machine

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

var (
	sequences = flag.Int("sequences", 500, "how many sequences of steps to try")
	firstSeed = flag.Uint64("seed", 0, "the seed of the first sequence")
	mostSteps = flag.Int("steps", 20, "the length of each sequence")
)

func TestTwoAnnotatorsAndAnUpstream(t *testing.T) {
	testenv.Isolate(t)
	const mostFailures = 20
	failures := 0
	for n := range uint64(*sequences) {
		if !passes(t, *firstSeed+n, *mostSteps) {
			failures++
		}
		if failures == mostFailures {
			t.Fatalf("stopped after %d sequences", n+1)
		}
	}
}

// Each of these sequences reaches a rule of the history that only one in thousands does.
// A change to the steps makes them other sequences; a long run then finds new ones.
func TestRareSequences(t *testing.T) {
	testenv.Isolate(t)
	for _, seed := range []uint64{
		2915, 3720, 13743, 26431, 28028, 32482, 49495, 54720, 58575, 68121, 68492, 70365, 77233,
		81718, 81992, 85719, 105532, 129671, 155678, 168951, 185798, 199728,
		137203, 146785, 177352, 200366, 212317, 213209, 214620, 216011, 266971, 272585, 273602, 285713, 292258,
		317682, 319192, 605052, 647036, 656099, 698815, 743403, 768320, 798900, 828537, 896698,
		1037407, 1047894, 1105354, 1107323,
		401386, 401919, 401986, 501500, 502412,
	} {
		passes(t, seed, 20)
	}
	passes(t, 900255, 45)
}

func passes(t *testing.T, seed uint64, steps int) bool {
	s := newSequence(seed, steps)
	if s.play(t) == nil {
		return true
	}
	t.Errorf("with -seed %d -sequences 1 -steps %d:\n%s", seed, steps, s.shrink(t).play(t))
	return false
}

// A sequence is a corpus and some steps. Each step has a seed of its own, so that it
// stays the same when others are left out. All kinds of step are equally likely, which
// a property-testing library, with its liking for small values, would not give.
type sequence struct {
	seed  uint64
	steps []uint64
}

func newSequence(seed uint64, steps int) sequence {
	s := sequence{seed: seed}
	random := newRandom(seed, 1)
	for range steps {
		s.steps = append(s.steps, random.Uint64())
	}
	return s
}

func newRandom(seed, stream uint64) *rand.Rand {
	return rand.New(rand.NewPCG(seed, stream)) //nolint:gosec // a seeded test
}

// shrink leaves out every step without which the sequence still fails.
func (s sequence) shrink(t *testing.T) sequence {
	for before := 0; before != len(s.steps); {
		before = len(s.steps)
		for i := len(s.steps) - 1; i >= 0; i-- {
			shorter := sequence{s.seed, slices.Delete(slices.Clone(s.steps), i, i+1)}
			if shorter.play(t) != nil {
				s = shorter
			}
		}
	}
	return s
}

// play returns an account of the sequence if it fails.
func (s sequence) play(t *testing.T) (err error) {
	dir, err := os.MkdirTemp("", "machine")
	testenv.Must(t, err)
	r := &run{ctx: t.Context(), random: newRandom(s.seed, 0)}
	w := &world{}
	defer func() {
		if value := recover(); value != nil {
			if _, isFailure := value.(failure); !isFailure {
				value = fmt.Sprint("panic: ", value, "\n", string(debug.Stack()))
			}
			err = fmt.Errorf("%s\n%s", strings.Join(r.log, "\n"), value)
		}
		testenv.Must(t, w.close())
		testenv.Must(t, os.RemoveAll(dir))
	}()
	w.begin(r, dir)
	for _, seed := range s.steps {
		r.random = newRandom(seed, 0)
		for !r.try(w.step) {
			continue // it chose what cannot be done now
		}
	}
	return nil
}

// A run is one playing of a sequence.
type run struct {
	ctx    context.Context //nolint:containedctx // it active in for the test
	random *rand.Rand
	log    []string
}

type (
	failure string
	skipped struct{}
)

// try runs a step, and reports false if the step skipped itself.
func (r *run) try(step func(*run)) (isDone bool) {
	defer func() {
		if value := recover(); value != nil && value != (skipped{}) {
			panic(value)
		}
	}()
	step(r)
	return true
}

func (r *run) skip()                        { panic(skipped{}) }
func (r *run) say(parts ...string)          { r.log = append(r.log, strings.Join(parts, " ")) }
func (r *run) fail(parts ...string)         { panic(failure(strings.Join(parts, "\n"))) }
func (r *run) below(n int) int              { return r.random.IntN(n) }
func (r *run) oneTimeIn(n int) bool         { return r.below(n) == 0 }
func oneOf[T comparable](r *run, all []T) T { return all[r.below(len(all))] }

func (r *run) must(err error) {
	if err != nil {
		r.fail(err.Error())
	}
}
