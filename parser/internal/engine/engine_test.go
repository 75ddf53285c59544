package engine

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

func TestSpansAreNumberedWithoutGaps(t *testing.T) {
	const words = 6
	next := 0
	for j := 1; j <= words; j++ {
		for i := range j {
			if got := SpanIndex(i, j); got != next {
				t.Errorf("the span %d-%d has the index %d, want %d", i, j, got, next)
			}
			next++
		}
	}
	if got := SpanCount(words); got != next {
		t.Errorf("got %d spans, want %d", got, next)
	}
}

func TestFragmentsUseTheFewestPieces(t *testing.T) {
	phrases := map[span.Span]string{
		{Start: 0, End: 2}: "SHORT",
		{Start: 1, End: 4}: "LONG",
		{Start: 4, End: 6}: "ROOT",
	}
	found := func(i, j int) bool { return phrases[span.Span{Start: i, End: j}] != "" }
	piece := func(i, j int) *corpus.Tree {
		word := &corpus.Tree{Label: "W", Word: fmt.Sprintf("%d-%d", i, j)}
		if !found(i, j) {
			return word
		}
		return &corpus.Tree{Label: phrases[span.Span{Start: i, End: j}], Children: []*corpus.Tree{word}}
	}
	const want = "(ROOT (W 0-1) (LONG (W 1-4)) (W 4-6))"
	if got := Fragments(6, "ROOT", found, piece).String(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// limitsOf applies pins to a sentence with one character a word, in which a comma is punctuation.
// The grammar has the labels A to D, numbered from 0.
func limitsOf(sentence string, pins ...pin.Pin) Limits {
	var isPunctuation []bool
	for _, word := range sentence {
		isPunctuation = append(isPunctuation, word == ',')
	}
	return NewLimits(pins, isPunctuation, func(label string) (int, bool) {
		id := slices.Index([]string{"A", "B", "C", "D"}, label)
		return id, id >= 0
	})
}

func pinOf(kind pin.Kind, start, end int, label string) pin.Pin {
	return pin.New(kind, span.Span{Start: start, End: end}, label)
}

// spansWhere lists the spans of a sentence of so many words whose limit passes a test.
func spansWhere(l Limits, words int, test func(*Limit) bool) string {
	var spans []string
	for i := range words {
		for j := i + 1; j <= words; j++ {
			if test(l.At(i, j)) {
				spans = append(spans, fmt.Sprintf("%d-%d", i, j))
			}
		}
	}
	return strings.Join(spans, " ")
}

func TestOnlyABracketClosesTheSpansThatCrossIt(t *testing.T) {
	isClosed := func(l *Limit) bool { return l.Closed }
	for p, want := range map[pin.Pin]string{
		pinOf(pin.Bracket, 1, 3, "A"):   "0-2 2-4",
		pinOf(pin.Bracket, 1, 3, ""):    "0-2 2-4",
		pinOf(pin.Forbidden, 1, 3, "A"): "",
	} {
		if got := spansWhere(limitsOf("wwww", p), 4, isClosed); got != want {
			t.Errorf("%v closes %q, want %q", p, got, want)
		}
	}
}

func TestASpanKeepsItsFirstKnownPinsOnce(t *testing.T) {
	var pins []pin.Pin
	for _, label := range []string{"D", "unknown", "D", "B", "A", "C"} {
		pins = append(pins, pinOf(pin.Bracket, 0, 1, label))
	}
	l := limitsOf("ww", pins...).At(0, 1)
	if !slices.Equal(l.Pinned, []int{3, 1, 0}) {
		t.Fatalf("got %v", l.Pinned)
	}
	var satisfied PinSet
	for _, label := range []int{1, 2, 0, 3} {
		if satisfied == l.AllPins() {
			t.Errorf("all pins are satisfied before label %d", label)
		}
		satisfied = l.Satisfy(satisfied, label)
	}
	if satisfied != l.AllPins() {
		t.Errorf("got %b", satisfied)
	}
}

func TestAForbiddenPhraseIsForbiddenWithItsPunctuationToo(t *testing.T) {
	forbidden := pinOf(pin.Forbidden, 1, 3, "A")
	tests := []struct {
		sentence string
		pins     []pin.Pin
		want     string
	}{
		{"www,w", []pin.Pin{forbidden}, "1-3 1-4"},
		{",ww,", []pin.Pin{forbidden}, "0-3 1-3 1-4"}, // but not the whole sentence
		{"www,w", []pin.Pin{forbidden, pinOf(pin.Bracket, 1, 4, "A")}, "1-3"},
		{"ww", []pin.Pin{pinOf(pin.Forbidden, 0, 2, "A")}, "0-2"},
		{"ww", []pin.Pin{pinOf(pin.Forbidden, 0, 1, "unknown")}, ""},
		{"ww", nil, ""},
	}
	forbids := func(l *Limit) bool { return len(l.Forbidden) > 0 }
	for _, test := range tests {
		if got := spansWhere(limitsOf(test.sentence, test.pins...), len(test.sentence), forbids); got != test.want {
			t.Errorf("%v: got %q", test, got)
		}
	}
}
