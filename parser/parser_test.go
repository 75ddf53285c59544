package parser_test

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
	"github.com/ftbtui/ftbtui/parser"
)

func TestMain(m *testing.M) {
	testenv.SeedProperties()
	os.Exit(m.Run())
}

func open(t testing.TB, path string) []*corpus.Sentence {
	t.Helper()
	c, err := corpus.Open(t.Context(), path)
	testenv.Must(t, err)
	return c.Sentences()
}

func train(t testing.TB, kind parser.Kind, sentences []*corpus.Sentence) *parser.Model {
	t.Helper()
	m, err := parser.Train(t.Context(), sentences, parser.TrainOptions{Kind: kind})
	testenv.Must(t, err)
	return m
}

func sampleSentences(t testing.TB) []*corpus.Sentence {
	t.Helper()
	c, err := sample.Corpus()
	testenv.Must(t, err)
	return c.Sentences()
}

func saved(t testing.TB, m *parser.Model) []byte {
	t.Helper()
	var b bytes.Buffer
	testenv.Must(t, m.Save(&b))
	return b.Bytes()
}

func tokens(words ...string) (list []parser.Token) {
	for _, w := range words {
		list = append(list, parser.Token{Word: w})
	}
	return list
}

func parse(t testing.TB, m *parser.Model, words ...string) parser.Result {
	t.Helper()
	r, err := m.Parse(t.Context(), tokens(words...))
	testenv.Must(t, err)
	return r
}

func TestTrainingIsDeterministicAndSurvivesSaving(t *testing.T) {
	sentences := sampleSentences(t)
	for _, kind := range parser.Kinds() {
		brief := func() *parser.Model {
			m, err := parser.Train(t.Context(), sentences[20:], parser.TrainOptions{Kind: kind, Epochs: 1})
			testenv.Must(t, err)
			return m
		}
		m := brief()
		file := saved(t, m)
		loaded, err := parser.Load(bytes.NewReader(file))
		testenv.Must(t, err)
		if !bytes.Equal(file, saved(t, brief())) || !bytes.Equal(file, saved(t, loaded)) || loaded.Kind() != kind {
			t.Errorf("%s: the files differ", kind)
		}
		for i, s := range sentences[:22] {
			words := transform.Forms(s.Tree)
			if a, b := parse(t, m, words...).Tree.String(), parse(t, loaded, words...).Tree.String(); a != b {
				t.Errorf("%s: %s, and once loaded %s", kind, a, b)
			}
			if loaded.Saw(tokens(words...)) != (i >= 20) {
				t.Errorf("%s: Saw is wrong about sentence %d", kind, i)
			}
		}
	}
}

func TestEveryInputGetsItsTokensBack(outer *testing.T) {
	words := []string{"le", "chat", "de", "dort", ",", ".", "(", "«", "et", "qui", "Zorglub", "12_000", "東京", "-", "_", "l’", ""}
	tags := []string{"", "", "", "", "N", "V", "PONCT", "I", "NC", "NOSUCH"}
	sentences := sampleSentences(outer)
	expanded, err := parser.Train(outer.Context(), sentences, parser.TrainOptions{Kind: parser.SisterHead, ExpandCompounds: true})
	testenv.Must(outer, err)
	models := []*parser.Model{expanded, sampleNetwork(outer), train(outer, parser.PCFG, sentences), train(outer, parser.Bigram, sentences), train(outer, parser.Model2, open(outer, "testdata/tiny.mrg"))}
	token := rapid.Custom(func(t *rapid.T) parser.Token {
		return parser.Token{Word: rapid.SampledFrom(words).Draw(t, "word"), Tag: rapid.SampledFrom(tags).Draw(t, "tag")}
	})
	rapid.Check(outer, func(t *rapid.T) {
		in := rapid.SliceOfN(token, 1, 25).Draw(t, "tokens")
		for _, m := range models {
			r, err := m.Parse(outer.Context(), in)
			if err != nil {
				t.Fatal(err)
			}
			if !slices.EqualFunc(r.Tree.Words(), in, func(w *corpus.Tree, tok parser.Token) bool {
				return w.Word == tok.Word && w.Label != "" && !strings.Contains(w.Label, " ") && (tok.Tag == "" || tok.Tag == w.Label)
			}) {
				t.Fatalf("got %s", r.Tree)
			}
		}
	})
}

