//go:build unix

package e2e

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

const sampleDir = "../internal/sample/corpus"

func TestTheMainJob(t *testing.T) {
	testenv.Isolate(t)
	term := launch(t, sampleDir).see("324 sentences")
	term.press("/boutiqeu cross>0").see("1 found", "▸economie-30 .*✗").press(enter+enter).see("gold model2 F1", "✗[A-Z]")
	term.press("nn").see("crosses gold")

	term.press("gjjjje").see("save as a correction").press(" petite").see("Not saved yet: insert « petite »", "6 petite A", `model2 F1 \d+`)
	term.press(esc).see("t tag")

	term.press("gjjjjjt").see("Tag of « boutique »").press("foreign"+enter).see("Saved in economie-30", "boutique ET•").quit()

	term = launch(t, sampleDir).see("1 corrected")
	term.press("/is:corrected"+enter+enter).see("economie-30 corrected", "boutique ET•")
	fromScreen, fromCommand := t.TempDir(), t.TempDir()
	term.press("x" + clearLine + fromScreen + enter).see("Exported 3 files of corpus with 1 corrected sentence").quit()
	testenv.Must(t, exec.Command(binary, "export", "-o", fromCommand, sampleDir).Run())

	for _, name := range []string{"economie.xml", "politique.xml", "societe.xml"} {
		want := strings.Replace(testenv.Read(t, filepath.Join(sampleDir, name)),
			`<w cat="N" ee="N-C-fs" ei="NCfs" lemma="boutique" mph="fs" subcat="C">`,
			`<w cat="ET" ee="ET" ei="ET" lemma="boutique" mph="" subcat="">`, 1)
		for _, dir := range []string{fromScreen, fromCommand} {
			if testenv.Read(t, filepath.Join(dir, name)) != want {
				t.Errorf("%s differs from its source by more or less than the tag", name)
			}
		}
	}
}

func TestAnEditOnScreenSurvivesAKill(t *testing.T) {
	testenv.Isolate(t)
	launch(t).see("model-labelled").press(enter + "tPREF" + enter).see("PREF•").kill()
	launch(t).see("1 corrected").press(enter).see("PREF•").quit()
}
