package batch

import (
	"fmt"
	"time"
)

// The least and the most time between two lines of progress.
const (
	shortestSilence = 2 * time.Second
	longestSilence  = 30 * time.Second
)

// A meter says how far long work has come and how long is left, at each tenth.
// Quick work says nothing.
type meter struct {
	what string
	say  func(string)

	start       time.Time // of the first report
	doneAtStart float64
	lastLine    time.Time // start, until a line is written
	lastTenth   int
}

func newMeter(what string, say func(string)) *meter {
	return &meter{what: what, say: say}
}

// report notes the share of the work that is done, from 0 to 1.
func (m *meter) report(done float64) {
	// The clock starts with the first report, so that setting up does not count towards the rate.
	if m.start.IsZero() {
		m.start = time.Now()
		m.lastLine = m.start
		m.doneAtStart = done
	}
	silence := time.Since(m.lastLine)
	if done <= m.doneAtStart || done >= 1 || silence < shortestSilence {
		return
	}
	tenth := int(10 * done)
	isFirstLine := m.lastLine.Equal(m.start)
	if tenth == m.lastTenth && !isFirstLine && silence < longestSilence {
		return
	}
	left := time.Duration(float64(time.Since(m.start)) * (1 - done) / (done - m.doneAtStart))
	m.say(fmt.Sprintf("%s: %d%%, %v left", m.what, int(100*done), left.Round(time.Second)))
	m.lastLine = time.Now()
	m.lastTenth = tenth
}
