package format

import (
	"errors"
	"strings"
	"testing"
)

// read runs build as a parser, on a text of three lines that starts on line 10.
func read(b *Builder, build func() *Node) (Sentence, error) {
	parse := func(*Builder) (*Node, string, error) { return build(), "", nil }
	return b.Read(parse, Source{Text: "a\nb\nc", Line: 10, Newline: "\n"})
}

func mustRead(t *testing.T, b *Builder, build func() *Node) Sentence {
	t.Helper()
	s, err := read(b, build)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// phrase returns a node over some blank words.
func phrase(b *Builder, words int) *Node {
	n := b.NewNode(Extent{})
	mark := b.StartChildren()
	for range words {
		b.AddChild(b.NewNode(Extent{}))
	}
	n.Children = b.EndChildren(mark)
	return n
}

func TestProblemsAreSortedByLine(t *testing.T) {
	b := new(Builder)
	s := mustRead(t, b, func() *Node {
		word := b.NewNode(Extent{Start: 4})
		b.ReportMissingTag(word)
		b.ReportAt(Malformed, 2, "x")
		return word
	})
	if len(s.Problems) != 2 || s.Problems[0].Line != 11 || s.Problems[1].Line != 12 || s.Problems[1].Node != s.Root {
		t.Errorf("got %+v", s.Problems)
	}
}

func TestAFullListOfProblemsStillDiscards(t *testing.T) {
	b := new(Builder)
	s := mustRead(t, b, func() *Node {
		for range 2 * maxProblems {
			b.ReportAt(BadCharacter, 0, "x")
		}
		b.ReportAt(Malformed, 0, "x")
		b.ReportAt(Malformed, 0, "x")
		return phrase(b, 1)
	})
	if len(s.Problems) != maxProblems+1 || !s.Problems.Discard() {
		t.Errorf("%d problems, discarded: %t", len(s.Problems), s.Problems.Discard())
	}
}

func TestASentenceNeedsAWordUnlessItIsANote(t *testing.T) {
	for label, want := range map[string]bool{"S": true, "CODE": false} {
		s := mustRead(t, new(Builder), func() *Node { return &Node{Label: label, Empty: true} })
		if s.Problems.Has(EmptySentence) != want {
			t.Errorf("%s: got %+v", label, s.Problems)
		}
	}
}

func TestLimits(t *testing.T) {
	b := new(Builder)
	mustRead(t, b, func() *Node { return phrase(b, maxWords) })
	_, err := read(b, func() *Node { return phrase(b, maxWords+1) })
	if !errors.Is(err, errTooManyWords) {
		t.Errorf("too many words: got %v", err)
	}
	parse := func(*Builder) (*Node, string, error) { return &Node{}, "", nil }
	_, err = b.Read(parse, Source{Text: strings.Repeat("a", maxSentenceSize+1)})
	if !errors.Is(err, errTooLarge) {
		t.Errorf("too many bytes: got %v", err)
	}
}

func TestNothingIsLeftFromThePreviousSentence(t *testing.T) {
	b := new(Builder)
	mustRead(t, b, func() *Node {
		n := phrase(b, 2)
		n.Label = "S"
		b.Report(Malformed, n, "x")
		return n
	})
	s := mustRead(t, b, func() *Node { return b.NewNode(Extent{}) })
	if s.Root.Label != "" || s.Root.Children != nil || len(s.Problems) > 0 {
		t.Errorf("got %+v, with problems %+v", s.Root, s.Problems)
	}
}

func TestSetWord(t *testing.T) {
	for _, c := range []struct {
		raw, want string
		bad       bool
	}{
		{"chat", "chat", false},
		{" de \n la ", "de_la", false},
		{"12 000", "12_000", false},
		{"cafe\u0301", "café", false},
		{"caf\xe9", "café", true},
		{"a\x1b", "a␛", true},
		{"a\x7f", "a␡", true},
	} {
		b := new(Builder)
		s := mustRead(t, b, func() *Node {
			n := b.NewNode(Extent{})
			b.SetWord(n, c.raw)
			return n
		})
		if s.Root.Word != c.want || s.Problems.Has(BadCharacter) != c.bad {
			t.Errorf("%q: got %q, with problems %+v", c.raw, s.Root.Word, s.Problems)
		}
	}
}

func TestColumn(t *testing.T) {
	for text, want := range map[string]int{"": 0, "été": 3, "abc\r\n  ": 2, "a\tb": 9, "\ufeffa": 1} {
		if got := Column(text, len(text)); got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
}

func TestProseHidesATreebankOnlyInAFolder(t *testing.T) {
	readme := Head{ProseBytes: 100, ProseLines: 2}
	if readme.IsEnough(99) || !readme.IsEnough(100) {
		t.Error("trees must outweigh prose")
	}
	readme.Named = true
	if !readme.IsEnough(1) || readme.IsEnough(0) {
		t.Error("a named file needs some tree, and no more")
	}
}
