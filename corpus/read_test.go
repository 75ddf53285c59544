package corpus_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestReadBrackets(t *testing.T) {
	const a = "(SENT (NP (NC a)))"
	const b = "(SENT (VN (V b)))"
	sixTrees := strings.Repeat("(S (N b))\n", 6)
	for name, c := range map[string]struct{ in, want string }{
		"wrappers": {
			"( " + a + ")\n(ROOT " + b + ")\n(TOP " + a + ")\n" + b,
			a + "\n" + b + "\n" + a + "\n" + b,
		},
		"two on a line":   {"(" + a + ") (" + b + ")", a + "\n" + b},
		"in the margin":   {"(S\n(NP\n(N a))\n(VP\n(V b)))\n(S\n(N c))", "(S (NP (N a)) (VP (V b)))\n(S (N c))"},
		"wrapper alone":   {"(\n" + a + "\n)\n(\n" + b + "\n)", a + "\n" + b},
		"comments":        {"# one (1\n" + a + " # two)\n/*\n(x (y z))\n*/\n" + b, a + "\n" + b},
		"title":           {"Corpus (v2)\n\n" + a, a},
		"id before":       {"s1\t( " + a + ")\ns2\t( " + b + ")", a + "\n" + b},
		"CR":              {a + "\r(SENT (NC b) c)\r", a + "\n(SENT (NC b) ( c)) missing-tag@2"},
		"unescaped":       {"(SENT (PONCT () (NC a) (PONCT )))", "(SENT (PONCT -LRB-) (NC a) (PONCT -RRB-))"},
		"bare word":       {"(SENT (NP Luc) dort)", "(SENT (NP Luc) ( dort)) missing-tag@1"},
		"no word":         {"(SENT (NP (DET le) (NC )))", "(SENT (NP (DET le) (NC))) missing-word@1"},
		"two words":       {"(SENT (NP (NC a b)))", "(SENT (NP (NC a_b))) floating-text@1"},
		"failed parse":    {a + "\n(())\n" + b, a + "\n() empty-sentence@2\n" + b},
		"closing missing": {"( (SENT (NP (NC a)))\n( " + b + ")", a + " malformed@1\n" + b},
		"word not closed": {
			"(SENT (NP (DET le (NC a)) (V b))\n" + b,
			"(SENT (NP (DET le) (NC a)) (V b)) malformed@1\n" + b,
		},
		"closing extra": {"( " + a + "))\n( " + b + ")", a + " malformed@1\n" + b},
		"closed early":  {"(SENT (NP (NC a))) (V b))\n" + b, "(SENT (NP (NC a)) (V b)) malformed@1\n" + b},
		"faults cancel": {
			"(S (N a)\n" + sixTrees + "(S (N h)))",
			"(S (N a)) malformed@1\n" + sixTrees + "(S (N h)) malformed@8",
		},
		"damage in a line": {"( (SENT (NC a)) ( " + b + ")", "(SENT (NC a)) malformed@1\n" + b},
		"layout shows end": {
			"( (S (NP (N a)\n     (VP (V b))))\n( (S (N c)))",
			"(S (NP (N a)) (VP (V b))) malformed@1\n(S (N c))",
		},
		"first one missing": {
			a + "\nSENT (NC a) (NC b))\n" + b,
			a + "\n(ROOT ( SENT) (NC a) (NC b)) malformed@2 missing-tag@2\n" + b,
		},
		"control character": {"(SENT (NC a\x1b[2J))", "(SENT (NC a␛[2J)) bad-character@1"},
	} {
		t.Run(name, func(t *testing.T) {
			f := read(t, c.in)
			if got := describe(f); got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
			if got := written(t, f, nil); got != c.in {
				t.Errorf("written back as %q", got)
			}
		})
	}
}

