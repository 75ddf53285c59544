package evalb

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// A Status says whether a sentence was scored. The numbers are those of the report.
type Status int

// The statuses.
const (
	Valid   Status = iota
	Faulty         // a tree is damaged, or the words differ
	Skipped        // the parse has no word left
)

// A Result is the score of one sentence.
type Result struct {
	Status Status
	Length int
	Counts score.Counts // zero unless Valid
	Fault  string       // where and why, if Faulty
}

// Score scores each sentence. It fails if the files have not as many sentences,
// or if more are faulty than the parameters allow.
func (p *Params) Score(gold, test *File) ([]Result, error) {
	n := min(len(gold.entries), len(test.entries))
	// Blank lines beyond the end of the other file are no sentences.
	if surplus := slices.Concat(gold.entries[n:], test.entries[n:]); slices.ContainsFunc(surplus, func(e entry) bool { return !e.blank() }) {
		return nil, fmt.Errorf("%s has %s and %s has %d: %s", gold.path, text.Count(len(gold.entries), "sentence"),
			test.path, len(test.entries), p.firstDifference(gold, test, n))
	}
	results := make([]Result, n)
	var faults []string
	for i := range results {
		g, goldErr := p.parse(gold.entries[i].text)
		t, err := p.parse(test.entries[i].text)
		r, blamed := &results[i], test
		r.Length = len(p.counted(g))
		if goldErr != nil {
			err, blamed = goldErr, gold
		}
		if err == nil {
			r.Status, r.Counts, err = p.compare(g, t)
		}
		if err != nil {
			r.Status, r.Fault = Faulty, fmt.Sprintf("%s: %v", blamed.place(i), err)
			faults = append(faults, r.Fault)
		}
	}
	if len(faults)-1 > p.maxErrors { // EVALB lets one more through than MAX_ERROR says
		return nil, fmt.Errorf("%s\n%d sentences cannot be scored, and MAX_ERROR is %d", faults[0], len(faults), p.maxErrors)
	}
	return results, nil
}

func (f *File) place(i int) string {
	return fmt.Sprintf("%s:%d: sentence %d", f.path, f.entries[i].line, i+1)
}

// firstDifference finds where two files part. It keeps punctuation, so as not to
// blame a sentence that is only mistagged.
func (p *Params) firstDifference(gold, test *File, n int) string {
	for i := range n {
		g, goldErr := p.parse(gold.entries[i].text)
		t, err := p.parse(test.entries[i].text)
		if goldErr != nil || err != nil || len(t.words) == 0 {
			continue
		}
		if err := p.sameWords(p.counted(g), p.counted(t)); err != nil {
			return fmt.Sprintf("the first to differ is %s: %v", test.place(i), err)
		}
	}
	return fmt.Sprintf("sentence %d is in only one", n+1)
}

// counted returns the words that count towards the length of a sentence.
func (p *Params) counted(t tree) []word {
	return slices.DeleteFunc(slices.Clone(t.words), func(w word) bool { return slices.Contains(p.lengthless, w.tag) })
}

func (t tree) kept() []word {
	return slices.DeleteFunc(slices.Clone(t.words), func(w word) bool { return w.deleted })
}

func (p *Params) sameWords(gold, test []word) error {
	if len(gold) != len(test) {
		return fmt.Errorf("%s where gold has %d", text.Count(len(test), "word"), len(gold))
	}
	for i, g := range gold {
		if !p.equalWords.equal(g.form, test[i].form) {
			return fmt.Errorf("%s where gold has %s", text.Quote(test[i].form), text.Quote(g.form))
		}
	}
	return nil
}

func (p *Params) compare(gold, test tree) (Status, score.Counts, error) {
	goldWords, testWords := gold.kept(), test.kept()
	if len(testWords) == 0 {
		return Skipped, score.Counts{}, nil
	}
	if len(goldWords) != len(testWords) {
		p.restoreQuotes(gold.words, test.words)
		goldWords, testWords = gold.kept(), test.kept()
	}
	if err := p.sameWords(goldWords, testWords); err != nil {
		return Faulty, score.Counts{}, err
	}
	want, got := p.scored(gold), p.scored(test)
	c := score.Counts{Gold: len(want), Test: len(got), Words: len(goldWords)}
	for i, w := range goldWords {
		if p.equalLabels.equal(w.tag, testWords[i].tag) {
			c.Tagged++
		}
	}
	for _, b := range got {
		if slices.ContainsFunc(want, b.crosses) {
			c.Crossing++
		}
	}
	for _, g := range want {
		matches := func(b bracket) bool {
			return b.start == g.start && b.end == g.end && (!p.labelled || p.equalLabels.equal(b.label, g.label))
		}
		if i := slices.IndexFunc(got, matches); i >= 0 {
			got = slices.Delete(got, i, i+1)
			c.Matched++
		}
	}
	return Valid, c.Judged(), nil
}

func (b bracket) crosses(c bracket) bool {
	return b.start < c.start && c.start < b.end && b.end < c.end || c.start < b.start && b.start < c.end && c.end < b.end
}

// scored returns the brackets that count, with bare labels and with their spans
// in kept words.
func (p *Params) scored(t tree) (found []bracket) {
	position := make([]int, len(t.words)+1)
	for i, w := range t.words {
		position[i+1] = position[i]
		if !w.deleted {
			position[i+1]++
		}
	}
	for _, b := range t.brackets {
		if i := strings.IndexAny(b.label, "-="); i >= 0 {
			b.label = b.label[:i]
		}
		b.start, b.end = position[b.start], position[b.end]
		if b.start < b.end && !slices.ContainsFunc(p.deleted, func(label string) bool { return p.equalLabels.equal(label, b.label) }) {
			found = append(found, b)
		}
	}
	return found
}

// restoreQuotes brings back a quote that one tree deleted and the other kept, as
// when the possessive ' is tagged as a closing quote.
func (p *Params) restoreQuotes(a, b []word) {
	isQuote := func(w word) bool {
		return slices.Contains(p.quotes, w.tag) && (w.form == "'" || w.form == `"` || w.form == "/")
	}
	for len(a)+len(b) > 0 {
		i, j := firstKept(a), firstKept(b)
		keptA, keptB := i < len(a) && isQuote(a[i]), j < len(b) && isQuote(b[j])
		if k := slices.IndexFunc(a[:i], isQuote); k >= 0 && keptB && !keptA {
			i, a[k].deleted = k, false
		} else if k := slices.IndexFunc(b[:j], isQuote); k >= 0 && keptA && !keptB {
			j, b[k].deleted = k, false
		}
		a, b = a[min(i+1, len(a)):], b[min(j+1, len(b)):]
	}
}

// firstKept returns the index of the first word that is not deleted, or else the
// number of words.
func firstKept(words []word) (i int) {
	for i < len(words) && words[i].deleted {
		i++
	}
	return i
}
