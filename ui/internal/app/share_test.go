package app

import (
	"testing"
)

func TestSharingASentence(t *testing.T) {
	opts := twoParsers(t)
	t.Chdir(t.TempDir())
	u := start(t, opts).openRow(2).expect("high F1", "low F1")
	u.do("share").expect("Save x-2", "svg the comparison")
	u.confirm().expect("> x-2.svg")
	u.confirm().expect("Wrote the drawing to x-2.svg").expectInFile("x-2.svg", "<svg", ">low<", ">+NP<")

	u.do("next-tree", "next-tree", "share").expect("low alone")
	u.choose("latex-tree").confirm().expect("Wrote the drawing to x-2-low.tex")
	u.expectInFile("x-2-low.tex", "parsed by low", `\begin{forest}`)

	// From the list. A file is replaced only when the user says so, and a source never.
	u.back().do("share").choose("text").answer("").expect("The drawing needs a path")
	u.answer(opts.Paths[0]).expect("is a source file")
	u.answer("x-2.svg").expect("x-2.svg exists").choose("cancel").expectInFile("x-2.svg", "<svg")
	u.do("share").choose("text").answer("x-2.svg").confirm().expect("Wrote the drawing to x-2.svg")
	u.expectInFile("x-2.svg", "+ is not in gold")

	u.filter("len>99").do("share").expect("There is no tree to save")
}

func TestSharingATypedSentence(t *testing.T) {
	opts := small(t)
	t.Chdir(t.TempDir())
	u := start(t, opts).do("new-sentence").write("Le chat dort.").confirm().awaitParses()
	u.do("share").confirm().confirm().expect("Wrote the drawing to new-sentence")
	u.expectInFile("new-sentence.svg", ">dort<")
}

func TestSavingTheReport(t *testing.T) {
	opts := twoParsers(t)
	t.Chdir(t.TempDir())
	u := start(t, opts).filter("len<9").do("analysis").expect("sentences 3 4")
	u.do("report").confirm().expect("Wrote the report to x-report.html")
	u.expectInFile("x-report.html", "4 sentences, chosen by the filter <code>len&lt;9</code>")
	u.expectInFile("x-report.html", "Head to head", ">90.00<")
}
