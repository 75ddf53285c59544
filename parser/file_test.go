package parser_test

import (
	"bytes"
	"crypto/sha256"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func TestVersion1StillLoads(t *testing.T) {
	for file, kind := range map[string]parser.Kind{
		"v1":        parser.Bigram,
		"v1-pcfg":   parser.PCFG,
		"v1-thesis": parser.BigramVNG,
		"v1-neural": parser.Neural,
	} {
		m, err := parser.Load(strings.NewReader(testenv.Read(t, "testdata/"+file+".model")))
		testenv.Must(t, err)
		r, err := m.Parse(t.Context(), m.Tokenize("La voisine porte une pomme de terre."))
		const want = "(SENT (NP (DET La) (NC voisine)) (VN (V porte)) (NP (DET une) (NC pomme_de_terre)) (PONCT .))"
		if err != nil || transform.WithoutFunctions(r.Tree).String() != want {
			t.Errorf("%s: got %s, %v", file, r.Tree, err)
		}
		if m.Kind() != kind || !m.Saw(tokens("Le", "chat", "dort", ".")) {
			t.Errorf("%s: the kind or the training sentences are lost", file)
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
		file[len(file)-1-int(at)%len(file)] = b
		file[len(file)-1-int(at2)%len(file)] = b2
		if m, err := parser.Load(bytes.NewReader(sealed(file))); err == nil {
			if r := parse(t, m, "Le", "chat", "dort", "."); len(r.Tree.Words()) != 4 {
				t.Errorf("got %s", r.Tree)
			}
		}
	})
}
