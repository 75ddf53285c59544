package evalb

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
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

// Open reads a file with a tree on each line, or with trees indented over several
// lines. A blank line is a sentence without a parse in the first layout, and is
// ignored in the second.
func Open(path string) (*File, error) {
	lines, err := readLines(path)
	if err != nil {
		return nil, err
	}
	f := &File{path: path}
	indented := false
	for i := 0; i < len(lines); {
		n := linesOfTree(lines[i:])
		f.entries = append(f.entries, entry{line: i + 1, text: strings.Join(lines[i:i+n], " ")})
		indented = indented || n > 1
		i += n
	}
	if indented {
		f.entries = slices.DeleteFunc(f.entries, entry.blank)
	}
	if !slices.ContainsFunc(f.entries, func(e entry) bool { return strings.HasPrefix(skipBlanks(e.text), "(") }) {
		const advice = "see convert --to brackets"
		return nil, fmt.Errorf("%s holds no bracketed tree, and EVALB's rules apply to nothing else; %s", path, advice)
	}
	return f, nil
}

// linesOfTree returns how many lines belong to the tree that starts on the first.
func linesOfTree(lines []string) int {
	n := 1
	open := balance(lines[0])
	for next := 1; open > 0 && next < len(lines); next++ {
		if skipBlanks(lines[next]) == "" {
			continue
		}
		if !continues(lines[next]) {
			break
		}
		n = next + 1
		open += balance(lines[next])
	}
	return n
}

func balance(line string) int { return strings.Count(line, "(") - strings.Count(line, ")") }

// continues reports whether a line can continue an open tree: it is indented, or starts
// with ")". Counting brackets alone would let one damaged tree swallow all that follow.
func continues(line string) bool {
	return skipBlanks(line) != line || strings.HasPrefix(line, ")")
}

type word struct {
	tag, form string
	deleted   bool
}

// A tree is all its words, and its phrases in the order that they open.
type tree struct {
	words    []word
	brackets []span.Bracket
}

// parse reads the text of a tree. With an error, it returns what it read before it.
func (p *Params) parse(s string) (t tree, err error) {
	var open []int // the indexes of the brackets that are not closed yet
	for s = skipBlanks(s); s != ""; s = skipBlanks(s) {
		switch s[0] {
		case '(':
			label, rest := cutAtom(s[1:])
			form, after := cutAtom(skipBlanks(rest))
			after = skipBlanks(after)
			if form != "" && strings.HasPrefix(after, ")") {
				t.words = append(t.words, word{tag: label, form: form, deleted: slices.Contains(p.deleted, label)})
				s = after[1:]
				continue
			}
			open = append(open, len(t.brackets))
			t.brackets = append(t.brackets, span.Bracket{Span: span.Span{Start: len(t.words)}, Label: label})
			s = rest
		case ')':
			if len(open) == 0 {
				return t, errors.New("a closing bracket too many")
			}
			t.brackets[open[len(open)-1]].End = len(t.words)
			open = open[:len(open)-1]
			s = s[1:]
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
