package ui

import (
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func (u *user) saved(path string, parts ...string) {
	u.t.Helper()
	got := testenv.Read(u.t, path)
	for _, part := range parts {
		if !strings.Contains(got, part) {
			u.t.Errorf("no %q in %s:\n%s", part, path, got)
		}
	}
}

func TestSharingASentence(t *testing.T) {
	opts := twoParsers(t)
	t.Chdir(t.TempDir())
	u := start(t, opts).press("j enter").see("high F1", "low F1")
	u.press("ctrl+s").see("Save x-2", "svg the comparison").press("enter").see("> x-2.svg").press("enter").see("Wrote the drawing to x-2.svg")
	u.saved("x-2.svg", "<svg", ">low<", ">+NP<")

	u.press("tab tab ctrl+s").see("low alone").write("latex-tree").press("enter enter").see("Wrote the drawing to x-2-low.tex")
	u.saved("x-2-low.tex", "parsed by low", `\begin{forest}`)

	// From the list. A file is replaced only when the user says so, and a source never.
	u.press("esc ctrl+s").write("text").press("enter ctrl+u enter").see("The drawing needs a path")
	u.write(opts.Paths[0]).press("enter").see("is a source file")
	u.press("ctrl+u").write("x-2.svg").press("enter").see("x-2.svg exists").press("down enter").saved("x-2.svg", "<svg")
	u.press("ctrl+s").write("text").press("enter ctrl+u").write("x-2.svg").press("enter enter").see("Wrote the drawing to x-2.svg")
	u.saved("x-2.svg", "+ is not in gold")

	u.filter("len>99").press("ctrl+s").see("There is no tree to save")
}

func TestSharingATypedSentence(t *testing.T) {
	opts := small(t)
	t.Chdir(t.TempDir())
	u := start(t, opts).press("i").write("Le chat dort.").press("enter")
	u.until("the parses", func() bool { c := &u.app.compare; return c.Cursor != nil && len(c.Words) == 4 && !c.parsing.running() })
	u.press("ctrl+s enter enter").see("Wrote the drawing to new-sentence").saved("new-sentence.svg", ">dort<")
}

func TestSavingTheReport(t *testing.T) {
	opts := twoParsers(t)
	t.Chdir(t.TempDir())
	u := start(t, opts).filter("len<9").press("a").see("sentences 3 4").press("ctrl+s enter").see("Wrote the report to x-report.html")
	u.saved("x-report.html", "4 sentences, chosen by the filter <code>len&lt;9</code>", "Head to head", ">90.00<")
}
