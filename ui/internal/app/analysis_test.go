package app

import (
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

func TestFromAFigureToItsSentences(t *testing.T) {
	u := start(t, twoParsers(t)).expect("has no tree for 1 sentence, such as x-4")
	u.do("analysis").expect("F1 100.00", "90.00", "sentences 3 4")
	u.do("next-table").expect("VPinf or VPpart attachment 0 2", "VPinf 0 2")
	u.do("next-table").expect("sentences won 2 0 -2 0.5000", "VPinf 0 2")
	u.pressTimes(3, "down").do("figure-right", "list-sentences").expect("No sentence is behind")
	u.do("figure-right", "list-sentences").expect("2 sentences where low has more errors of VPinf attachment than high")
	u.open().expect("x-2", "low: VPinf or VPpart attachment. « lire » is under NP « lundi »; gold has it under SENT.")
	u.do("why").expect("come from a file, without their model").cancel()

	// The figures follow a correction.
	u.do("accept-tree").expect("Saved in x-2")
	u.back().do("clear-filter").expect("Head to head", "VPinf 1")
	u.filter("rire").do("analysis").expect("1 sentence rire", "VPinf 0 1")
}

func TestFilteringByError(t *testing.T) {
	u := start(t, twoParsers(t))
	for filter, found := range map[string]string{
		"error:vp":                 "2 found",
		"low.error:VPinf":          "2 found",
		"high.error:vp-attachment": "0 found",
		"error:pp":                 "0 found",
		"f1<100":                   "2 found",
	} {
		u.filter(filter).expect(found)
	}
	u.filter("error:zeugma").expect("unknown class of error")
}

func TestWhyLeadsToTheTrainingSentences(t *testing.T) {
	u := start(t, small(t)).open().expect("bigram F1 67")
	u.do("why").expect("Model error: model2 rules the gold tree out", "gold never")
	u.confirm().expect("Training never showed this")
	u.press("G").expect("parse", "with its tag")
	u.confirm().expect("Training sentences where", "train-1 Le chat mange")
	u.cancel().expect("only in")
	u.press("tab").expect("bigram rules")
}

func TestWhyListsSentencesOfTheCorpusAndComesBack(t *testing.T) {
	const filter = "error:pp-attachment"
	u := start(t, sample(t)).filter(filter).awaitAllParses().expectGone("No sentence")
	u.open().do("last-word", "left", "why").expect("only in")
	own, before := u.app.compare.Index(), u.app.compare.Cursor()

	u.press("G", "up").confirm().expect("sentences where")
	if listed := screen.Indexes(u.app.sentences.Entries()); len(listed) == 0 || slices.Contains(listed, own) {
		t.Errorf("the training sentences of %d are %v", own, listed)
	}
	u.do("clear-filter").expect("only in")
	if u.app.compare.Index() != own || u.app.sentences.Filter() != filter {
		t.Errorf("back in sentence %d, under %q", u.app.compare.Index(), u.app.sentences.Filter())
	}
	if after := u.app.compare.Cursor(); after.Span() != before.Span() || after.Column.Index != before.Column.Index {
		t.Errorf("the cursor went from %v to %v", before.Span(), after.Span())
	}
}

func TestRelabellingAllMatches(t *testing.T) {
	u := start(t, twoParsers(t)).do("relabel-matches").expect("This is for the matches of a tree search")
	u.do("filter").write("VPinf < (VN").expect("VPinf < (VN ^")
	u.write(" << /ire$/)").expect("3 found").confirm().open()
	if n := u.app.compare.Cursor(); n.Tree.Label != "VPinf" || n.Column.Index != 0 {
		t.Errorf("the cursor is on %s, and not on the match", n.Tree)
	}
	u.back().filter("-dire tree: VN < (VINF=this < /ire$/)").expect("2 found")
	u.do("relabel-matches").choose("VPP").expect("2 sentences will change", "« lire » VINF → VPP")
	u.confirm().expect("relabel matches as VPP in 2 sentences", "2 corrected")
	u.do("undo").expect("Undone").expectGone("corrected")
}
