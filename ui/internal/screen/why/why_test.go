package why

import (
	"math"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/parser"
)

func TestTheVerdictBlamesTheModelOrTheSearch(t *testing.T) {
	for _, c := range []struct {
		odds float64 // of the parse, against the gold tree
		pins []pin.Pin
		want string
	}{
		{odds: 250, want: "Model error: m prefers its own tree, and finds it 250 times"},
		{odds: 0.5, want: "Search error: m finds the gold tree 2 times"},
		{odds: 0.5, pins: []pin.Pin{{}}, want: "the pins or the search lost it"},
		{odds: 1, want: "equally likely"},
	} {
		p := &page{isReady: true, entry: &entry.Entry{State: entry.State{Pins: c.pins}}}
		p.why = parsing.Why{Parse: []parser.Event{{Factor: 0.5}}, Margin: math.Log(c.odds)}
		if got, _ := p.verdict("m"); !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q in it", got, c.want)
		}
	}
}

func TestCountsNameTheirLevelsOfBackOff(t *testing.T) {
	counts := []parser.Count{{Seen: 0, Of: 2}, {Seen: 3, Of: 9}}
	if got := describeCounts(counts); got != "0/2 with this word, 3/9 with its tag" {
		t.Errorf("two levels give %q", got)
	}
	if got := describeCounts(counts[1:]); got != "3 of 9 times" {
		t.Errorf("one level gives %q", got)
	}
}
