//go:build unix

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// A desk is a folder with corpus/a.mrg and corpus/b.mrg, whose sentences differ by one noun.
type desk struct {
	t   *testing.T
	dir string
}

const fourNouns = "roi mur lac vin"

func newDesk(t *testing.T) desk {
	t.Helper()
	t.Parallel()
	d := desk{t, t.TempDir()}
	d.write("corpus/a.mrg", fourNouns)
	d.write("corpus/b.mrg", "sel nid")
	return d
}

func (d desk) write(name, nouns string) {
	var trees strings.Builder
	for noun := range strings.FieldsSeq(nouns) {
		trees.WriteString("( (SENT (NP (DET Le) (NC " + noun + ")) (VN (V dort)) (PONCT .)))\n")
	}
	testenv.Write(d.t, filepath.Join(d.dir, name), trees.String())
}

func (d desk) read(name string) string { return testenv.Read(d.t, filepath.Join(d.dir, name)) }

func (d desk) move(from, to string) {
	testenv.Must(d.t, os.MkdirAll(filepath.Dir(filepath.Join(d.dir, to)), 0o750))
	testenv.Must(d.t, os.Rename(filepath.Join(d.dir, from), filepath.Join(d.dir, to)))
}

func (d desk) command(args string) *exec.Cmd {
	home := "FTBTUI_HOME=" + filepath.Join(d.dir, ".home")
	cmd := exec.Command("env", append([]string{home, binary}, strings.Fields(args)...)...)
	cmd.Dir = d.dir
	return cmd
}

// run returns all that a command writes. It may fail, but not panic.
func (d desk) run(args string) string {
	d.t.Helper()
	output, _ := d.command(args).CombinedOutput()
	if strings.Contains(string(output), "panic") {
		d.t.Fatalf("%s:\n%s", args, output)
	}
	return string(output)
}

// export returns one exported file, and what the command said.
func (d desk) export(args, name string) (text, said string) {
	d.t.Helper()
	said = d.run("export -o out " + args)
	return d.read("out/" + name), said
}

// A workbench is a terminal that shows the list of a desk's corpus.
type workbench struct{ *terminal }

// The default keys of some commands.
const (
	toParent       = "h"
	chooseFunction = "f"
	splitSentence  = "S"
	joinSentences  = "+"
	markReviewed   = "y"
	discard        = "D"
	writeNote      = "o"
	undo           = "u"
	showConflicts  = "V"
	takeRight      = "2"
	closeConflicts = "q"
)

func (d desk) open(args string) workbench {
	d.t.Helper()
	return workbench{launchCommand(d.t, d.command("--models none "+args)).see("help")}
}

// backToList waits for the outcome of an edit, and leaves the sentence.
func (w workbench) backToList(outcome string) workbench {
	w.t.Helper()
	w.see(outcome).press(backspace).see("enter open")
	return w
}

// retagRow retags the first word of a row of the list, counted from 1.
func (w workbench) retagRow(row int, tag string) workbench {
	w.t.Helper()
	w.openRow(row).retag(tag)
	return w.backToList("Saved .* → " + tag)
}

// setFirstFunction gives a function to the first phrase of the first sentence.
func (w workbench) setFirstFunction(function string) workbench {
	w.t.Helper()
	w.openRow(1).press(toParent + chooseFunction + function + enter)
	return w.backToList("Saved")
}

// splitFirst splits the first sentence before its verb.
func (w workbench) splitFirst() workbench {
	w.t.Helper()
	w.openRow(1).goTo(3).press(splitSentence)
	return w.backToList("Saved .*split")
}

func (w workbench) joinFirst() workbench {
	w.t.Helper()
	w.openRow(1).press(joinSentences)
	return w.backToList("Saved .*join")
}

func (d desk) hasEachOnce(text, nouns string) {
	d.t.Helper()
	for noun := range strings.FieldsSeq(nouns) {
		if n := strings.Count(text, " "+noun+")"); n != 1 {
			d.t.Errorf("%s is there %d times:\n%s", noun, n, text)
		}
	}
}

// isRetaggedAt checks which lines, counted from 1, begin with an ADJ.
func (d desk) isRetaggedAt(text string, want ...int) {
	d.t.Helper()
	var got []int
	for i, line := range strings.Split(text, "\n") {
		if strings.Contains(line, "(ADJ Le)") {
			got = append(got, i+1)
		}
	}
	if !slices.Equal(got, want) {
		d.t.Errorf("lines %v are retagged, and not %v:\n%s", got, want, text)
	}
}

func (d desk) says(said, want string) {
	d.t.Helper()
	if !strings.Contains(said, want) {
		d.t.Errorf("no %q in:\n%s", want, said)
	}
}
