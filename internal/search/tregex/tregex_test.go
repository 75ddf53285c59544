package tregex_test

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/search/tregex"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func open(t testing.TB, path string) ([]*corpus.Sentence, *profile.Profile) {
	t.Helper()
	c, err := corpus.Open(t.Context(), path)
	testenv.Must(t, err)
	return c.Sentences(), profile.Detect(c.Sentences())
}

func tree(t testing.TB, brackets string) (*corpus.Tree, *profile.Profile) {
	t.Helper()
	sentences, p := open(t, filepath.Join(testenv.Folder(t, map[string]string{"a.mrg": brackets}), "a.mrg"))
	return sentences[0].Tree, p
}

func found(t *testing.T, root *corpus.Tree, p *profile.Profile, query string) string {
	t.Helper()
	pattern, err := tregex.Parse(query, p)
	if err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	var all []string
	matches, err := pattern.Find(t.Context(), root)
	testenv.Must(t, err)
	for _, m := range matches {
		words := strings.Join(transform.Forms(m.Node), " ")
		if m.Word {
			all = append(all, words)
		} else {
			all = append(all, m.Node.Label+"["+words+"]")
		}
	}
	if matched, _ := pattern.Matches(t.Context(), root); matched != (all != nil) {
		t.Errorf("%s: Matches and Find disagree", query)
	}
	return strings.Join(all, " ")
}

const sentence = `(SENT
	(NP-SUJ (DET l') (NC élu) (PP (P de) (NP (NPP Pau))))
	(VN (V parle))
	(PP-A_OBJ (P à) (NP (NPP Léa))) (PONCT .))`

func TestPatterns(t *testing.T) {
	root, p := tree(t, sentence)
	const subject, de, à = "NP[l' élu de Pau]", "PP[de Pau]", "PP[à Léa]"
	for query, want := range map[string]string{
		"NP < (PP < NP)":        subject,
		"NP<PP":                 subject,
		"NP-SUJ":                subject,
		"NP-OBJ":                "",
		"PP-A-OBJ":              à,
		"N":                     "",
		"/^NP$/":                "NP[Pau] NP[Léa]",
		"@/^NP$/ < DET":         subject,
		"/-A_/":                 à,
		"DET|V":                 "DET[l'] V[parle]",
		"__ > NPP":              "Pau Léa",
		"!NP > PP":              "P[de] P[à]",
		`__ < "."`:              "PONCT[.]",
		"DET < l’":              "DET[l']",
		"/(?i)^É/":              "élu",
		"PP << Pau":             de,
		"NPP >> NP-SUJ":         "NPP[Pau]",
		"PP > SENT":             à,
		"__ <, DET":             subject,
		"NP <- PP":              subject,
		"NP <` PP":              subject,
		"NP <2 NC":              subject,
		"NP <-3 DET":            subject,
		"NP <4 __":              "",
		"__ >3 SENT":            à,
		"__ >-2 SENT":           à,
		"NP <: NPP":             "NP[Pau] NP[Léa]",
		"__ >: VN":              "V[parle]",
		"VN <<: parle":          "VN[parle]",
		"__ >>, NP-SUJ":         "DET[l'] l'",
		"NP <<- Pau":            subject + " NP[Pau]",
		"__ ># NP-SUJ":          "NC[élu]",
		"__ >># SENT":           "VN[parle] V[parle] parle",
		"PP <<# à":              à,
		"PP $ VN":               à,
		"__ $+ VN":              subject,
		"__ $- VN":              à,
		"NP $++ PONCT":          subject,
		"PONCT $-- NP":          "PONCT[.]",
		"VN $ VN":               "",
		"NPP . V":               "NPP[Pau]",
		"PP , parle":            à,
		"P .. V":                "P[de]",
		"P ,, V":                "P[à]",
		"NPP >+(NP|PP) NP-SUJ":  "NPP[Pau]",
		"SENT <+(NP) P":         "",
		"DET .+(NC|P) NPP":      "DET[l']",
		"V ,+(NPP) DET":         "",
		"NP !< PP":              "NP[Pau] NP[Léa]",
		"NP < DET < PP":         subject,
		"NP < DET & < V":        "",
		"PP [> SENT | < X] < P": à,
		"PP > SENT | > NP":      de + " " + à,
		"PP ![> SENT]":          de,
		"(VN < V) | (PP > NP)":  de + " VN[parle]",
		"(PP < P) > NP":         de,
		"SENT < NP|PP=this":     subject + " " + à,
		"NP ?< DET=this":        "DET[l']",
		"SENT << NPP=this << P": "NPP[Pau] NPP[Léa]",
		"NP=a << ~a":            subject,
		"PP=a $ (__ < =a)":      "",
		"P=a > (PP <, =a > NP)": "P[de]",
		"NP == /SUJ/":           subject,
		"V : DET":               "V[parle]",
	} {
		if got := found(t, root, p, query); got != want {
			t.Errorf("%s finds %q, want %q", query, got, want)
		}
	}
}

