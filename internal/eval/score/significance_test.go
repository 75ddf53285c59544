package score_test

import (
	"math"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// signs returns two parsers, of which the second finds one bracket more in some
// sentences and one fewer in others. Randomisation is then the sign test.
func signs(wins, losses int) (first, second []score.Counts) {
	of := func(matched, n int) []score.Counts {
		return slices.Repeat([]score.Counts{{Sentences: 1, Gold: 10, Test: 10, Matched: matched}}, n)
	}
	return of(5, wins+losses+7), slices.Concat(of(6, wins), of(5, 7), of(4, losses))
}

func TestRandomisationEqualsTheSignTest(t *testing.T) {
	for _, c := range []struct {
		wins, losses    int
		want, tolerance float64
	}{
		{0, 0, 1, 0},
		{5, 0, 2.0 / 32, 0},
		{2, 8, 2 * (1 + 10 + 45) / 1024.0, 0},
		{60, 40, 0.0569, 0.007}, // three standard errors
		{100, 0, 1.0 / 10001, 0},
	} {
		first, second := signs(c.wins, c.losses)
		s := score.Contrast(first, second)
		for _, p := range []score.PValue{s.Recall.P, s.Precision.P, s.F1.P} {
			if math.Abs(float64(p)-c.want) > c.tolerance+1e-12 {
				t.Errorf("%d to %d: p = %g, want %g", c.wins, c.losses, float64(p), c.want)
			}
		}
		if back := score.Contrast(second, first).F1; back.P != s.F1.P || back.Points != -s.F1.Points {
			t.Errorf("%d to %d: %v one way, %v the other", c.wins, c.losses, s.F1, back)
		}
	}
}

func TestChiSquare(t *testing.T) {
	// Recall: 200 × (60×25 − 40×75)² / (100 × 100 × 135 × 65). Precision is 75% in both.
	first := []score.Counts{{Gold: 100, Test: 80, Matched: 60}}
	second := []score.Counts{{Gold: 100, Test: 100, Matched: 75}}
	s := score.Contrast(first, second)
	if x := s.Recall.ChiSquare; s.Recall.Points != 15 || x.Statistic.String() != "5.13" || x.P.String() != "0.0235" {
		t.Errorf("recall: got %v and %v", s.Recall.Points, x)
	}
	if x := s.Precision.ChiSquare; x.Statistic != 0 || x.P != 1 {
		t.Errorf("precision: got %v", x)
	}
	if x := score.Contrast(nil, nil).Recall.ChiSquare; x.P != 1 {
		t.Errorf("no sentence: got %v", x)
	}
}

func TestSignTest(t *testing.T) {
	// Of the 1,024 ways, 1 + 10 + 45 have at most two on one side.
	for want, p := range map[string]score.PValue{
		"0.1094":  score.SignTest(8, 2),
		"1.0000":  score.SignTest(0, 0),
		"<0.0001": score.SignTest(900, 1200),
	} {
		if p.String() != want {
			t.Errorf("got %v, want %s", p, want)
		}
	}
}
