package machine

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A word is the hidden identity of a word of the corpus.
type word struct {
	form string
	// kind is shared by the words of identical sentences.
	kind int
}

func (w *word) isCopy(other *word) bool { return other != nil && *w == *other }

// A sentence is a line of a file, with the identities of its words. The words that
// annotators add begin with a plus, and have none. A respelt word has a tilde.
type sentence struct {
	source string
	words  []*word
}

type file struct {
	name      string
	sentences []sentence
}

// A version is the whole corpus at one moment. It is never changed.
type version struct {
	files []file
	// everHad has the labels that this version or an earlier one has had.
	everHad map[string]bool
}

// label matches the mark of one correction, whoever made it: T7 is a tag, X7 a phrase,
// F7 a function, P7 a pin, N7 a note, and S7 and W7 are in a respelt and an added word.
var label = regexp.MustCompile(`[TXFPNSW]\d+`)

func newSentence(kind int) sentence {
	var words []*word
	for _, form := range []string{fmt.Sprint("a", kind), fmt.Sprint("b", kind), fmt.Sprint("c", kind), "."} {
		words = append(words, &word{form, kind})
	}
	source := fmt.Sprintf("( (SENT (NP (DET a%d) (NC b%[1]d)) (VN (V c%[1]d)) (PONCT .)))", kind)
	return sentence{source, words}
}

// next returns the version that follows v.
func (v *version) next(files []file) *version {
	slices.SortFunc(files, func(a, b file) int {
		return slices.Compare(strings.Split(a.name, "/"), strings.Split(b.name, "/"))
	})
	next := &version{files: files, everHad: map[string]bool{}}
	for name := range v.everHad {
		next.everHad[name] = true
	}
	for name := range next.labels() {
		next.everHad[name] = true
	}
	return next
}

func (v *version) labels() map[string]bool {
	labels := map[string]bool{}
	for _, f := range v.files {
		for _, s := range f.sentences {
			for _, name := range label.FindAllString(s.source, -1) {
				labels[name] = true
			}
		}
	}
	return labels
}

func (v *version) words() (words []*word) {
	for _, f := range v.files {
		for _, s := range f.sentences {
			words = append(words, s.words...)
		}
	}
	return words
}

func (v *version) cloneFiles() []file {
	files := slices.Clone(v.files)
	for i := range files {
		files[i].sentences = slices.Clone(files[i].sentences)
	}
	return files
}

func (f file) text() string {
	var b strings.Builder
	for _, s := range f.sentences {
		b.WriteString(s.source + "\n")
	}
	return b.String()
}

// write makes a folder that holds old hold v instead. It leaves the unchanged files alone.
func (v *version) write(r *run, dir string, old *version) {
	for _, f := range old.files {
		if !slices.ContainsFunc(v.files, func(g file) bool { return g.name == f.name }) {
			r.must(os.Remove(filepath.Join(dir, f.name)))
		}
	}
	for _, f := range v.files {
		if !slices.ContainsFunc(old.files, func(g file) bool { return g.name == f.name && g.text() == f.text() }) {
			f.write(r, dir)
		}
	}
}

func (f file) write(r *run, dir string) {
	data := []byte(f.text())
	if strings.HasSuffix(f.name, ".gz") {
		var zipped bytes.Buffer
		z, _ := gzip.NewWriterLevel(&zipped, gzip.NoCompression) // the level is valid
		_, err := z.Write(data)
		r.must(err)
		r.must(z.Close())
		data = zipped.Bytes()
	}
	replaceFile(r, filepath.Join(dir, f.name), data)
}

// replaceFile writes a new file and renames it, as git does.
func replaceFile(r *run, path string, data []byte) {
	r.must(os.MkdirAll(filepath.Dir(path), 0o750))
	r.must(os.WriteFile(path+"~", data, 0o600))
	r.must(os.Rename(path+"~", path))
}

func (f file) String() string { return f.name + ":\n" + f.text() }

func (v *version) String() string { return fmt.Sprint(v.files) }

// countChanges adds, by kind, the sentences that differ between two versions to all, and
// those whose words differ to reworded too.
func countChanges(from, to *version, all, reworded map[int]int) {
	old := map[*word]string{}
	for _, f := range from.files {
		for _, s := range f.sentences {
			for _, word := range s.words {
				old[word] = s.source
			}
		}
	}
	for _, f := range to.files {
		for _, s := range f.sentences {
			source, existed := old[s.words[0]]
			if !existed || source == s.source {
				continue
			}
			for _, kind := range slices.Compact(kindsOf(s.words)) {
				all[kind]++
				if !slices.Equal(form.FindAllString(source, -1), form.FindAllString(s.source, -1)) {
					reworded[kind]++
				}
			}
		}
	}
}

var form = regexp.MustCompile(`[^ ()]+\)`)