func TestFallbacksSaySo(t *testing.T) {
	m := train(t, parser.Model2, open(t, "testdata/tiny.mrg"))
	long := slices.Repeat([]string{"Le", "chat", "dort", "."}, 65)
	if r := parse(t, m, long...); !slices.Equal(transform.Forms(r.Tree), long) || !strings.Contains(r.Fallback, "limit of 130") {
		t.Errorf("260 words: %q", r.Fallback)
	}
	if r := parse(t, m, long[:4]...); r.Fallback != "" {
		t.Errorf("a plain sentence: %q", r.Fallback)
	}
	r, err := m.Parse(t.Context(), []parser.Token{{Word: ".", Tag: "PONCT"}})
	if err != nil || r.Tree.String() != "(SENT (PONCT .))" || !strings.Contains(r.Fallback, "fragments") {
		t.Errorf("a full stop: %+v, %v", r, err)
	}
}

func TestApostrophesAreOneToTheLexicon(t *testing.T) {
	m := train(t, parser.Model2, sampleSentences(t))
	plain, curly := parse(t, m, "C'", "est", "l'", "heure", "."), parse(t, m, "C’", "est", "l’", "heure", ".")
	if got := strings.ReplaceAll(curly.Tree.String(), "’", "'"); got != plain.Tree.String() {
		t.Errorf("%s and %s", plain.Tree, curly.Tree)
	}
}

func TestUnseenMarksArePunctuation(t *testing.T) {
	m := train(t, parser.Bigram, sampleSentences(t))
	for _, w := range parse(t, m, "“", "Il", "part", "…", "demain", "—", "ou", "jamais", "‽", "”").Tree.Words() {
		if (w.Label == "PONCT") != strings.ContainsAny(w.Word, "“…—‽”") {
			t.Errorf("%s is tagged %s", w.Word, w.Label)
		}
	}
}

func TestOptions(t *testing.T) {
	sentences := sampleSentences(t)
	words := strings.Fields("Le maire et le préfet parlent à_propos_de la pomme_de_terre .")
	for want, opts := range map[string]parser.TrainOptions{
		"(COORD (C et)":      {BaseNPs: parser.On},
		"(COORD (C et) (NP":  {Thesis: true, RaiseCoordination: parser.Off},
		") (C et) (NP":       {Thesis: true},
		"(N pomme_de_terre)": {ExpandCompounds: true},
	} {
		m, err := parser.Train(t.Context(), sentences, opts)
		testenv.Must(t, err)
		if got := parse(t, m, words...).Tree.String(); !strings.Contains(got, want) || m.RaisesCoordination() == strings.Contains(got, "COORD") {
			t.Errorf("%+v: got %s", opts, got)
		}
	}
	for want, opts := range map[string]parser.TrainOptions{"beam": {Beam: 0.5}, "rare": {RareWords: -1}, "smoothing": {Smoothing: -1}, "kind": {Kind: "x"}} {
		if _, err := parser.Train(t.Context(), sentences, opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v", opts, err)
		}
	}
}