func TestPennLabels(t *testing.T) {
	root, p := tree(t, `(S (NP-SBJ-1 (PRP$ my) (NN cat)) (VP (VBD fell) (NP (-NONE- *-1))))`)
	for query, want := range map[string]string{
		"NP-SBJ":       "NP[my cat]",
		"PRP$ $+ NN":   "PRP$[my]",
		"VP << -NONE-": "VP[fell]",
		"VBD$NP":       "VBD[fell]",
	} {
		if got := found(t, root, p, query); got != want {
			t.Errorf("%s finds %q, want %q", query, got, want)
		}
	}
}

func TestErrorsPointAtTheSpot(t *testing.T) {
	_, p := tree(t, sentence)
	for _, c := range []struct{ query, caret, message string }{
		{"NP < (PP", "     ^", "not closed"},
		{"NP PP", "   ^", "expected a relation"},
		{"élu <", "     ^", "expected a label"},
		{"NP <<< PP", "   ^", "no relation <<<"},
		{"NP < /(/", "     ^", "missing closing )"},
		{"NP < =x", "      ^", "named x"},
		{"NP < PP)", "       ^", "closes nothing"},
		{"NP <0 N", "   ^", "from 1"},
		{"NP <+ N", "   ^", "pass through"},
		{"", "^", "expected a label"},
	} {
		_, err := tregex.Parse(c.query, p)
		bad, ok := errors.AsType[*tregex.SyntaxError](err)
		if !ok || bad.Pointer(c.query) != c.query+"\n"+c.caret || !strings.Contains(bad.Message, c.message) {
			t.Errorf("%q gives %#v", c.query, err)
		}
	}
}

func TestAnEndlessSearchOfOneTreeCanBeCancelled(t *testing.T) {
	root, p := tree(t, "(SENT"+strings.Repeat(" (NC mot)", 500)+")")
	for _, query := range []string{
		"__=a .. (__=b .. (__=c .. (__=d .. (__ .. =a))))",
		"__=a " + strings.Repeat("[!< =a | !> =a] ", 50) + "< =a",
	} {
		pattern, err := tregex.Parse(query, p)
		testenv.Must(t, err)
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := pattern.Matches(ctx, root); err == nil {
			t.Errorf("Matches answers %s", query)
		}
		if _, err := pattern.Find(ctx, root); err == nil {
			t.Errorf("Find answers %s", query)
		}
	}
}

func FuzzParse(f *testing.F) {
	root, p := tree(f, sentence)
	f.Add(`NP=a [< /^P/ | !$++ "x"] ?<-2 (~a >+(NP) @S|__=this)`)
	f.Fuzz(func(t *testing.T, query string) {
		pattern, err := tregex.Parse(query, p)
		if bad, ok := errors.AsType[*tregex.SyntaxError](err); ok {
			bad.Pointer(query)
			return
		}
		matches, _ := pattern.Find(t.Context(), root)
		matched, _ := pattern.Matches(t.Context(), root)
		if len(matches) > 0 && !matched {
			t.Errorf("%q finds nodes without matching", query)
		}
	})
}

func count(t testing.TB, sentences []*corpus.Sentence, p *profile.Profile, query string) (n int) {
	pattern, err := tregex.Parse(query, p)
	testenv.Must(t, err)
	for _, s := range sentences {
		matches, _ := pattern.Find(t.Context(), s.Tree)
		n += len(matches)
	}
	return n
}

func TestSequoiaAgreesWithTregex(t *testing.T) {
	sentences, p := open(t, testenv.Data(t, "sequoia/train.mrg"))
	if n := count(t, sentences, p, "NP < (PP < NP)"); n != 3921 {
		t.Errorf("%d nodes, want 3921", n)
	}
}

func BenchmarkFind(b *testing.B) {
	sentences, p := open(b, testenv.LargeCorpus(b, 1))
	for _, query := range []string{"NP < (PP < NP)", "/^V/ >> (Ssub !<# VN)", "VN .. (NP << /tion$/)"} {
		b.Run(query, func(b *testing.B) {
			for b.Loop() {
				count(b, sentences, p, query)
			}
		})
	}
}
