package testenv

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// LargeCorpus returns a folder of FTB XML with times × 20,648 sentences. It holds
// copies of the folder that FTBTUI_LARGE_CORPUS names or, if that is not set,
// Sequoia's trees repeated.
func LargeCorpus(t testing.TB, times int) string {
	t.Helper()
	source := os.Getenv("FTBTUI_LARGE_CORPUS")
	if source == "" {
		source = repeatSequoia(t)
	}
	dir := t.TempDir()
	for n := range times {
		Must(t, os.CopyFS(filepath.Join(dir, fmt.Sprint(n)), os.DirFS(source)))
	}
	return dir
}

func repeatSequoia(t testing.TB) string {
	const sentences, files = 20_648, 24
	const program = "github.com/ftbtui/ftbtui/cmd/ftbtui"
	source := Data(t, "sequoia/train.mrg")
	xml, err := exec.Command("go", "run", program, "convert", "--to", "ftb", "--tags", "13", source).Output()
	Must(t, err)
	head, body, _ := strings.Cut(string(xml), "<text>\n")
	trees := strings.SplitAfter(body, "</SENT>\n")
	dir := t.TempDir()
	for f := range files {
		var b strings.Builder
		for n := f * sentences / files; n < (f+1)*sentences/files; n++ {
			b.WriteString(trees[n%(len(trees)-1)])
		}
		Write(t, filepath.Join(dir, fmt.Sprintf("part%02d.xml", f)), head+"<text>\n"+b.String()+"</text>\n")
	}
	return dir
}