func TestEventsLeadToTheirTrainingSentences(t *testing.T) {
	sentences := sampleSentences(t)[:60]
	for _, opts := range []parser.TrainOptions{{Kind: parser.PCFG}, {Kind: parser.Bigram}, {Thesis: true, ExpandCompounds: true}} {
		m, err := parser.Train(t.Context(), sentences[1:], opts)
		testenv.Must(t, err)
		for _, e := range m.Explain(sentences[0].Tree) {
			most, shown := 0, 0
			for _, c := range slices.Backward(e.Counts) {
				most = cmp.Or(c.Seen, most)
			}
			for _, s := range sentences[1:] {
				if !s.Discarded() && m.Shows(s.Tree, e) {
					shown++
				}
			}
			if shown > most || (shown == 0) != (most == 0) || e.Start >= e.End || e.End > len(sentences[0].Tree.Words()) {
				t.Errorf("%+v: %+v is in %d sentences", opts, e, shown)
			}
		}
		odd, err := corpus.ParseTree("(ZZ (YY (XX a) (N b)) (NP (NP (V c))))")
		testenv.Must(t, err)
		if !slices.ContainsFunc(m.Explain(odd), func(e parser.Event) bool { return e.Factor == 1e-30 }) || m.Shows(odd, parser.Event{}) {
			t.Errorf("%+v allows unknown labels", opts)
		}
	}
}

func TestCancellation(t *testing.T) {
	sentences := open(t, "testdata/tiny.mrg")
	m := train(t, parser.Model2, sentences)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, parsing := m.Parse(ctx, tokens("Le", "chat"))
	_, training := parser.Train(ctx, sentences, parser.TrainOptions{})
	if !errors.Is(parsing, context.Canceled) || !errors.Is(training, context.Canceled) {
		t.Errorf("got %v and %v", parsing, training)
	}
}

func TestVersion1StillLoads(t *testing.T) {
	for file, kind := range map[string]parser.Kind{"v1": parser.Bigram, "v1-pcfg": parser.PCFG, "v1-thesis": parser.BigramVNG, "v1-neural": parser.Neural} {
		m, err := parser.Load(strings.NewReader(testenv.Read(t, "testdata/"+file+".model")))
		testenv.Must(t, err)
		r, err := m.Parse(t.Context(), m.Tokenize("La voisine porte une pomme de terre."))
		const want = "(SENT (NP (DET La) (NC voisine)) (VN (V porte)) (NP (DET une) (NC pomme_de_terre)) (PONCT .))"
		if err != nil || transform.WithoutFunctions(r.Tree).String() != want || m.Kind() != kind || !m.Saw(tokens("Le", "chat", "dort", ".")) {
			t.Errorf("%s: got %s, %v", file, r.Tree, err)
		}
	}
}

// sealed gives a changed file the checksum that lets the rest of Load see it.
func sealed(file []byte) []byte {
	body := file[:max(0, len(file)-sha256.Size)]
	sum := sha256.Sum256(body)
	return slices.Concat(body, sum[:])
}

func TestLoadRefusals(t *testing.T) {
	good := []byte(testenv.Read(t, "testdata/v1.model"))
	with := func(at int, b byte) []byte { return slices.Concat(good[:at], []byte{b}, good[at+1:]) }
	for want, files := range map[string][][]byte{
		"not a model file":     {nil, []byte("( (SENT (NC chat)))")},
		"checksum":             {good[:len(good)/2], good[:14], with(len(good)/2, ^good[len(good)/2])},
		"needs a newer ftbtui": {sealed(with(len("ftbtui model\n"), 99))},
		"content is not valid": {sealed(good[:len(good)-40])},
	} {
		for _, file := range files {
			if _, err := parser.Load(bytes.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}

func FuzzLoad(f *testing.F) {
	var good []string
	for _, name := range []string{"v1", "v1-pcfg", "v1-thesis", "v1-neural"} {
		good = append(good, testenv.Read(f, "testdata/"+name+".model"))
	}
	f.Add(uint8(0), uint16(40), byte(3), uint16(700), byte(1))
	f.Fuzz(func(t *testing.T, which uint8, at uint16, b byte, at2 uint16, b2 byte) {
		file := []byte(good[int(which)%len(good)])
		file[len(file)-1-int(at)%len(file)], file[len(file)-1-int(at2)%len(file)] = b, b2
		if m, err := parser.Load(bytes.NewReader(sealed(file))); err == nil {
			if r := parse(t, m, "Le", "chat", "dort", "."); len(r.Tree.Words()) != 4 {
				t.Errorf("got %s", r.Tree)
			}
		}
	})
}
