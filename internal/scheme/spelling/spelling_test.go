package spelling_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/internal/scheme/spelling"
)

func TestClasses(t *testing.T) {
	for _, test := range []struct {
		word             string
		byLetter, byKind spelling.Class
	}{
		{"été", spelling.Plain, spelling.Plain},
		{"", spelling.Plain, spelling.Plain},
		{"À_part", spelling.Capitalised, spelling.Capitalised},
		{"à_part", spelling.Plain, spelling.Compound},
		{"12_000", spelling.NonLetter, spelling.Number},
		{"?", spelling.NonLetter, spelling.Plain},
	} {
		if got := spelling.ClassByLetter(test.word); got != test.byLetter {
			t.Errorf("ClassByLetter(%q) = %q", test.word, got)
		}
		if got := spelling.ClassByKind(test.word); got != test.byKind {
			t.Errorf("ClassByKind(%q) = %q", test.word, got)
		}
	}
}

func TestEndingCountsLettersAndNotBytes(t *testing.T) {
	for letters, want := range []string{"", "é", "té", "été", "été"} {
		if got := spelling.Ending("été", letters); got != want {
			t.Errorf("%d letters: got %q, want %q", letters, got, want)
		}
	}
}

func TestRefine(t *testing.T) {
	if got := spelling.Refine(0.25, 2, 0, 0); got != 0.25 {
		t.Errorf("without observations: got %v, want the general estimate", got)
	}
	if got := spelling.Refine(0.25, 4, 3, 4); got != 0.5 {
		t.Errorf("with as many observations as the strength: got %v, want the mean", got)
	}
}
