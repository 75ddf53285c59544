package app

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// The steps of a dialogue.

func (u *user) confirm() *user    { return u.press("enter") }
func (u *user) cancel() *user     { return u.press("esc") }
func (u *user) clearField() *user { return u.press("ctrl+u") }

// choose takes the choice of a picker that best matches a search.
func (u *user) choose(search string) *user { return u.write(search).confirm() }

// answer replaces the text of a prompt, and confirms it.
func (u *user) answer(typed string) *user { return u.clearField().write(typed).confirm() }

func (u *user) pressTimes(n int, key string) *user {
	return u.press(slices.Repeat([]string{key}, n)...)
}

// The steps on the list.

func (u *user) filter(filter string) *user { return u.do("filter").answer(filter) }
func (u *user) open() *user                { return u.do("open") }

// openRow opens a row, counted from 1.
func (u *user) openRow(row int) *user {
	u.do("first-row")
	for range row - 1 {
		u.do("next-row")
	}
	return u.open()
}

func (u *user) note(note string) *user { return u.do("note").answer(note) }

func (u *user) awaitAllParses() *user {
	u.t.Helper()
	return u.until("every parse", func() bool {
		return u.app.progress.ToParse > 0 && u.app.progress.Parsed == u.app.progress.ToParse
	})
}

// The steps in Compare.

func (u *user) back() *user { return u.do("back") }

// awaitParses waits until every model's tree of the open sentence is on screen.
func (u *user) awaitParses() *user {
	u.t.Helper()
	return u.until("the parses", func() bool {
		for _, col := range u.app.compare.Comparison().Columns {
			if col.Root == nil {
				return false
			}
		}
		return !u.app.compare.IsParsing()
	})
}

// doUntil repeats an action until the cursor is on a wanted node.
func (u *user) doUntil(action, what string, isWanted func(*corpus.Tree) bool) *user {
	u.t.Helper()
	for !isWanted(u.app.compare.Cursor().Tree) {
		before := u.app.compare.Cursor()
		u.do(action)
		if u.app.compare.Cursor() == before {
			u.t.Fatalf("%s does not lead to %s:\n%s", action, what, u.app.View())
		}
	}
	return u
}

// onWord moves to the first occurrence of a word.
func (u *user) onWord(word string) *user {
	u.t.Helper()
	return u.do("first-word").doUntil("right", "a word", (*corpus.Tree).IsWord).downTo(word)
}

func (u *user) downTo(word string) *user {
	u.t.Helper()
	return u.doUntil("down", word, func(n *corpus.Tree) bool { return n.Word == word })
}

// onPhrase moves to the smallest phrase with a label over a word.
func (u *user) onPhrase(label, word string) *user {
	u.t.Helper()
	return u.onWord(word).doUntil("left", label, func(n *corpus.Tree) bool { return n.Label == label })
}

func (u *user) selectWords(first, last string) *user {
	u.t.Helper()
	return u.onWord(first).do("select").downTo(last)
}

// retag retags the word under the cursor, or relabels the phrase.
func (u *user) retag(label string) *user { return u.do("tag").choose(label) }

// The steps with files.

func (u *user) exportTo(path string) *user { return u.do("export").confirm().answer(path) }

// expectExported exports the corpus, and compares its one file with want.
func (u *user) expectExported(want string) {
	u.t.Helper()
	if got := u.exported(); got != want {
		u.t.Errorf("exported %q, want %q", got, want)
	}
}

func (u *user) exported() string {
	u.t.Helper()
	dir := u.t.TempDir()
	u.exportTo(dir).expect("Exported")
	return testenv.Read(u.t, filepath.Join(dir, "x.mrg"))
}

// expectFile fails unless a file has this content once every export under way has ended.
func (u *user) expectFile(path, want string) {
	u.t.Helper()
	u.app.writing.Wait()
	if got := testenv.Read(u.t, path); got != want {
		u.t.Errorf("%s has %q", path, got)
	}
}

func (u *user) expectInFile(path string, parts ...string) {
	u.t.Helper()
	got := testenv.Read(u.t, path)
	for _, part := range parts {
		if !strings.Contains(got, part) {
			u.t.Errorf("no %q in %s:\n%s", part, path, got)
		}
	}
}

func (u *user) corpusPath() string { return u.app.ws.Corpus.Files[0].Path }

// replaceCorpus replaces the corpus's file in one step, as another program would.
func (u *user) replaceCorpus(content string) *user {
	u.t.Helper()
	path := u.corpusPath()
	testenv.Write(u.t, path+".new", content)
	testenv.Must(u.t, os.Rename(path+".new", path))
	return u
}
