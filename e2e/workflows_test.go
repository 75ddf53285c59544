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

// These tests play what annotators do to a corpus, on the real binary.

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
	cmd := exec.Command("env", slices.Concat([]string{
		"FTBTUI_HOME=" + filepath.Join(d.dir, ".home"), binary,
	}, strings.Fields(args))...)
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

type workbench struct{ *terminal }

func (d desk) open(args string) workbench {
	d.t.Helper()
	return workbench{launchCommand(d.t, d.command("--models none "+args)).see("help")}
}

// inSentence opens a row of the list, counted from 1, types some keys there, and goes back.
func (w workbench) inSentence(row int, keys, outcome string) workbench {
	w.t.Helper()
	w.press("g" + strings.Repeat("j", row-1) + enter + keys).see(outcome)
	w.press("\x7f").see("enter open")
	return w
}

func (w workbench) retag(row int, tag string) workbench {
	w.t.Helper()
	return w.inSentence(row, "t"+tag+enter, "Saved .* → "+tag)
}

func (w workbench) splitFirst() workbench { return w.inSentence(1, "jjS", "Saved .*split") }
func (w workbench) joinFirst() workbench  { return w.inSentence(1, "+", "Saved .*join") }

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

func TestTwoPeopleChangeOneTree(t *testing.T) {
	d := newDesk(t)
	d.open("--workspace A corpus").inSentence(1, "hfSUJ"+enter, "Saved").quit()
	d.open("--workspace B corpus").retag(1, "ADJ").quit()
	d.says(d.run("merge --workspace A B corpus"), "merge 1 sentence from B\n")
	text, _ := d.export("--workspace A corpus", "a.mrg")
	d.says(text, "(NP-SUJ (ADJ Le) (NC roi))")
}

func TestGitMergesAJoinAndAMark(t *testing.T) {
	d := newDesk(t)
	d.open("--workspace A corpus").joinFirst().quit()
	d.open("--workspace B corpus").press("jy").see("Saved").quit()
	_, theirs, _ := strings.Cut(d.read("B/journal.jsonl"), "\n")
	testenv.Write(t, filepath.Join(d.dir, "U/journal.jsonl"), d.read("A/journal.jsonl")+theirs)
	text, said := d.export("--workspace U corpus", "a.mrg")
	d.hasEachOnce(text, fourNouns)
	d.says(said, "not applied: 1 conflict")
	d.open("--workspace U corpus").see("1 conflict").press("V").see(`\+ mark: reviewed`).press("2").see("1 reviewed").quit()
	text, _ = d.export("--workspace U corpus", "a.mrg")
	d.hasEachOnce(text, fourNouns)
}

func TestAJoinedSentenceChangesUpstream(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").joinFirst().quit()
	changed := strings.Replace(d.read("corpus/a.mrg"), "(NC mur)", "(NPP mur)", 1)
	testenv.Write(t, filepath.Join(d.dir, "corpus/a.mrg"), changed)
	text, said := d.export("corpus", "a.mrg")
	d.says(text, changed)
	d.says(said, "not applied: 1 conflict")
}

func TestACorrectedSentenceIsDeletedUpstream(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").retag(2, "ADJ").quit()
	d.write("corpus/a.mrg", "roi lac vin")
	w := d.open("corpus")
	w.see("1 orphan").press("V").see("it is no longer in a.mrg", `\+ ADJ Le`,
		"mur").press("2q").see("enter open").quit()
	text, said := d.export("corpus", "a.mrg")
	d.says(text, d.read("corpus/a.mrg"))
	d.says(said, "not applied: 1 orphan")
	d.says(d.run("export --as table corpus"), "not applied: retag")
}

func TestTwoFoldersHoldCopies(t *testing.T) {
	d := newDesk(t)
	d.write("corpus/anne/a.mrg", fourNouns)
	d.move("corpus/a.mrg", "corpus/bob/a.mrg")
	d.open("corpus/bob").retag(2, "ADJ").quit()
	d.run("export --in-place corpus")
	d.isRetaggedAt(d.read("corpus/anne/a.mrg"))
	d.isRetaggedAt(d.read("corpus/bob/a.mrg"), 2)
}

func TestAFileIsRenamed(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").retag(2, "ADJ").quit()
	d.move("corpus/a.mrg", "corpus/z.mrg")
	text, _ := d.export("corpus", "z.mrg")
	d.isRetaggedAt(text, 2)
}

func TestSubfoldersAreEditedThenOpenedTogether(t *testing.T) {
	d := newDesk(t)
	d.move("corpus/a.mrg", "corpus/x/a.mrg")
	d.move("corpus/b.mrg", "corpus/y/b.mrg")
	d.open("corpus/x").retag(1, "ADJ").quit()
	d.open("corpus/y").retag(2, "ADJ").quit()
	text, _ := d.export("corpus", "x/a.mrg")
	d.isRetaggedAt(text, 1)
	d.isRetaggedAt(d.read("out/y/b.mrg"), 2)
}

func TestMarksOutliveAnExportInPlace(t *testing.T) {
	d := newDesk(t)
	w := d.open("corpus").retag(3, "ADJ")
	w.press("Doà revoir" + enter).see("Saved .*note")
	w.splitFirst().quit()
	d.run("export --in-place corpus")
	if kept := d.run("convert --corrected --skip-discarded --to tokens corpus"); strings.Contains(kept, "lac") ||
		!strings.Contains(kept, "mur") {
		t.Errorf("the discard has moved or gone:\n%s", kept)
	}
	d.says(d.run("export --as table corpus"), "a-4\tnote « à revoir »")
}

func TestTwinsAfterAnExportInPlace(t *testing.T) {
	d := newDesk(t)
	d.write("corpus/a.mrg", "roi mur mur")
	d.open("corpus").retag(3, "ADJ").splitFirst().quit()
	d.run("export --in-place corpus")
	text, _ := d.export("corpus", "a.mrg")
	d.isRetaggedAt(text, 4)
}

func TestTwoExportsInPlace(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").retag(3, "ADJ").quit()
	d.run("export --in-place corpus")
	d.open("corpus").retag(3, "ADV").splitFirst().quit()
	d.run("export --in-place corpus")
	text, said := d.export("corpus", "a.mrg")
	d.says(text, "(ADV Le) (NC lac)")
	if strings.Contains(said, "not applied") {
		t.Error(said)
	}
}

func TestUndoAfterAnExportInPlace(t *testing.T) {
	for name, waitsForReload := range map[string]bool{"at once": false, "after the reload": true} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			w := d.open("corpus").retag(2, "ADJ")
			d.says(d.run("export --in-place corpus"), "wrote 1 corrected sentence")
			if waitsForReload {
				w.see("a.mrg has changed, and was read again")
			}
			w.press("u").quit()
			text, _ := d.export("corpus", "a.mrg")
			d.isRetaggedAt(d.read("corpus/a.mrg"), 2)
			d.isRetaggedAt(text)
		})
	}
}

func TestTheOutputNamesATreebank(t *testing.T) {
	d := newDesk(t)
	before := d.read("corpus/b.mrg")
	for _, command := range []string{"export --as diff", "export --as table --force", "draw", "report", "train"} {
		d.says(d.run(command+" -o corpus/b.mrg corpus/a.mrg"), "corpus/b.mrg is a treebank, and is never replaced")
		d.says(d.read("corpus/b.mrg"), before)
	}
}
