package score

import (
	"math"
	"math/rand/v2"
	"strconv"
)

// A PValue is the probability of so large a difference, either way, between two
// parsers that are equally good.
type PValue float64

func (p PValue) String() string {
	if p < 0.0001 {
		return "<0.0001"
	}
	return strconv.FormatFloat(float64(p), 'f', 4, 64)
}

// MarshalJSON writes four significant digits.
func (p PValue) MarshalJSON() ([]byte, error) {
	return strconv.AppendFloat(nil, float64(p), 'g', 4, 64), nil
}

// A Difference is the second parser's measure less the first's.
type Difference struct {
	Points Figure `json:"difference"`
	// P is from the paired randomisation test.
	P PValue `json:"p"`
	// ChiSquare is nil for F1, which is no proportion.
	ChiSquare *ChiSquare `json:"chi_square,omitempty"`
}

// A ChiSquare is Pearson's test on a 2×2 table, without continuity correction.
type ChiSquare struct {
	Statistic Figure `json:"statistic"`
	P         PValue `json:"p"`
}

// Significance says whether two parsers differ by more than chance.
type Significance struct {
	Sentences int        `json:"sentences"`
	Recall    Difference `json:"recall"`
	Precision Difference `json:"precision"`
	F1        Difference `json:"f1"`
}

// Contrast tests two parsers' counts on the same sentences, in the same order.
// The same counts always give the same result.
func Contrast(first, second []Counts) Significance {
	a, b := Sum(first), Sum(second)
	gap, p := gaps(a, b), randomise(first, second)
	return Significance{
		Sentences: len(first),
		Recall:    Difference{Figure(gap[0]), p[0], chiSquare(a.Matched, a.Gold, b.Matched, b.Gold)},
		Precision: Difference{Figure(gap[1]), p[1], chiSquare(a.Matched, a.Test, b.Matched, b.Test)},
		F1:        Difference{Figure(gap[2]), p[2], nil},
	}
}

func gaps(a, b Counts) [3]float64 {
	return [3]float64{b.Recall() - a.Recall(), b.Precision() - a.Precision(), b.F1() - a.F1()}
}

// chiSquare compares two proportions, as Arun (2004, §5.2) does. It takes brackets
// to be independent, which those of one sentence are not.
func chiSquare(hitsA, totalA, hitsB, totalB int) *ChiSquare {
	a, b, c, d := float64(hitsA), float64(totalA-hitsA), float64(hitsB), float64(totalB-hitsB)
	margins := (a + b) * (c + d) * (a + c) * (b + d)
	if margins == 0 {
		return &ChiSquare{P: 1}
	}
	cross := a*d - b*c
	x := (a + b + c + d) * cross * cross / margins
	return &ChiSquare{Figure(x), PValue(math.Erfc(math.Sqrt(x / 2)))} // one degree of freedom
}

const (
	// shuffles puts the standard error of a p near 0.05 at 0.002.
	shuffles = 10_000
	// Up to this many differing sentences, trying every exchange takes fewer rounds.
	exhaustive = 13
)

// randomise exchanges the two parses of each sentence with probability ½, and
// counts how often each measure then differs as much as it really does.
func randomise(first, second []Counts) (p [3]PValue) {
	type move struct{ gold, test, matched int }
	var moves []move // what an exchange adds to the first total, and takes from the second
	for i, a := range first {
		if m := (move{second[i].Gold - a.Gold, second[i].Test - a.Test, second[i].Matched - a.Matched}); m != (move{}) {
			moves = append(moves, m)
		}
	}
	random := rand.NewPCG(2004, 2005)
	// In a sample, the real assignment counts as one more round, so that p is never 0.
	rounds, extra, draw := shuffles, 1, func(int) uint64 { return random.Uint64() }
	if len(moves) <= exhaustive {
		rounds, extra, draw = 1<<len(moves), 0, func(round int) uint64 { return uint64(round) }
	}
	totalA, totalB := Sum(first), Sum(second)
	observed := gaps(totalA, totalB)
	var asLarge [3]int
	for round := range rounds {
		var sum move
		var bits uint64
		for i, m := range moves {
			if i%64 == 0 {
				bits = draw(round)
			}
			on := int(bits >> (i % 64) & 1)
			sum = move{sum.gold + on*m.gold, sum.test + on*m.test, sum.matched + on*m.matched}
		}
		a, b := totalA, totalB
		a.Add(Counts{Gold: sum.gold, Test: sum.test, Matched: sum.matched})
		b.Add(Counts{Gold: -sum.gold, Test: -sum.test, Matched: -sum.matched})
		for k, gap := range gaps(a, b) {
			asLarge[k] += one(math.Abs(gap) >= math.Abs(observed[k])-1e-9) // a tie must survive rounding
		}
	}
	for k, n := range asLarge {
		p[k] = PValue(n+extra) / PValue(rounds+extra)
	}
	return p
}

// SignTest is the exact two-sided test of so many wins against so many losses.
func SignTest(wins, losses int) PValue {
	n, tail := wins+losses, 0.0
	logFactorial := func(n int) float64 { f, _ := math.Lgamma(float64(n + 1)); return f }
	for k := range min(wins, losses) + 1 {
		tail += math.Exp(logFactorial(n) - logFactorial(k) - logFactorial(n-k) - float64(n)*math.Ln2)
	}
	return PValue(min(1, 2*tail))
}
