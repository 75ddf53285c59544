package evalb

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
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

// Score scores each sentence. It fails if the files differ in their number of
// sentences, or if more are faulty than the parameters allow.
func (p *Params) Score(gold, test *File) ([]Result, error) {
	n := min(len(gold.entries), len(test.entries))
	// Blank lines beyond the end of the other file are not sentences.
	surplus := slices.Concat(gold.entries[n:], test.entries[n:])
	if slices.ContainsFunc(surplus, func(e entry) bool { return !e.blank() }) {
		return nil, fmt.Errorf("%s has %s and %s has %d: %s", gold.path, text.Count(len(gold.entries), "sentence"),
			test.path, len(test.entries), p.firstDifference(gold, test, n))
	}
	results := make([]Result, n)
	var faults []string
	for i := range results {
		results[i] = p.scoreSentence(gold, test, i)
		if results[i].Status == Faulty {
			faults = append(faults, results[i].Fault)
		}
	}
	if len(faults)-1 > p.maxErrors { // EVALB lets one more through than MAX_ERROR says
		const format = "%s\n%d sentences cannot be scored, and MAX_ERROR is %d"
		return nil, fmt.Errorf(format, faults[0], len(faults), p.maxErrors)
	}
	return results, nil
}

func (p *Params) scoreSentence(gold, test *File, i int) Result {
	goldTree, err := p.parse(gold.entries[i].text)
	length := len(p.countedInLength(goldTree))
	faultIn := func(f *File, err error) Result {
		return Result{Status: Faulty, Length: length, Fault: fmt.Sprintf("%s: %v", f.place(i), err)}
	}
	if err != nil {
		return faultIn(gold, err)
	}
	testTree, err := p.parse(test.entries[i].text)
	if err != nil {
		return faultIn(test, err)
	}
	status, counts, err := p.compare(goldTree, testTree)
	if err != nil {
		return faultIn(test, err)
	}
	return Result{Status: status, Length: length, Counts: counts}
}

func (f *File) place(i int) string {
	return fmt.Sprintf("%s:%d: sentence %d", f.path, f.entries[i].line, i+1)
}

// firstDifference describes the first sentence whose words differ in the two files. It
// keeps punctuation, so as not to blame a sentence that is only mistagged.
func (p *Params) firstDifference(gold, test *File, n int) string {
	for i := range n {
		g, goldErr := p.parse(gold.entries[i].text)
		t, err := p.parse(test.entries[i].text)
		if goldErr != nil || err != nil || len(t.words) == 0 {
			continue
		}
		if err := p.sameWords(p.countedInLength(g), p.countedInLength(t)); err != nil {
			return fmt.Sprintf("the first to differ is %s: %v", test.place(i), err)
		}
	}
	return fmt.Sprintf("sentence %d is in only one", n+1)
}

// countedInLength returns the words that count towards the length of a sentence.
func (p *Params) countedInLength(t tree) []word {
	isDeleted := func(w word) bool { return slices.Contains(p.deletedForLength, w.tag) }
	return slices.DeleteFunc(slices.Clone(t.words), isDeleted)
}

// kept returns the words that DELETE_LABEL leaves.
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
		if slices.ContainsFunc(want, func(g span.Bracket) bool { return g.Crosses(b.Span) }) {
			c.Crossing++
		}
	}
	for _, g := range want {
		matches := func(b span.Bracket) bool {
			return b.Span == g.Span && (!p.labelled || p.equalLabels.equal(b.Label, g.Label))
		}
		if i := slices.IndexFunc(got, matches); i >= 0 {
			got = slices.Delete(got, i, i+1)
			c.Matched++
		}
	}
	return Valid, c.Judged(), nil
}

// scored returns the brackets that count, with bare labels and with their spans
// in kept words.
func (p *Params) scored(t tree) (found []span.Bracket) {
	keptBefore := make([]int, len(t.words)+1)
	for i, w := range t.words {
		keptBefore[i+1] = keptBefore[i]
		if !w.deleted {
			keptBefore[i+1]++
		}
	}
	for _, b := range t.brackets {
		if i := strings.IndexAny(b.Label, "-="); i >= 0 {
			b.Label = b.Label[:i]
		}
		b.Span = span.Span{Start: keptBefore[b.Start], End: keptBefore[b.End]}
		hasLabel := func(label string) bool { return p.equalLabels.equal(label, b.Label) }
		if b.Start < b.End && !slices.ContainsFunc(p.deleted, hasLabel) {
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
		// restore undeletes the first quote among the deleted words before next.
		restore := func(words []word, next int) int {
			if k := slices.IndexFunc(words[:next], isQuote); k >= 0 {
				words[k].deleted = false
				return k
			}
			return next
		}
		aKeepsQuote := i < len(a) && isQuote(a[i])
		bKeepsQuote := j < len(b) && isQuote(b[j])
		switch {
		case bKeepsQuote && !aKeepsQuote:
			i = restore(a, i)
		case aKeepsQuote && !bKeepsQuote:
			j = restore(b, j)
		}
		a = a[min(i+1, len(a)):]
		b = b[min(j+1, len(b)):]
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
