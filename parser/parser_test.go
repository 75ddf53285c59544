package parser_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/internal/sample"
	"github.com/ftbtui/ftbtui/internal/score"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/transform"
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
		m := train(t, kind, sentences[20:])
		file := saved(t, m)
		loaded, err := parser.Load(bytes.NewReader(file))
		testenv.Must(t, err)
		if !bytes.Equal(file, saved(t, train(t, kind, sentences[20:]))) || !bytes.Equal(file, saved(t, loaded)) || loaded.Kind() != kind {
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
	models := []*parser.Model{train(outer, parser.Bigram, sampleSentences(outer)), train(outer, parser.Model2, open(outer, "testdata/tiny.mrg"))}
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
	m, err := parser.Load(strings.NewReader(testenv.Read(t, "testdata/v1.model")))
	testenv.Must(t, err)
	r, err := m.Parse(t.Context(), m.Tokenize("La voisine porte une pomme de terre."))
	const want = "(SENT (NP (DET La) (NC voisine)) (VN (V porte)) (NP (DET une) (NC pomme_de_terre)) (PONCT .))"
	if err != nil || r.Tree.String() != want || m.Kind() != parser.Bigram || !m.Saw(tokens("Le", "chat", "dort", ".")) {
		t.Errorf("got %s, %v", r.Tree, err)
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
	good := []byte(testenv.Read(f, "testdata/v1.model"))
	f.Add(uint16(40), byte(3), uint16(700), byte(1))
	f.Fuzz(func(t *testing.T, at uint16, b byte, at2 uint16, b2 byte) {
		file := slices.Clone(good)
		file[len(file)-1-int(at)%len(file)], file[len(file)-1-int(at2)%len(file)] = b, b2
		if m, err := parser.Load(bytes.NewReader(sealed(file))); err == nil {
			if r := parse(t, m, "Le", "chat", "dort", "."); len(r.Tree.Words()) != 4 {
				t.Errorf("got %s", r.Tree)
			}
		}
	})
}

func TestAccuracyOnSequoia(t *testing.T) {
	training, dev := open(t, testenv.Data(t, "sequoia/train.mrg")), open(t, testenv.Data(t, "sequoia/dev.mrg"))
	scheme := profile.Detect(dev)
	for kind, least := range map[parser.Kind]float64{parser.Model2: 80, parser.Bigram: 80.5} {
		m, total := train(t, kind, training), score.Counts{}
		for _, s := range dev {
			total.Add(score.Compare(s.Tree, parse(t, m, transform.Forms(s.Tree)...).Tree, scheme).Counts)
		}
		if t.Logf("%s: F1 %.2f", kind, total.F1()); total.F1() < least {
			t.Errorf("%s is below %v", kind, least)
		}
	}
}

func BenchmarkSequoia(b *testing.B) {
	training, dev := open(b, testenv.Data(b, "sequoia/train.mrg")), open(b, testenv.Data(b, "sequoia/dev.mrg"))
	for _, kind := range parser.Kinds() {
		m := train(b, kind, training)
		b.Run(string(kind)+"/train", func(b *testing.B) {
			for b.Loop() {
				train(b, kind, training)
			}
		})
		b.Run(string(kind)+"/load", func(b *testing.B) {
			for file := saved(b, m); b.Loop(); {
				_, err := parser.Load(bytes.NewReader(file))
				testenv.Must(b, err)
			}
		})
		b.Run(string(kind)+"/parse", func(b *testing.B) {
			for b.Loop() {
				for _, s := range dev {
					parse(b, m, transform.Forms(s.Tree)...)
				}
			}
			b.ReportMetric(float64(b.N*len(dev))/b.Elapsed().Seconds(), "sentences/s")
		})
	}
}
