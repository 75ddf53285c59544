package text_test

import (
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

func TestForms(t *testing.T) {
	for _, c := range []struct{ name, got, want string }{
		{"an escape sequence", text.Printable("a\x1b[2J"), "a␛[2J"},
		{"a direction override", text.Printable("a\u202eb"), "a\ufffdb"},
		{"a combining accent", text.Clean("e\u0301"), "é"},
		{"a curly apostrophe", text.Plain("l’eau"), "l'eau"},
		{"a compound", text.Key("c’_est_-_à_-_dire"), "c'est-à-dire"},
		{"case and accents", text.Fold("Œuvre Été"), "oeuvre ete"},
		{"parts of words", text.Searchable("Saint-Lô", "l’eau"), " saint lo l' eau"},
		{"a shape", text.Shape("Saint-Lô"), "Aa-Aa"},
		{"a no-break space", strings.Join(text.Fields("1\u00a0000 km"), "|"), "1\u00a0000|km"},
		{"XML", text.EscapeXML(`<"&">`), "&lt;&quot;&amp;&quot;&gt;"},
		{"a singular", text.Count(1, "word"), "1 word"},
		{"a plural", text.Count(0, "word"), "0 words"},
		{"a long word", text.Quote(strings.Repeat("é", 49)), "« " + strings.Repeat("é", 47) + "… »"},
		{"a long phrase", text.QuoteWords(letters("abcdefg")), "« a b c … f g »"},
		{"a typo", text.Suggest("trian", []string{"parse", "train"}), "; did you mean train?"},
		{"no typo", text.Suggest("xyzzy", []string{"parse", "train"}), ""},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, c.got, c.want)
		}
	}
}

func TestIsMark(t *testing.T) {
	for word, want := range map[string]bool{"...": true, "«": true, "%": false, "a.": false, "": false} {
		if got := text.IsPunctuation(word); got != want {
			t.Errorf("%q: got %t", word, got)
		}
	}
}

func TestDistance(t *testing.T) {
	const limit = 2
	for typo, want := range map[string]int{"élève": 0, "éléve": 1, "élvèe": 1, "élè": 2, "maître": limit + 1} {
		if got := text.Distance(typo, "élève", limit); got != want {
			t.Errorf("%s: got %d, want %d", typo, got, want)
		}
	}
}

// A sentence's fold depends on its hash, so the function must never change.
func TestHashIsFNV1a(t *testing.T) {
	if got := text.Hash("a"); got != 0xaf63dc4c8601ec8c {
		t.Errorf("got %#x", got)
	}
}
