package workspace

import (
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
)

// Progress is the state of the whole corpus.
type Progress struct {
	// Training is set while any model is in training, and Learning while one that takes long is.
	Training        bool
	Learning        parsing.Training
	Parsed, ToParse int
	// Scores sums, for each column, the parsed sentences that are not discarded.
	Scores                                 []score.Counts
	Corrected, Discarded, Errors, Reviewed int
}

// Progress goes through the whole corpus.
func (w *Workspace) Progress() Progress {
	p := Progress{
		Training: w.Parsers.IsTraining(),
		Learning: w.Parsers.LongTraining(),
		Scores:   make([]score.Counts, len(w.Parsers.Columns())),
	}
	for _, e := range w.Sentences.Entries() {
		p.add(e)
	}
	return p
}

func (p *Progress) add(e *entry.Entry) {
	switch e.Status {
	case entry.Discarded:
		p.Discarded++
	case entry.Error:
		p.Errors++
	}
	if e.IsCorrected() {
		p.Corrected++
	}
	if e.Mark == journal.Reviewed {
		p.Reviewed++
	}
	p.ToParse += len(e.Parses)
	for column, parse := range e.Parses {
		if parse == nil {
			continue
		}
		p.Parsed++
		if e.Status != entry.Discarded {
			p.Scores[column].Add(parse.Counts)
		}
	}
}

// A Notice is something the user should know of the workspace as a whole.
type Notice struct {
	Text    string
	Warning bool
}

// Notices returns all the notices so far, oldest first.
func (w *Workspace) Notices() []Notice {
	w.notices.mu.Lock()
	defer w.notices.mu.Unlock()
	return slices.Clone(w.notices.all)
}

// notices collects them, each once, from any goroutine.
type notices struct {
	mu  sync.Mutex
	all []Notice
}

func (n *notices) inform(message string) { n.add(Notice{Text: message}) }

func (n *notices) warn(message string) { n.add(Notice{Text: message, Warning: true}) }

func (n *notices) add(notice Notice) {
	notice.Text = text.Printable(notice.Text)
	n.mu.Lock()
	defer n.mu.Unlock()
	if !slices.Contains(n.all, notice) {
		n.all = append(n.all, notice)
	}
}
