package batch

import (
	"fmt"
	"time"
)

// A meter says how far long work has come and how long is left, at each tenth.
// Quick work says nothing.
type meter struct {
	what        string
	say         func(string)
	start, said time.Time
	first       float64 // the share done at the start
	tenth       int
}

func newMeter(what string, say func(string)) *meter {
	return &meter{what: what, say: say}
}

func (m *meter) reach(done float64) {
	// The clock starts with the first report, so that setting up does not count towards the rate.
	if m.start.IsZero() {
		m.start, m.said, m.first = time.Now(), time.Now(), done
	}
	// The first word comes soon, and no silence is long.
	quiet, tenth := time.Since(m.said), int(10*done)
	if done <= m.first || done >= 1 || quiet < 2*time.Second || tenth == m.tenth && m.said.Sub(m.start) > time.Second && quiet < 30*time.Second {
		return
	}
	left := time.Duration(float64(time.Since(m.start)) * (1 - done) / (done - m.first))
	m.say(fmt.Sprintf("%s: %d%%, %v left", m.what, int(100*done), left.Round(time.Second)))
	m.said, m.tenth = time.Now(), tenth
}
