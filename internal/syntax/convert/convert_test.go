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

// through converts sentences and reads them back. XML must satisfy encoding/xml too.
func through(t testing.TB, sentences []*corpus.Sentence, opts convert.Options) []*corpus.Sentence {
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

func randomTree(t *rapid.T, label string, depth int) *corpus.Tree {
	tree := &corpus.Tree{Label: label}
	for range rapid.IntRange(1, 3).Draw(t, "children") {
		child := &corpus.Tree{
			Label: rapid.SampledFrom([]string{"N", "V", "P", "PONCT"}).Draw(t, "tag"),
			Word:  rapid.SampledFrom([]string{"a", "é", "(", ":)", "&amp;", "</w>", `"`, "]]>", "<!--", "a_b", "_", "--", "#", "25\u202f000"}).Draw(t, "word"),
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
			sentences = through(outer, sentences, convert.Options{To: to})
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
		return a.Label == b.Label && a.Word == b.Word && a.Lemma == b.Lemma && a.Subcat == b.Subcat && a.Morph == b.Morph && a.Empty == b.Empty
	}
	sentences := c.Sentences()
	for i, s := range through(t, sentences, convert.Options{To: "ftb"}) {
		if !slices.EqualFunc(transform.Leaves(s.Tree), transform.Leaves(sentences[i].Tree), same) {
			t.Errorf("%s became %s", sentences[i].Source, s.Source)
		}
	}
}

func TestRealTreebanksKeepTheirWords(t *testing.T) {
	for _, path := range []string{"sequoia/dev.mrg", "sequoia-xml", "craft/dev.mrg", "penn-layouts/masc1.mrg", "penn-layouts/1883.voggur.nar-fic.psd", "tiger"} {
		c, err := corpus.Open(t.Context(), testenv.Data(t, path))
		testenv.Must(t, err)
		sentences := c.Sentences()
		for _, to := range []string{"brackets", "ftb", "tiger"} {
			for i, s := range through(t, sentences, convert.Options{To: to}) {
				if got, want := strings.Join(transform.Forms(s.Tree), " "), strings.Join(transform.Forms(sentences[i].Tree), " "); got != want {
					t.Fatalf("%s in %s: %s", sentences[i].ID, to, got)
				}
			}
		}
	}
}
