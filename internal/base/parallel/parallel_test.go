package parallel

import (
	"slices"
	"testing"
)

func TestLoopsVisitEachIndexOnce(t *testing.T) {
	team := NewTeam()
	defer team.Close()
	for _, n := range []int{0, 1, 7, 10_001} {
		visits := make([]int, n)
		Each(n, func(i int) { visits[i]++ })
		team.Each(n, func(_, i int) { visits[i] += 10 })
		if i := slices.IndexFunc(visits, func(v int) bool { return v != 11 }); i >= 0 {
			t.Errorf("index %d of %d: %d visits by Each, %d by the team", i, n, visits[i]%10, visits[i]/10)
		}
	}
}
