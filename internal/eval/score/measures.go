package score

import (
	"fmt"
	"strconv"
)

// The limits of length in published scores, in words, punctuation included.
const (
	Short = 40
	Long  = 100
)

// A Figure is a measure, which reports give to two decimals.
type Figure float64

func (f Figure) String() string { return strconv.FormatFloat(float64(f), 'f', 2, 64) }

// Signed writes a difference, with its sign.
func (f Figure) Signed() string { return fmt.Sprintf("%+.2f", float64(f)) }

// MarshalJSON writes the figure as String does.
func (f Figure) MarshalJSON() ([]byte, error) { return []byte(f.String()), nil }

// Measures are the nine of Arun (2004, §5.1), under their names in JSON reports.
type Measures struct {
	Sentences   int    `json:"sentences"` // those that were scored
	Unparsed    int    `json:"unparsed"`
	Recall      Figure `json:"recall"`
	Precision   Figure `json:"precision"`
	F1          Figure `json:"f1"`
	Exact       Figure `json:"exact"`
	Crossing    Figure `json:"crossing"`
	Tagging     Figure `json:"tagging"`
	NoCrossing  Figure `json:"no_crossing"`
	TwoCrossing Figure `json:"upto2_crossing"`
	Coverage    Figure `json:"coverage"`
	LeftOut     int    `json:"left_out"` // only EVALB's rules leave sentences out
}

// Measures returns all the measures of the counts.
func (c Counts) Measures() Measures {
	return Measures{
		Sentences:   c.Sentences,
		Unparsed:    c.Failed + c.Partial,
		Recall:      Figure(c.Recall()),
		Precision:   Figure(c.Precision()),
		F1:          Figure(c.F1()),
		Exact:       Figure(c.ExactMatch()),
		Crossing:    Figure(c.MeanCrossing()),
		Tagging:     Figure(c.Tagging()),
		NoCrossing:  Figure(c.NoCrossing()),
		TwoCrossing: Figure(c.TwoCrossing()),
		Coverage:    Figure(c.Coverage()),
	}
}

// Nine writes the measures in the order of the thesis: recall, precision, F1, the
// three of crossing, exact match, coverage and tagging.
func (m Measures) Nine() (cells []string) {
	figures := []Figure{
		m.Recall, m.Precision, m.F1,
		m.Crossing, m.NoCrossing, m.TwoCrossing,
		m.Exact, m.Coverage, m.Tagging,
	}
	for _, f := range figures {
		cells = append(cells, f.String())
	}
	return cells
}

// Lengths sums the counts of all sentences, of those up to Short words, and of those
// up to Long words.
type Lengths struct{ All, Short, Long Counts }

// Add adds the counts of a sentence with the given number of words.
func (l *Lengths) Add(c Counts, words int) {
	l.All.Add(c)
	if words <= Short {
		l.Short.Add(c)
	}
	if words <= Long {
		l.Long.Add(c)
	}
}

// Measures returns the measures at each limit.
func (l *Lengths) Measures() ByLength {
	return ByLength{l.All.Measures(), l.Short.Measures(), l.Long.Measures()}
}

// ByLength holds the measures at each limit of length.
type ByLength struct {
	All   Measures `json:"all"`
	Short Measures `json:"upto40"`
	Long  Measures `json:"upto100"`
}

// Sum adds up the counts of many sentences.
func Sum(sentences []Counts) (total Counts) {
	for _, c := range sentences {
		total.Add(c)
	}
	return total
}
