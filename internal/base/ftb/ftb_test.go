package ftb_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/ftb"
)

func TestValidMorph(t *testing.T) {
	for _, test := range []struct {
		cat, morph string
		want       bool
	}{
		{"V", "P3s", true},
		{"V", "Kfp", true},
		{"V", "W", true},
		{"V", "K3s", false},
		{"V", "fs", false},
		{"D", "1fsp", true},
		{"N", "sf", false},
		{"P", "", true},
		{"P", "ms", false},
	} {
		if got := ftb.ValidMorph(test.cat, test.morph); got != test.want {
			t.Errorf("ValidMorph(%q, %q) = %v", test.cat, test.morph, got)
		}
	}
}

func TestValidSubcat(t *testing.T) {
	if !ftb.ValidSubcat("N", "card") || !ftb.ValidSubcat("N", "") || ftb.ValidSubcat("N", "def") {
		t.Error("a noun may be cardinal or have no subcategory, and may not be definite")
	}
}

func TestAFineTagComesBackFromItsFeatures(t *testing.T) {
	for _, tag := range strings.Fields("NC NPP ADJ ADJWH DET PROREL CLS CLO CLR CC CS V VINF VPP VS P") {
		subcat, morph := ftb.Implied(tag)
		if got := ftb.Fine(ftb.Coarse(tag), subcat, morph); got != tag {
			t.Errorf("%s came back as %s", tag, got)
		}
	}
}

func TestContractions(t *testing.T) {
	for _, test := range []struct {
		form                 string
		article, preposition bool
	}{
		{"Du", true, true},
		{"jusqu'au", true, true},
		{"à_partir_des", true, true},
		{"auxquelles", false, true},
		{"perdu", false, false},
	} {
		if got := ftb.HoldsArticle(test.form); got != test.article {
			t.Errorf("HoldsArticle(%q) = %v", test.form, got)
		}
		if got := ftb.HoldsPreposition(test.form); got != test.preposition {
			t.Errorf("HoldsPreposition(%q) = %v", test.form, got)
		}
	}
}

func TestSummaries(t *testing.T) {
	got := []string{ftb.EE("V", "", "P3p"), ftb.EE("P", "", ""), ftb.EI("N", "C", "fs"), ftb.EI("D", "def", "fs")}
	if want := []string{"V--P3p", "P", "NCfs", "Dfs"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
