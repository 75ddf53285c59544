package tokenize_test

import (
	"strings"
	"testing"
	"unicode"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func french(t testing.TB, sentences [][]string) *tokenize.Tokenizer {
	t.Helper()
	p, err := profile.Load("ftb28")
	testenv.Must(t, err)
	return tokenize.New(p.Tokenizer, tokenize.Learn(p.Tokenizer, sentences))
}

func TestTokenize(t *testing.T) {
	tok := french(t, [][]string{
		strings.Fields("à_partir_de demain , le vice- président mange une pomme_de_terre n° 2"),
		strings.Fields("bien_que ce soit bien que tu saches bien que non"),
	})
	for in, want := range map[string]string{
		"Il dit : « C’est l’heure. »":             "Il dit : « C’ est l’ heure . »",
		"Il dit\u00a0: «\u202fnon\u202f»":         "Il dit : « non »",
		"Va-t-il à Saint-Lô ?":                    "Va -t-il à Saint-Lô ?",
		"Va -t-il à l' école":                     "Va -t-il à l' école",
		"Il boit du thé du Japon.":                "Il boit du thé du Japon .",
		"  deux   espaces\t":                      "deux espaces",
		"Qu'a-t-on dit ? Donne-le-moi…":           "Qu' a -t-on dit ? Donne -le -moi …",
		"un rendez-vous aujourd'hui, celui-là":    "un rendez-vous aujourd'_hui , celui-là",
		"12 000,5 euros (3,5%) en 1990 120 fois":  "12_000,5 euros ( 3,5 % ) en 1990 120 fois",
		"25\u00a0000 à 9h30":                      "25_000 à 9 h 30",
		"M. Untel de l'O.N.U., etc.":              "M. Untel de l' O.N.U. , etc.",
		"A partir du n° 3, la pomme de terre":     "A_partir_du n° 3 , la pomme_de_terre",
		"le vice-roi sait bien que":               "le vice- roi sait bien que",
		"les ami(e)s -LRB- tout_à_l'_heure -RRB-": "les ami(e)s ( tout_à_l'_heure )",
		"voir www.exemple.fr/a?b=1, 'merci'":      "voir www.exemple.fr/a?b=1 , ' merci '",
	} {
		if got := strings.Join(tok.Tokenize(in), " "); got != want {
			t.Errorf("%s\n got %s\nwant %s", in, got, want)
		}
	}
}

func FuzzTokenize(f *testing.F) {
	f.Add("Qu'a-t-il dit à 9h30, M. l’abbé ? -là 12 000…")
	tok := french(f, nil)
	f.Fuzz(func(t *testing.T, in string) {
		for _, token := range tok.Tokenize(in) {
			if token == "" || strings.ContainsFunc(token, unicode.IsSpace) {
				t.Errorf("token %q", token)
			}
		}
	})
}

// spans gives each token by where it starts and ends, spaces not counted.
func spans(tokens []string) map[[2]int]bool {
	set := map[[2]int]bool{}
	at := 0
	for _, token := range tokens {
		n := len(strings.ReplaceAll(tokenize.Unescape(token), "_", ""))
		set[[2]int{at, at + n}] = true
		at += n
	}
	return set
}

func TestTokenF1OnSequoia(t *testing.T) {
	c, err := corpus.Open(t.Context(), testenv.Data(t, "sequoia/train.mrg"))
	testenv.Must(t, err)
	var sentences [][]string
	for _, s := range c.Sentences() {
		var words []string
		for _, w := range s.Tree.Words() {
			words = append(words, w.Word)
		}
		sentences = append(sentences, words)
	}
	tok := french(t, sentences)
	matched, all := 0, 0
	for line := range strings.Lines(testenv.Read(t, testenv.Data(t, "sequoia/dev-tokens.tsv"))) {
		raw, tokens, _ := strings.Cut(line, "\t")
		got, want := spans(tok.Tokenize(raw)), spans(strings.Fields(tokens))
		all += len(got) + len(want)
		for token := range got {
			if want[token] {
				matched++
			}
		}
	}
	f1 := 200 * float64(matched) / float64(all)
	t.Logf("token F1 %.2f", f1)
	if f1 < 97 {
		t.Error("below 97")
	}
}

func TestSentences(t *testing.T) {
	for in, want := range map[string]string{
		"Il dit : « C’est l’heure. »":                    "Il dit : « C’est l’heure. »",
		"« Oui. » Il part ! Pourquoi ? dit-elle.":        "« Oui. »|Il part !|Pourquoi ? dit-elle.",
		"M. Untel et J.-P. Untel (3.5) partent. Déjà…":   "M. Untel et J.-P. Untel (3.5) partent.|Déjà…",
		"Un titre\nUne phrase\ncoupée à\nParis.\n\n \nx": "Un titre|Une phrase coupée à Paris.|x",
	} {
		if got := strings.Join(tokenize.Sentences(strings.Split(in, "\n")), "|"); got != want {
			t.Errorf("%q: got %q", in, got)
		}
	}
}
