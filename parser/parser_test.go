package parser_test

import (
	"bytes"
	"cmp"
	"context"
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
	return trainWith(t, parser.TrainOptions{Kind: kind}, sentences)
}

func trainWith(t testing.TB, opts parser.TrainOptions, sentences []*corpus.Sentence) *parser.Model {
	t.Helper()
	m, err := parser.Train(t.Context(), sentences, opts)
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
	const heldOut = 20
	sentences := sampleSentences(t)
	for _, kind := range parser.Kinds() {
		opts := parser.TrainOptions{Kind: kind, Epochs: 1}
		m := trainWith(t, opts, sentences[heldOut:])
		file := saved(t, m)
		if !bytes.Equal(file, saved(t, trainWith(t, opts, sentences[heldOut:]))) {
			t.Errorf("%s: a second training gives another file", kind)
		}
		loaded, err := parser.Load(bytes.NewReader(file))
		testenv.Must(t, err)
		if !bytes.Equal(file, saved(t, loaded)) || loaded.Kind() != kind {
			t.Errorf("%s: loading changes the model", kind)
		}
		for i, s := range sentences[:heldOut+2] {
			words := transform.Forms(s.Tree)
			want := parse(t, m, words...).Tree.String()
			if got := parse(t, loaded, words...).Tree.String(); got != want {
				t.Errorf("%s: %s, and once loaded %s", kind, want, got)
			}
			if loaded.Saw(tokens(words...)) != (i >= heldOut) {
				t.Errorf("%s: Saw is wrong about sentence %d", kind, i)
			}
		}
	}
}

// standsFor reports whether a word of a parse has a token's form, and a public tag that the token allows.
func standsFor(w *corpus.Tree, token parser.Token) bool {
	isPublic := w.Label != "" && !strings.Contains(w.Label, " ")
	return w.Word == token.Word && isPublic && (token.Tag == "" || token.Tag == w.Label)
}

func TestEveryInputGetsItsTokensBack(outer *testing.T) {
	words := []string{
		"le", "chat", "de", "dort", ",", ".", "(", "«", "et", "qui", "Zorglub", "12_000", "東京", "-", "_", "l’", "",
	}
	tags := []string{"", "", "", "", "N", "V", "PONCT", "I", "NC", "NOSUCH"}
	sentences := sampleSentences(outer)
	models := []*parser.Model{
		trainWith(outer, parser.TrainOptions{Kind: parser.SisterHead, ExpandCompounds: true}, sentences),
		sampleNetwork(outer),
		train(outer, parser.PCFG, sentences),
		train(outer, parser.Bigram, sentences),
		train(outer, parser.Model2, open(outer, "testdata/tiny.mrg")),
	}
	token := rapid.Custom(func(t *rapid.T) parser.Token {
		word := rapid.SampledFrom(words).Draw(t, "word")
		return parser.Token{Word: word, Tag: rapid.SampledFrom(tags).Draw(t, "tag")}
	})
	rapid.Check(outer, func(t *rapid.T) {
		in := rapid.SliceOfN(token, 1, 25).Draw(t, "tokens")
		for _, m := range models {
			r, err := m.Parse(outer.Context(), in)
			if err != nil {
				t.Fatal(err)
			}
			if !slices.EqualFunc(r.Tree.Words(), in, standsFor) {
				t.Fatalf("got %s", r.Tree)
			}
		}
	})
}

func TestFallbacksSaySo(t *testing.T) {
	m := train(t, parser.Model2, open(t, "testdata/tiny.mrg"))
	long := slices.Repeat([]string{"Le", "chat", "dort", "."}, 65)
	inPieces := parse(t, m, long...)
	if !slices.Equal(transform.Forms(inPieces.Tree), long) || !strings.Contains(inPieces.Fallback, "limit of 130") {
		t.Errorf("260 words: %q", inPieces.Fallback)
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
	plain := parse(t, m, "C'", "est", "l'", "heure", ".")
	curly := parse(t, m, "C’", "est", "l’", "heure", ".")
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
		m := trainWith(t, opts, sentences)
		got := parse(t, m, words...).Tree.String()
		if !strings.Contains(got, want) || m.RaisesCoordination() == strings.Contains(got, "COORD") {
			t.Errorf("%+v: got %s", opts, got)
		}
	}
}

func TestInvalidOptionsAreRefused(t *testing.T) {
	sentences := open(t, "testdata/tiny.mrg")
	for want, opts := range map[string]parser.TrainOptions{
		"beam":      {Beam: 0.5},
		"rare":      {RareWords: -1},
		"smoothing": {Smoothing: -1},
		"epochs":    {Epochs: -1},
		"kind":      {Kind: "x"},
	} {
		if _, err := parser.Train(t.Context(), sentences, opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v", opts, err)
		}
	}
}

func TestEventsLeadToTheirTrainingSentences(t *testing.T) {
	sentences := sampleSentences(t)[:60]
	options := []parser.TrainOptions{{Kind: parser.PCFG}, {Kind: parser.Bigram}, {Thesis: true, ExpandCompounds: true}}
	for _, opts := range options {
		m := trainWith(t, opts, sentences[1:])
		for _, e := range m.Explain(sentences[0].Tree) {
			most := 0 // the count in the longest context that has the event
			for _, c := range slices.Backward(e.Counts) {
				most = cmp.Or(c.Seen, most)
			}
			shown := 0
			for _, s := range sentences[1:] {
				if !s.Discarded() && m.Shows(s.Tree, e) {
					shown++
				}
			}
			if e.Start >= e.End || e.End > len(sentences[0].Tree.Words()) {
				t.Errorf("%+v: %+v is not about words of the sentence", opts, e)
			}
			if shown > most || (shown == 0) != (most == 0) {
				t.Errorf("%+v: %+v is in %d sentences", opts, e, shown)
			}
		}
		odd, err := corpus.ParseTree("(ZZ (YY (XX a) (N b)) (NP (NP (V c))))")
		testenv.Must(t, err)
		isRuledOut := func(e parser.Event) bool { return e.Factor == 1e-30 }
		if !slices.ContainsFunc(m.Explain(odd), isRuledOut) || m.Shows(odd, parser.Event{}) {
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