func TestReadXML(t *testing.T) {
	// A sound sentence follows each case, and must be unharmed.
	const next = "\n" + `<SENT nb="2"><w cat="I">oh</w></SENT>` + "\n</text>"
	const nextTree = "\n(SENT (I oh))"
	for name, c := range map[string]struct{ in, want string }{
		"flag without parts": {`<SENT><w cat="ADV" compound="yes">-ci</w></SENT>`, "(SENT (ADV -ci))"},
		"parts without flag": {`<SENT><w cat="N"><w catint="N">a</w> <w catint="N">b</w></w></SENT>`, "(SENT (N a_b))"},
		"nested compound": {
			`<SENT><w cat="ADV"><w catint="P">a</w><NP><w><w>b</w><w>c</w></w></NP></w></SENT>`,
			"(SENT (ADV a_b_c))",
		},
		"split compound": {
			`<SENT><w cat="P" id="1" next="2">a</w><w cat="ADV">b</w><w id="2">c</w></SENT>`,
			"(SENT (P a) (ADV b) (P c))",
		},
		"dangling link": {`<SENT><w cat="P" id="1" next="2">a</w></SENT>`, "(SENT (P a)) split-compound@2"},
		"references":    {`<SENT><w cat="N">&#233;&#xE9;&eacute;&amp;<![CDATA[<&]]></w></SENT>`, "(SENT (N ééé&<&))"},
		"function":      {`<SENT><VN fct='SUJ/A-OBJ'><w cat="V"> a </w></VN></SENT>`, "(SENT (VN-SUJ/A_OBJ (V a)))"},
		"commented out": {`<!-- <SENT><w>a</w></SENT> --><SENT><!-- b --><w cat="N">c</w></SENT>`, "(SENT (N c))"},
		"contraction": {
			`<SENT><w cat="P">Du</w><NP><w cat="D"/><w cat="N">a</w></NP></SENT>`,
			"(SENT (P Du) (NP (D) (N a)))",
		},
		"lost determiner": {
			`<SENT><w cat="P">sur</w><NP><w cat="D"/><w cat="N">a</w></NP></SENT>`,
			"(SENT (P sur) (NP (D) (N a))) missing-word@2",
		},
		"missing tag":       {"<SENT>\n<w>des</w></SENT>", "(SENT ( des)) missing-tag@3"},
		"floating":          {`<SENT><w cat="N"/>chat</SENT>`, "(SENT (N chat)) floating-text@2"},
		"floating alone":    {`<SENT><w cat="D">le</w> chat</SENT>`, "(SENT (D le) ( chat)) floating-text@2"},
		"empty":             {`<SENT nb="1"/>`, "(SENT) empty-sentence@2"},
		"raw ampersand":     {`<SENT><w cat="N">B&C</w></SENT>`, "(SENT (N B&C)) malformed@2"},
		"raw less-than":     {`<SENT><w cat="N">a < b</w></SENT>`, "(SENT (N a_<_b)) malformed@2"},
		"lost quote":        {`<SENT><w cat="N" lemma="a>a</w></SENT>`, "(SENT (N a)) malformed@2"},
		"unclosed sentence": {`<SENT><w cat="N">a</w>`, "(SENT (N a)) malformed@2"},
		"unopened sentence": {`<w cat="N">a</w></SENT>`, "(SENT (N a)) malformed@2 malformed@2"},
		"unclosed word":     {`<SENT><w cat="D">le<w cat="N">a</w></SENT>`, "(SENT (D le) (N a)) malformed@2"},
		"unclosed comment":  {`<SENT><!-- <w cat="N">a</w></SENT>`, "(SENT ( <!--) (N a)) malformed@2 floating-text@2"},
		"closing extra":     {`<SENT><w cat="N">a</w></NP></SENT>`, "(SENT (N a)) malformed@2"},
		"unclosed phrase": {
			"<SENT>\n <NP>\n  <w cat=\"N\">a</w>\n <w cat=\"V\">b</w>\n</SENT>",
			"(SENT (NP (N a)) (V b)) malformed@3",
		},
	} {
		t.Run(name, func(t *testing.T) {
			in := "<text>\n" + c.in + next
			f := read(t, in)
			if got := describe(f); got != c.want+nextTree {
				t.Errorf("got\n%s\nwant\n%s", got, c.want+nextTree)
			}
			if got := written(t, f, nil); got != in || len(f.Problems) > 0 {
				t.Errorf("written back as %q, with problems %v", got, f.Problems)
			}
		})
	}
}

