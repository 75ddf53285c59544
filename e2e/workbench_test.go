//go:build unix

package e2e

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

const sampleDir = "../internal/workspace/sample/corpus"

func TestTheMainJob(t *testing.T) {
	testenv.Isolate(t)
	term := launch(t, sampleDir).see("324 sentences")
	const filter, nextDifference, editWords, chooseTag = "/", "n", "e", "t"
	term.press(filter+"apartement vide cross>0").see("1 found", "▸politique-39 .*✗")
	term.press(enter).open().see("gold model2 F1", "✗[A-Z]")
	term.press(nextDifference).see("Modifier attachment. « vide » is under VN")

	term.goTo(5).press(editWords).see("save as a correction")
	term.press(" petit").see("Not saved yet: insert « petit »", "6 petit A", `model2 F1 \d+`)
	term.press(esc).see("t tag")

	term.goTo(6).press(chooseTag).see("Tag of « appartement »")
	term.press("foreign"+enter).see("Saved in politique-39", "appartement ET•").quit()

	term = launch(t, sampleDir).see("politique-39 corrected", "▸ 6 appartement ET•")
	fromScreen, fromCommand := t.TempDir(), t.TempDir()
	term.exportTo(fromScreen).see("Exported 3 files of corpus with 1 corrected sentence").quit()
	testenv.Must(t, exec.Command(binary, "export", "-o", fromCommand, sampleDir).Run())

	for _, name := range []string{"economie.xml", "politique.xml", "societe.xml"} {
		want := strings.Replace(testenv.Read(t, filepath.Join(sampleDir, name)),
			`<w cat="N" ee="N-C-ms" ei="NCms" lemma="appartement" mph="ms" subcat="C">`,
			`<w cat="ET" ee="ET" ei="ET" lemma="appartement" mph="" subcat="">`, 1)
		for _, dir := range []string{fromScreen, fromCommand} {
			if testenv.Read(t, filepath.Join(dir, name)) != want {
				t.Errorf("%s differs from its source by more or less than the tag", name)
			}
		}
	}
}

func TestTheSampleOpensWithNoArgument(t *testing.T) {
	testenv.Isolate(t)
	launch(t).see("model-labelled").open().see(`model2 F1 \d+.* bigram F1 \d+`).quit()
}

func TestAnExternalEditorIsCheckedOnReturn(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{
		"x.mrg":  "(SENT (NC chat) (V dort))\n",
		"editor": `sed "$EDIT" "$1" > "$1.new" && mv "$1.new" "$1"`,
	})
	t.Setenv("EDITOR", "sh "+filepath.Join(dir, "editor"))

	t.Setenv("EDIT", "s/chat/chien/")
	term := launch(t, "--models", "none", dir).see("▸x-1")
	term.open().editExternally().see("Saved in x-1: edit the source", "chien NC").quit()

	t.Setenv("EDIT", "s/dort)/dort/")
	term = launch(t, "--models", "none", dir).see("chien NC")
	term.editExternally().see("malformed, line 1: a closing bracket is missing", "ctrl.s save")
	term.press(esc).see("Esc again")
	term.press(esc).see("dort V").quit()
}

// TestNoEditOnScreenIsLostToAKill types edits faster than they are saved, and
// kills the program at a random moment among them, again and again.
func TestNoEditOnScreenIsLostToAKill(t *testing.T) {
	const lanes, kills, words = 4, 28, 15
	// Whether it reopens in the list or in the sentence, these keys lead to the first word.
	const toFirstWord = "lg"
	tags := []string{"ADJ", "ADV", "CLO", "DET", "NPP", "PRO", "VPP"}
	testenv.Isolate(t)
	for lane := range lanes {
		t.Run(fmt.Sprint(lane), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(uint64(lane), 0)) //nolint:gosec // a seeded test
			sentence := "(SENT" + strings.Repeat(" (NC mot)", words) + ")\n"
			dir := testenv.Folder(t, map[string]string{"x.mrg": sentence})
			workspace := t.TempDir()
			shown := 0
			for round := range kills {
				tag := tags[round%len(tags)]
				retagAndMoveDown := "t" + tag + enter + "j"
				term := launch(t, "--models", "none", "--workspace", workspace, dir).see("x-1 ")
				term.press(toFirstWord + strings.Repeat(retagAndMoveDown, words))
				term.see(fmt.Sprintf(`\b%d mot %s•`, 1+random.IntN(3), tag))
				time.Sleep(time.Duration(random.IntN(20_000)) * time.Microsecond)
				term.kill()

				saved := savedTags(t, workspace, dir)
				for _, word := range wordsShownWith(term, tag) {
					if saved[word-1] != tag {
						t.Fatalf("round %d: word %d was shown as %s, and is %s", round, word, tag, saved[word-1])
					}
					shown++
				}
			}
			if shown < kills {
				t.Errorf("only %d edits were seen on screen", shown)
			}
		})
	}
}

// savedTags exports x.mrg, and returns the tag of each "mot" in it.
func savedTags(t *testing.T, workspace, dir string) (tags []string) {
	t.Helper()
	out := t.TempDir()
	testenv.Must(t, exec.Command(binary, "export", "--workspace", workspace, "-o", out, dir).Run())
	exported := testenv.Read(t, filepath.Join(out, "x.mrg"))
	for _, match := range regexp.MustCompile(`\((\w+) mot\)`).FindAllStringSubmatch(exported, -1) {
		tags = append(tags, match[1])
	}
	return tags
}

// wordsShownWith returns the number of each "mot" that the screen shows as retagged with a tag.
func wordsShownWith(term *terminal, tag string) (numbers []int) {
	for _, match := range regexp.MustCompile(`(\d+) mot +`+tag+"•").FindAllStringSubmatch(term.text(), -1) {
		number, _ := strconv.Atoi(match[1]) // it is all digits
		numbers = append(numbers, number)
	}
	return numbers
}
