package convert_test

import (
	"bytes"
	"encoding/xml"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

// roundTrip converts sentences and reads them back. XML must satisfy encoding/xml too.
func roundTrip(t testing.TB, sentences []*corpus.Sentence, opts convert.Options) []*corpus.Sentence {
	t.Helper()
	var b bytes.Buffer
	_, err := convert.Write(&b, sentences, profile.Detect(sentences), opts)
	testenv.Must(t, err)
	if opts.To != "brackets" {
		testenv.Must(t, xml.Unmarshal(b.Bytes(), &struct{}{}))
	}
	f, err := corpus.Read("out", &b)
	testenv.Must(t, err)
	if len(f.Sentences) != len(sentences) {
		t.Fatalf("%s: %d sentences became %d", opts.To, len(sentences), len(f.Sentences))
	}
	return f.Sentences
}

var awkwardWords = []string{
	"a", "é", "(", ":)", "&amp;", "</w>", `"`, "]]>", "<!--", "a_b", "_", "--", "#", "25\u202f000",
}

func randomTree(t *rapid.T, label string, depth int) *corpus.Tree {
	tree := &corpus.Tree{Label: label}
	for range rapid.IntRange(1, 3).Draw(t, "children") {
		child := &corpus.Tree{
			Label: rapid.SampledFrom([]string{"N", "V", "P", "PONCT"}).Draw(t, "tag"),
			Word:  rapid.SampledFrom(awkwardWords).Draw(t, "word"),
		}
		if depth > 0 && rapid.Bool().Draw(t, "phrase") {
			child = randomTree(t, rapid.SampledFrom([]string{"NP", "PP", "VN"}).Draw(t, "label"), depth-1)
			child.Function = rapid.SampledFrom([]string{"", "A_OBJ", "SUJ/OBJ"}).Draw(t, "function")
		}
		tree.Children = append(tree.Children, child)
	}
	return tree
}

func TestRoundTrips(outer *testing.T) {
	rapid.Check(outer, func(t *rapid.T) {
		tree := randomTree(t, "SENT", 3)
		sentences := []*corpus.Sentence{{ID: "a&b", File: &corpus.File{}, Tree: tree}}
		for _, to := range rapid.Permutation([]string{"brackets", "ftb", "tiger"}).Draw(t, "formats") {
			sentences = roundTrip(outer, sentences, convert.Options{To: to})
			if sentences[0].Tree.String() != tree.String() {
				t.Fatalf("%s became, in %s,\n%s", tree, to, sentences[0].Tree)
			}
		}
	})
}

func TestTheSampleKeepsItsFeaturesInXML(t *testing.T) {
	c, err := sample.Corpus()
	testenv.Must(t, err)
	same := func(a, b *corpus.Tree) bool {
		sameFeatures := a.Lemma == b.Lemma && a.Subcat == b.Subcat && a.Morph == b.Morph
		return sameFeatures && a.Label == b.Label && a.Word == b.Word && a.Empty == b.Empty
	}
	sentences := c.Sentences()
	for i, s := range roundTrip(t, sentences, convert.Options{To: "ftb"}) {
		if !slices.EqualFunc(transform.Leaves(s.Tree), transform.Leaves(sentences[i].Tree), same) {
			t.Errorf("%s became %s", sentences[i].Source, s.Source)
		}
	}
}

func TestRealTreebanksKeepTheirWords(t *testing.T) {
	paths := []string{
		"sequoia/dev.mrg", "sequoia-xml", "craft/dev.mrg", "tiger",
		"penn-layouts/masc1.mrg", "penn-layouts/1883.voggur.nar-fic.psd",
	}
	for _, path := range paths {
		c, err := corpus.Open(t.Context(), testenv.Data(t, path))
		testenv.Must(t, err)
		sentences := c.Sentences()
		for _, to := range []string{"brackets", "ftb", "tiger"} {
			for i, s := range roundTrip(t, sentences, convert.Options{To: to}) {
				if got := transform.Forms(s.Tree); !slices.Equal(got, transform.Forms(sentences[i].Tree)) {
					t.Fatalf("%s in %s: %s", sentences[i].ID, to, got)
				}
			}
		}
	}
}

func TestCoNLLU(t *testing.T) {
	f, err := corpus.Read("x.mrg", strings.NewReader("(SENT (NP-SUJ (NPP Zoé)) (VN (V rit)) (PONCT .))"))
	testenv.Must(t, err)
	var out strings.Builder
	losses, err := convert.Write(&out, f.Sentences, profile.Fine(), convert.Options{To: "conllu"})
	testenv.Must(t, err)
	want := "# text = Zoé rit .\n" +
		"1\tZoé\t_\tPROPN\tNPP\t_\t2\tsuj\t_\t_\n" +
		"2\trit\t_\tVERB\tV\t_\t0\troot\t_\t_\n" +
		"3\t.\t_\tPUNCT\tPONCT\t_\t2\tpunct\t_\t_\n\n"
	if !strings.HasSuffix(out.String(), want) {
		t.Errorf("got\n%s", &out)
	}
	if !slices.Equal(losses, []string{"not kept in conllu: phrases (1 of 1 sentences)"}) {
		t.Errorf("got the losses %q", losses)
	}
}
