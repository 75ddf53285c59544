package usage_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

const treebank = `
(SENT (NP-SUJ (DET la) (NC porte)) (VN (V grince)) (ADV lentement))
(SENT (VN (CLS il) (V porte)) (NP-OBJ (DET la) (NC table)) (ADV vivement))
(SENT (VN (CLS il) (V voit)) (NP-OBJ (NPP Zoé)))
`

func count(t *testing.T, source string) *usage.Usage {
	t.Helper()
	f, err := corpus.Read("test", strings.NewReader(source))
	testenv.Must(t, err)
	return usage.Count(f.Sentences)
}

func TestLikeliestBacksOffToSpelling(t *testing.T) {
	u := count(t, treebank)
	for word, want := range map[string]string{"La": "DET", "doucement": "ADV", "Chloé": "NPP"} {
		if got := u.Likeliest(u.Tags(), word); got != want {
			t.Errorf("%s: got %s, want %s", word, got, want)
		}
	}
}

func TestRankUsesTheNeighbours(t *testing.T) {
	u := count(t, treebank)
	for before, want := range map[string]string{"DET": "NC", "CLS": "V"} {
		if got := u.Rank(u.Tags(), before, "porte", "ADV")[0]; got != want {
			t.Errorf("after %s: got %s, want %s", before, got, want)
		}
	}
}

func TestPhrasesAndFunctionsAreRanked(t *testing.T) {
	u := count(t, treebank)
	if got := u.RankPhrases(u.Phrases(), []*corpus.Tree{{Label: "V"}})[0]; got != "VN" {
		t.Errorf("over a verb: got %s", got)
	}
	if got := u.Functions("NP", []string{"ATS", "SUJ"}); !slices.Equal(got, []string{"OBJ", "SUJ", "ATS"}) {
		t.Errorf("the functions of an NP: got %v", got)
	}
}

func TestFeatures(t *testing.T) {
	u := count(t, `<text>
<SENT nb="1"><w cat="N" lemma="cheval" subcat="def" mph="mp">chevaux</w></SENT>
<SENT nb="2"><w cat="V">rit</w><w>faute</w></SENT>
</text>`)
	if n, f := u.Seen("Chevaux", "N"); n != 1 || f != (usage.Features{Lemma: "cheval", Morph: "mp"}) {
		t.Errorf("got %d and %+v, want the features without the invalid subcategory", n, f)
	}
	if got := u.Form(&corpus.Tree{Label: "N", Lemma: "cheval", Morph: "mp"}); got != "chevaux" {
		t.Errorf("got the form %q", got)
	}
	if u.Knows("rit") {
		t.Error("a discarded sentence was counted")
	}
}
