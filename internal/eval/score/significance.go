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

// A Difference is the second parser's measure minus the first's.
type Difference struct {
	Points Figure `json:"difference"`
	// P is from the paired randomisation test.
	P PValue `json:"p"`
	// ChiSquare is nil for F1, which is not a proportion.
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
	gap := gaps(a, b)
	p := randomise(first, second)
	return Significance{
		Sentences: len(first),
		Recall:    Difference{Figure(gap[0]), p[0], chiSquare(a.Matched, a.Gold, b.Matched, b.Gold)},
		Precision: Difference{Figure(gap[1]), p[1], chiSquare(a.Matched, a.Test, b.Matched, b.Test)},
		F1:        Difference{Figure(gap[2]), p[2], nil},
	}
}

// gaps returns b minus a in recall, precision and F1.
func gaps(a, b Counts) [3]float64 {
	return [3]float64{b.Recall() - a.Recall(), b.Precision() - a.Precision(), b.F1() - a.F1()}
}

// chiSquare compares two proportions, as Arun (2004, §5.2) does. It takes brackets
// to be independent, which those of one sentence are not. For the table a b / c d:
//
//	χ² = (a+b+c+d) (ad−bc)² / ((a+b) (c+d) (a+c) (b+d))
func chiSquare(hitsA, totalA, hitsB, totalB int) *ChiSquare {
	a, b := float64(hitsA), float64(totalA-hitsA)
	c, d := float64(hitsB), float64(totalB-hitsB)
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
	// With up to this many differing sentences, there are fewer possible sets of swaps
	// than shuffles, so all of them are tried.
	exhaustive = 13
)

// A swap is what exchanging the two parses of a sentence adds to the first parser's
// total, and takes from the second's.
type swap struct{ gold, test, matched int }

// swapsOf lists the swaps of the sentences whose two parses differ in their counts.
func swapsOf(first, second []Counts) (swaps []swap) {
	for i, a := range first {
		b := second[i]
		s := swap{gold: b.Gold - a.Gold, test: b.Test - a.Test, matched: b.Matched - a.Matched}
		if s != (swap{}) {
			swaps = append(swaps, s)
		}
	}
	return swaps
}

// randomise is the paired randomisation test. It swaps the two parses of each sentence
// with probability ½, and returns how often recall, precision and F1 then differ at
// least as much as they really do.
func randomise(first, second []Counts) (p [3]PValue) {
	swaps := swapsOf(first, second)
	random := rand.NewPCG(2004, 2005)
	rounds := shuffles
	extra := 1 // in a sample, the real assignment counts as one more round, so that p is never 0
	nextBits := func(int) uint64 { return random.Uint64() }
	if len(swaps) <= exhaustive {
		rounds = 1 << len(swaps)
		extra = 0
		nextBits = func(round int) uint64 { return uint64(round) }
	}
	totalA, totalB := Sum(first), Sum(second)
	observed := gaps(totalA, totalB)
	var asLarge [3]int
	for round := range rounds {
		var sum swap
		var bits uint64 // one for each of the next 64 swaps: whether to make it
		for i, s := range swaps {
			if i%64 == 0 {
				bits = nextBits(round)
			}
			on := int(bits >> (i % 64) & 1)
			sum.gold += on * s.gold
			sum.test += on * s.test
			sum.matched += on * s.matched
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

// SignTest is the exact two-sided test of wins against losses. With n = wins + losses:
//
//	p = 2 Σ C(n, k) / 2ⁿ, for k from 0 to min(wins, losses)
func SignTest(wins, losses int) PValue {
	n := wins + losses
	tail := 0.0
	for k := range min(wins, losses) + 1 {
		tail += math.Exp(logFactorial(n) - logFactorial(k) - logFactorial(n-k) - float64(n)*math.Ln2)
	}
	return PValue(min(1, 2*tail))
}

func logFactorial(n int) float64 {
	f, _ := math.Lgamma(float64(n + 1))
	return f
}
