package corpus_test

import (
	"bytes"
	"compress/gzip"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func encode(t testing.TB, e encoding.Encoding, s string) string {
	t.Helper()
	out, err := e.NewEncoder().String(s)
	testenv.Must(t, err)
	return out
}

func gzipped(t testing.TB, s string) string {
	t.Helper()
	var b bytes.Buffer
	z, err := gzip.NewWriterLevel(&b, gzip.BestCompression)
	testenv.Must(t, err)
	_, err = z.Write([]byte(s))
	testenv.Must(t, err)
	testenv.Must(t, z.Close())
	return b.String()
}

func TestEncodings(t *testing.T) {
	const body = "\n<text>\n<SENT>\n<w cat=\"N\">cœur</w><w cat=\"A\">âgé</w>\n</SENT>\n</text>\n"
	declare := func(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` + body }
	const brackets = "(SENT (N cœur)\n (A âgé))\n"
	for _, plain := range []string{declare("UTF-8"), declare("ISO-8859-1"), declare("UTF-16"), body, brackets} {
		for name, in := range map[string]string{
			"UTF-8":        plain,
			"UTF-8 BOM":    "\ufeff" + plain,
			"UTF-16LE BOM": encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), plain),
			"UTF-16BE":     encode(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), plain),
			"Windows-1252": encode(t, charmap.Windows1252, plain),
			"Latin-9":      encode(t, charmap.ISO8859_15, plain),
			"CRLF":         strings.ReplaceAll(plain, "\n", "\r\n"),
			"decomposed":   norm.NFD.String(plain),
			"title":        "Corpus annoté\n" + plain,
			"gzip":         gzipped(t, plain),
		} {
			f := read(t, in)
			if got := describe(f); got != "(SENT (N cœur) (A âgé))" || written(t, f, nil) != in {
				t.Errorf("%s of %.45q: %s", name, plain, got)
			}
			tree := f.Sentences[0].Tree.Clone()
			tree.Children[1].Word = "ému"
			s, err := f.Sentences[0].WithTree(tree)
			testenv.Must(t, err)
			corrected := written(t, f, replacing(f.Sentences[0], s))
			if got := describe(read(t, corrected)); got != "(SENT (N cœur) (A ému))" {
				t.Errorf("%s of %.45q, corrected: %s", name, plain, got)
			}
		}
	}
}

func TestMixedEncodings(t *testing.T) {
	got := describe(read(t, "(SENT (NC été))\n(SENT (NC \xe9t\xe9))"))
	if want := "(SENT (NC été))\n(SENT (NC été)) bad-character@2"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestRefusals(t *testing.T) {
	const tree = "(SENT (NC été))\n"
	for name, c := range map[string]struct{ in, want string }{
		"empty":     {"", "t.x: not a treebank: it is empty"},
		"prose":     {"Il dort (enfin).", "t.x: not a treebank: it is not FTB XML, TIGER-XML or bracketed trees"},
		"binary":    {"\x89PNG\x00\x00\x01", "binary"},
		"Macintosh": {"\n" + encode(t, charmap.Macintosh, tree), "t.x:2: byte 0x8E"},
		"cut UTF-16": {
			encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), tree) + "x",
			"t.x:2: the text is cut short",
		},
		"cut gzip":  {gzipped(t, tree)[:30], "damaged gzip data"},
		"gzip bomb": {gzipped(t, tree+strings.Repeat(" ", 20<<20)), "limit of 250 times"},
		"deep": {
			tree + strings.Repeat("(NP ", 100_000),
			"t.x:2: the sentence is nested deeper than the limit of 500",
		},
		"deep XML": {"<SENT>" + strings.Repeat("<NP>", 100_000), "nested deeper than the limit of 500"},
		"long":     {"(SENT" + strings.Repeat(" (NC a)", 10_001) + ")", "limit of 10000 words"},
	} {
		_, err := corpus.Read("t.x", strings.NewReader(c.in))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

func TestOpenFolders(t *testing.T) {
	const tree = "( (SENT (NC a)))\n"
	dir := testenv.Folder(t, map[string]string{
		"a/x.cat.mrg":  tree,
		"a/x.cat.mrg~": tree,
		"a/.git/y":     tree,
		"a/empty":      "",
		"a/README.md":  "# Corpus\n\nTrees look like this one, and\nthere is one of them on each line:\n\n" + tree,
		"b/x.cat.mrg":  tree + tree,
		"b/y.xml":      `<text><SENT nb="7"><w cat="N">a</w></SENT><SENT nb="7"><w cat="N">b</w></SENT></text>`,
	})
	paths := []string{filepath.Join(dir, "a"), filepath.Join(dir, "b"), filepath.Join(dir, "b", "y.xml")}
	c, err := corpus.Open(t.Context(), paths...)
	testenv.Must(t, err)
	var got []string
	for _, s := range c.Sentences() {
		got = append(got, s.File.Name+" "+s.ID)
	}
	want := []string{"a/x.cat.mrg x-1", "b/x.cat.mrg x-1~2", "b/x.cat.mrg x-2", "y.xml y-7", "y.xml y-7~2"}
	if !slices.Equal(got, want) || len(c.Skipped) != 2 {
		t.Errorf("got %q, skipped %q", got, c.Skipped)
	}
	for _, path := range []string{"a/empty", "missing"} {
		_, err := corpus.Open(t.Context(), filepath.Join(dir, path))
		if err == nil || !strings.Contains(err.Error(), filepath.Base(path)) {
			t.Errorf("%s: got %v", path, err)
		}
	}
}
