package pin_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func parse(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

func at(kind pin.Kind, start, end int, label string) pin.Pin {
	return pin.New(kind, span.Span{Start: start, End: end}, label)
}

func expect(t *testing.T, got []pin.Pin, want ...pin.Pin) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAddReplacesThePinsThatItContradicts(t *testing.T) {
	tag, phrase := at(pin.Tag, 0, 1, "N"), at(pin.Bracket, 1, 3, "NP")
	pins := []pin.Pin{tag, phrase}

	otherTag := at(pin.Tag, 0, 1, "V")
	expect(t, pin.Add(pins, otherTag), otherTag, phrase)
	crossing := at(pin.Bracket, 0, 2, "PP")
	expect(t, pin.Add(pins, crossing), crossing, tag)
	forbidden := at(pin.Forbidden, 1, 3, "NP")
	expect(t, pin.Add(pins, forbidden), tag, forbidden)
	expect(t, pin.Add(pins, tag), tag, phrase)
}

func TestShiftDropsThePinsThatLeaveTheSentence(t *testing.T) {
	pins := []pin.Pin{at(pin.Tag, 0, 1, "N"), at(pin.Tag, 1, 2, "V"), at(pin.Tag, 3, 4, "P")}
	expect(t, pin.Shift(pins, -1, 2), at(pin.Tag, 0, 1, "V"))
}

func TestMoveFollowsTheWords(t *testing.T) {
	pins := []pin.Pin{at(pin.Bracket, 0, 2, "NP"), at(pin.Bracket, 1, 3, "VP")}
	moved := pin.Move(pins, strings.Fields("a b c"), strings.Fields("x a y b"))
	expect(t, moved, at(pin.Bracket, 1, 4, "NP"))
}

func TestCarryDropsOnlyThePinsThatAnEditOverrules(t *testing.T) {
	overruled, neverSatisfied := at(pin.Tag, 0, 1, "N"), at(pin.Tag, 1, 2, "P")
	old, edited := parse(t, "(S (N a) (V b))"), parse(t, "(S (A a) (V b))")
	expect(t, pin.Carry([]pin.Pin{overruled, neverSatisfied}, old, edited), neverSatisfied)
}

func TestTheStoredForm(t *testing.T) {
	data, err := json.Marshal(at(pin.Forbidden, 0, 2, "NP"))
	testenv.Must(t, err)
	if want := `{"kind":"forbidden","start":0,"end":2,"label":"NP"}`; string(data) != want {
		t.Errorf("got %s", data)
	}
}