func TestReadTiger(t *testing.T) {
	const words = `<t id="1" word="a" pos="N" lemma="--"/><t id="2" word="," pos="$,"/><t id="3" word="b" pos="V"/>`
	nt := func(id, cat string, children ...string) string {
		s := "\n" + `<nt id="` + id + `" cat="` + cat + `">`
		for _, c := range children {
			s += `<edge label="--" idref="` + c + `"/>`
		}
		return s + "</nt>"
	}
	for name, c := range map[string]struct{ phrases, want string }{
		"order of the words": {nt("s", "S", "3", "2", "n") + nt("n", "NP", "1"), "(S (NP (N a)) ($, ,) (V b))"},
		"function": {
			`<nt id="s" cat="S"><edge label="A-OBJ" idref="1"/><edge idref="3"/></nt>`,
			"(S (N-A_OBJ a) ($, ,) (V b))",
		},
		"virtual root": {nt("r", "VROOT", "s", "2") + nt("s", "S", "1", "3"), "(S (N a) ($, ,) (V b))"},
		"discontinuous": {
			nt("s", "S", "v", "2") + nt("v", "VP", "1", "3"),
			"(S (VP (N a)) ($, ,) (VP (V b))) discontinuous@3",
		},
		"childless":     {nt("s", "S", "1", "2", "3", "e") + nt("e", "NP"), "(S (N a) ($, ,) (V b)) empty-phrase@3"},
		"dangling edge": {nt("s", "S", "1", "2", "3", "9"), "(S (N a) ($, ,) (V b)) malformed@2"},
		"cycle": {
			nt("s", "S", "n", "2", "3") + nt("n", "NP", "1", "s"),
			"(S (NP (N a)) ($, ,) (V b)) malformed@3",
		},
		"two parents": {
			nt("s", "S", "1", "2", "3") + nt("n", "NP", "1"),
			"(S (N a) ($, ,) (V b)) malformed@3 empty-phrase@3",
		},
	} {
		terminals := "<terminals>" + words + "</terminals>"
		nonterminals := "<nonterminals>" + c.phrases + "</nonterminals>"
		in := `<s id="x"><graph>` + terminals + nonterminals + "</graph></s>"
		f := read(t, in)
		if got := describe(f); got != c.want || f.Format != corpus.Tiger {
			t.Errorf("%s: got %s", name, got)
		}
		if strings.Contains(c.want, "malformed") {
			continue
		}
		s := f.Sentences[0]
		tree := s.Tree.Clone()
		tree.Words()[2].Label = "X"
		next, err := s.WithTree(tree)
		if err != nil || next.Source != strings.Replace(in, `pos="V"`, `pos="X"`, 1) {
			t.Errorf("%s, retagged: %+v, %v", name, next, err)
		}
	}
}

func TestProblemsPointIntoTheTree(t *testing.T) {
	for _, s := range read(t, "(SENT (NC a)\n b)\n(SENT (NC c)\n d)").Sentences {
		problem := s.Problems[0]
		bare := s.Tree.Words()[1]
		if problem.Kind != corpus.MissingTag || problem.Node != bare || s.LineOf(bare) != s.Line+1 {
			t.Errorf("%s: %+v, on line %d", s.ID, problem, s.LineOf(bare))
		}
	}
}

func TestProblemKinds(t *testing.T) {
	for kind, in := range map[corpus.ProblemKind]string{
		corpus.MissingTag:    "(SENT (NC a) b)",
		corpus.MissingWord:   "(SENT (NC a) (NC))",
		corpus.FloatingText:  "(SENT (NC a b))",
		corpus.Malformed:     "(SENT (NC a)))",
		corpus.EmptySentence: "(SENT (NP))",
	} {
		s := read(t, in).Sentences[0]
		if s.Problems[0].Kind != kind || !s.Discarded() {
			t.Errorf("%s: got %v, want %s", in, s.Problems, kind)
		}
	}
}

// The nodes of a file share blocks of memory, which must not show.
func TestAppendingAChildLeavesOtherNodesAlone(t *testing.T) {
	tree, err := corpus.ParseTree("(S (NP (N a)) (VP (V b)))")
	testenv.Must(t, err)
	subject := tree.Children[0]
	subject.Children = append(subject.Children, &corpus.Tree{Label: "A", Word: "c"})
	if got := tree.String(); got != "(S (NP (N a) (A c)) (VP (V b)))" {
		t.Errorf("got %s", got)
	}
}

func TestStrayText(t *testing.T) {
	const s = `<SENT><w cat="N">a</w></SENT>`
	f := read(t, "<text><head><title>Le titre</title></head>\n"+s+"\ny\n"+s+"\n>\n"+s+"\n10460\n</text>")
	var lines []int
	for _, p := range f.Problems {
		lines = append(lines, p.Line)
	}
	if !slices.Equal(lines, []int{3, 5, 7}) || len(f.Sentences) != 3 {
		t.Errorf("%d sentences, problems %v", len(f.Sentences), f.Problems)
	}
}

