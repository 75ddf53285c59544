// Package evalb scores parses by the rules of EVALB, the scorer of Satoshi Sekine
// and Michael Collins, reading its parameter files and writing its report.
//
// EVALB goes by the text of the trees: wrappers, traces and the parts of compounds
// all count, unless a parameter says otherwise. So the trees are read here, and
// not by package corpus, which interprets such things.
package evalb

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Params are the settings of a .prm file.
type Params struct {
	maxErrors        int      // MAX_ERROR
	cutoff           int      // CUTOFF_LEN
	labelled         bool     // LABELED
	deleted          []string // DELETE_LABEL
	deletedForLength []string // DELETE_LABEL_FOR_LENGTH
	quotes           []string // QUOTE_LABEL
	equalLabels      pairs    // EQ_LABEL
	equalWords       pairs    // EQ_WORD
}

// pairs holds equivalences. They work both ways, but do not chain.
type pairs map[[2]string]bool

func (p pairs) equal(a, b string) bool { return a == b || p[[2]string{a, b}] || p[[2]string{b, a}] }

var keywords = []string{
	"DEBUG", "MAX_ERROR", "CUTOFF_LEN", "LABELED",
	"DELETE_LABEL", "DELETE_LABEL_FOR_LENGTH", "QUOTE_LABEL", "EQ_LABEL", "EQ_WORD",
}

// LoadParams reads a parameter file. A line that makes no sense is an error,
// because skipping it would change the scores.
func LoadParams(path string) (*Params, error) {
	lines, err := readLines(path)
	if err != nil {
		return nil, err
	}
	p := &Params{maxErrors: 10, cutoff: 40, labelled: true, equalLabels: pairs{}, equalWords: pairs{}}
	for i, line := range lines {
		// A no-break space, as pasted from a web page, separates too: no label has one.
		fields := strings.Fields(line)
		if len(fields) == 0 || strings.HasPrefix(fields[0], "#") {
			continue
		}
		if err := p.set(fields[0], fields[1:]); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+1, err)
		}
	}
	return p, nil
}

// Delete adds a DELETE_LABEL.
func (p *Params) Delete(label string) { p.deleted = append(p.deleted, label) }

func (p *Params) set(keyword string, values []string) (err error) {
	if !slices.Contains(keywords, keyword) {
		return fmt.Errorf("%s is not a parameter of EVALB%s", text.Quote(keyword), text.Suggest(keyword, keywords))
	}
	want := 1
	if strings.HasPrefix(keyword, "EQ_") {
		want = 2
	}
	// # is also a Penn tag, so it starts a comment only after the values.
	if len(values) < want || len(values) > want && !strings.HasPrefix(values[want], "#") {
		return fmt.Errorf("%s takes %s, and has %d", keyword, text.Count(want, "value"), len(values))
	}
	switch value := values[0]; keyword {
	case "DEBUG":
		_, err = natural(value)
	case "MAX_ERROR":
		p.maxErrors, err = natural(value)
	case "CUTOFF_LEN":
		p.cutoff, err = natural(value)
	case "LABELED":
		p.labelled = value == "1"
		if !p.labelled && value != "0" {
			err = errors.New("0 or 1")
		}
	case "DELETE_LABEL":
		p.Delete(value)
	case "DELETE_LABEL_FOR_LENGTH":
		p.deletedForLength = append(p.deletedForLength, value)
	case "QUOTE_LABEL":
		p.quotes = append(p.quotes, value)
	case "EQ_LABEL":
		p.equalLabels[[2]string(values)] = true
	case "EQ_WORD":
		p.equalWords[[2]string(values)] = true
	}
	if err != nil {
		return fmt.Errorf("%s takes %w, not %s", keyword, err, text.Quote(values[0]))
	}
	return nil
}

// natural reads a number from 0 up. Its error says what was expected.
func natural(s string) (int, error) {
	n, err := strconv.Atoi(s)
	if err != nil || n < 0 {
		return 0, errors.New("a whole number")
	}
	return n, nil
}

// lineEnds unifies line ends, and drops byte order marks and the end-of-file mark of DOS.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")

func readLines(path string) ([]string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	content, err := charset.Text(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	content = lineEnds.Replace(content)
	if content == "" {
		return nil, fmt.Errorf("%s is empty", path)
	}
	return strings.Split(strings.TrimSuffix(content, "\n"), "\n"), nil
}
