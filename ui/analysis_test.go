package ui

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	toVerb = "(SENT (VN (V part)) (NP (NC lundi)) (VPinf (VN (VINF %))))\n"
	toNoun = "(SENT (VN (V part)) (NP (NC lundi) (VPinf (VN (VINF %)))))\n"
)

func trees(pattern string, words ...string) (text string) {
	for _, w := range words {
		text += strings.ReplaceAll(pattern, "%", w)
	}
	return text
}

// twoParsers has one that misattaches two VPinfs, and one that lacks the last sentence.
func twoParsers(t *testing.T) Options {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{
		"x.mrg": trees(toVerb, "voir", "lire", "rire", "dire"),
		"low":   trees("(ROOT "+toVerb+")", "voir") + trees(toNoun, "lire", "rire") + trees(toVerb, "dire"),
		"high":  trees(toVerb, "rire", "lire", "voir"),
	})
	return Options{
		Paths: []string{filepath.Join(dir, "x.mrg")}, Kinds: []parser.Kind{},
		Parses: []ParseFile{{"high", filepath.Join(dir, "high")}, {"low", filepath.Join(dir, "low")}},
	}
}

func TestFromAFigureToItsSentences(t *testing.T) {
	u := start(t, twoParsers(t)).see("has no tree for 1 sentence, such as x-4").press("a").see("F1 100.00", "90.00", "sentences 3 4")
	u.press("tab").see("VPinf or VPpart attachment 0 2", "VPinf 0 2").press("tab").see("sentences won 2 0 -2 0.5000", "VPinf 0 2")
	u.press("j j j l enter").see("No sentence is behind").press("l enter").see("2 sentences where low has more errors of VPinf attachment than high")
	u.press("enter").see("x-2", "low: VPinf or VPpart attachment. « lire » is under NP « lundi »; gold has it under SENT.")
	u.press("Q").see("come from a file, without their model").press("esc")

	// The figures follow a correction.
	u.press("A").see("Saved in x-2").press("esc esc").see("Head to head", "VPinf 1")
	u.press("/").write("rire").press("enter a").see("1 sentence rire", "VPinf 0 1")
}

func TestFilteringByError(t *testing.T) {
	u := start(t, twoParsers(t))
	for filter, found := range map[string]string{"error:vp": "2", "low.error:VPinf": "2", "high.error:vp-attachment": "0", "error:pp": "0", "f1<100": "2"} {
		u.filter(filter).see(found + " found")
	}
	u.filter("error:pp").see("0 found").press("/ ctrl+u").write("error:zeugma").see("unknown class of error")
}

func TestWhyLeadsToTheTrainingSentences(t *testing.T) {
	u := start(t, small(t)).press("enter").see("bigram F1 67").press("Q").see("Model error: model2 rules the gold tree out", "gold never")
	u.press("enter").see("Training never showed this").press("G").see("parse", "with its tag").press("enter").see("Training sentences where", "train-1 Le chat mange")
	u.press("esc").see("only in").press("tab").see("bigram rules")
}

func TestWhyListsTheCorpussOwnSentences(t *testing.T) {
	testenv.Isolate(t)
	u := start(t, Options{}).filter("error:pp-attachment")
	u.until("all parses", func() bool { return u.app.progress.Parsed == u.app.progress.ToParse }).notSee("No sentence").press("enter Q").see("only in")
	own, cursor := u.app.compare.index, u.press("esc G h Q").see("only in").app.compare.Cursor
	u.press("G k enter").see("sentences where")
	if rows := u.app.list.rows; len(rows) == 0 || u.app.list.within.sentences[own] {
		t.Errorf("the witnesses of %d are %v", own, rows)
	}
	u.press("esc").see("only in")
	if u.app.compare.index != own || u.app.list.filter != "error:pp-attachment" {
		t.Errorf("back in sentence %d, under %q", u.app.compare.index, u.app.list.filter)
	}
	if now := u.app.compare.Cursor; now.Span() != cursor.Span() || now.Column.Index != cursor.Column.Index {
		t.Errorf("the cursor went from %v to %v", cursor.Span(), now.Span())
	}
}

func TestRelabellingAllMatches(t *testing.T) {
	u := start(t, twoParsers(t)).press("t").see("This is for the matches of a tree search")
	u.press("/").write("VPinf < (VN").see("VPinf < (VN ^").write(" << /ire$/)").see("3 found").press("enter enter")
	if c := &u.app.compare; len(c.Matches) != 1 || c.Cursor != c.Matches[0] || c.Cursor.Tree.Label != "VPinf" {
		t.Errorf("the matches are %v", c.Matches)
	}
	u.press("esc").filter("-dire tree: VN < (VINF=this < /ire$/)").see("2 found").press("t").write("VPP").press("enter")
	u.see("2 sentences will change", "« lire » VINF → VPP").press("enter").see("relabel matches as VPP in 2 sentences", "2 corrected")
	u.press("u").see("Undone").notSee("corrected")
}