func TestLeMondeQuirks(t *testing.T) {
	f := read(t, testenv.Read(t, "testdata/quirks-latin1.xml"))
	want := []string{
		"t-1 Il la donne au maire .",
		"t-2 Le projet auquel il pense coûte 12_000 francs .",
		"t-2bis Vend -t-il aujourd'_hui de_la bière ?",
		"t-3 Il parle des pommes_de_terre au_cours_du repas .",
		"t-4 Il part à_cause surtout de B&C ( sic ) .",
		"t-5 .",
	}
	var got []string
	for _, s := range f.Sentences {
		got = append(got, s.ID+" "+forms(s.Tree))
		if len(s.Problems) > 0 {
			t.Errorf("%s: %v", s.ID, s.Problems)
		}
	}
	if !slices.Equal(got, want) || f.Encoding != "ISO-8859-1" {
		t.Errorf("%s:\n%s", f.Encoding, strings.Join(got, "\n"))
	}
	if w := f.Sentences[0].Tree.Words()[1]; w.Lemma != "le" || w.Subcat != "obj" || w.Morph != "3fs" {
		t.Errorf("features of la: %+v", w)
	}
}

func TestFrenchDialects(t *testing.T) {
	for file, want := range map[string]string{
		"ftb1-style.mrg": "(SENT (VN-SUJ (CL Il) (V parle)) " +
			"(PP-DE_OBJ (P des) (NP (D *T*) (N pommes_de_terre))) (PONCT .))",
		"spmrl-style.ptb": "(SENT (VN (CLS-SUJ Il) (V parle)) " +
			"(PP-DE_OBJ (P+D des) (NP (NC pommes_de_terre))) (PONCT .))",
		"corenlp-style.mrg": "(SENT (VN (CLS Il) (V parle)) (PP (P des) (NP (N pommes_de_terre))) (PONCT .))",
	} {
		f := read(t, testenv.Read(t, "testdata/"+file))
		if got := describe(f); got != want || forms(f.Sentences[0].Tree) != "Il parle des pommes_de_terre ." {
			t.Errorf("%s: %s", file, got)
		}
	}
	verb := read(t, testenv.Read(t, "testdata/spmrl-style.ptb")).Sentences[0].Tree.Words()[1]
	if verb.Lemma != "parler" || verb.Morph != "P3s" {
		t.Errorf("SPMRL features: %+v", verb)
	}
}

func TestWords(t *testing.T) {
	for in, want := range map[string]string{
		"(SENT (NC ami-LRB-e-RRB-s) (I :-RRB-) (PONCT -LSB-))":                  "ami(e)s :) [",
		"(SENT (DET 25\u00a0000) (DET 25\u202f000) (DET 25\u2009000))":          "25\u00a0000 25\u202f000 25\u2009000",
		"(NP (NPP 東京) (NC cafe\u0301))":                                         "東京 café",
		"( (S (NP-SBJ-1 (-NONE- *T*-1)) (NP=2 (SYM *) (CD 0))) )":               "* 0",
		"( (IP-MAT (WNP-1 0) (CODE {COM:x}) (N-N hús$-hús) (. .-.)) (ID A,.1))": "hús$ .",
		"( (CODE <TURN>))": "",
	} {
		s := read(t, in).Sentences[0]
		if got := forms(s.Tree); got != want || len(s.Problems) > 0 {
			t.Errorf("%s: words %q, problems %v", in, got, s.Problems)
		}
	}
}

func TestRealTreebanks(t *testing.T) {
	type counts struct{ sentences, discarded int }
	for path, want := range map[string]counts{
		"sequoia":                              {2790, 0},
		"sequoia-xml":                          {982, 3},
		"tiger":                                {2, 0},
		"craft":                                {8500, 0},
		"peers":                                {6 * 310, 0},
		"penn-layouts/masc1.mrg":               {4336, 0},
		"penn-layouts/1883.voggur.nar-fic.psd": {130, 0},
	} {
		t.Run(path, func(t *testing.T) {
			c, err := corpus.Open(t.Context(), testenv.Data(t, path))
			testenv.Must(t, err)
			var got counts
			for _, s := range c.Sentences() {
				got.sentences++
				if s.Discarded() {
					got.discarded++
					t.Log(s.ID, s.Problems[0])
				}
				if same, err := s.WithTree(s.Tree.Clone()); err != nil || same.Source != s.Source {
					t.Fatalf("%s changes when its own tree is written: %v", s.ID, err)
				}
			}
			if got != want {
				t.Errorf("got %v, want %v", got, want)
			}
			for _, f := range c.Files {
				if written(t, f, nil) != testenv.Read(t, f.Path) {
					t.Errorf("%s is not written back as it was", f.Name)
				}
			}
		})
	}
}
