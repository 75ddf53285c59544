package evalb

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A File is a list of bracketed trees.
type File struct {
	path    string
	entries []entry
}

// An entry is the text of one tree. A blank one is a sentence without a parse.
type entry struct {
	line int
	text string
}

func (e entry) blank() bool { return strings.TrimSpace(e.text) == "" }

// Open reads a file with a tree on each line, or with trees indented over
// several. In the second layout, a blank line is no sentence.
func Open(path string) (*File, error) {
	lines, err := readLines(path)
	if err != nil {
		return nil, err
	}
	f, indented := &File{path: path}, false
	for i := 0; i < len(lines); {
		end, open := i+1, balance(lines[i])
		for next := end; open > 0 && next < len(lines); next++ {
			if skipBlanks(lines[next]) == "" {
				continue
			}
			if !continues(lines[next]) {
				break
			}
			end, open, indented = next+1, open+balance(lines[next]), true
		}
		f.entries = append(f.entries, entry{i + 1, strings.Join(lines[i:end], " ")})
		i = end
	}
	if indented {
		f.entries = slices.DeleteFunc(f.entries, entry.blank)
	}
	if !slices.ContainsFunc(f.entries, func(e entry) bool { return strings.HasPrefix(skipBlanks(e.text), "(") }) {
		return nil, fmt.Errorf("%s holds no bracketed tree, and EVALB's rules apply to nothing else; see convert --to brackets", path)
	}
	return f, nil
}

func balance(line string) int { return strings.Count(line, "(") - strings.Count(line, ")") }

// continues reports whether a line goes on with an open tree. Going by brackets
// alone would let one damaged tree swallow all that follow.
func continues(line string) bool {
	return skipBlanks(line) != line || strings.HasPrefix(line, ")")
}

type word struct {
	tag, form string
	deleted   bool
}

type bracket struct {
	label      string
	start, end int
}

// A tree is all its words, and its phrases in the order that they open.
type tree struct {
	words    []word
	brackets []bracket
}

// parse reads the text of a tree. After an error it holds what came before.
func (p *Params) parse(s string) (t tree, err error) {
	var open []int
	for s = skipBlanks(s); s != ""; s = skipBlanks(s) {
		switch s[0] {
		case '(':
			label, rest := cutAtom(s[1:])
			form, after := cutAtom(skipBlanks(rest))
			after = skipBlanks(after)
			if form != "" && strings.HasPrefix(after, ")") {
				t.words, s = append(t.words, word{label, form, slices.Contains(p.deleted, label)}), after[1:]
				continue
			}
			open = append(open, len(t.brackets))
			t.brackets, s = append(t.brackets, bracket{label: label, start: len(t.words)}), rest
		case ')':
			if len(open) == 0 {
				return t, errors.New("a closing bracket too many")
			}
			t.brackets[open[len(open)-1]].end = len(t.words)
			open, s = open[:len(open)-1], s[1:]
		default:
			stray, _ := cutAtom(s)
			return t, fmt.Errorf("%s is not alone under a tag", text.Quote(stray))
		}
	}
	if len(open) > 0 {
		return t, errors.New("a closing bracket is missing")
	}
	return t, nil
}

func skipBlanks(s string) string { return strings.TrimLeftFunc(s, text.IsBlank) }

func cutAtom(s string) (atom, rest string) {
	end := strings.IndexFunc(s, func(r rune) bool { return r == '(' || r == ')' || text.IsBlank(r) })
	if end < 0 {
		return s, ""
	}
	return s[:end], s[end:]
}
