package journal

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
)

// A Fingerprint recognises a sentence without holding its text.
type Fingerprint struct {
	// Text is the TextHash of the source. Words is a hash of the words alone, of which there are Length.
	Text, Words uint64
	Length      int
}

// HashBits is the size of the hashes in a Fingerprint.
const HashBits = 48

// TextHash returns the first HashBits of Hash, as a number.
func TextHash(text string) uint64 {
	sum := sumOf(text)
	return binary.BigEndian.Uint64(sum[:]) >> (64 - HashBits)
}

// Runs lists the sentences of a baseline.
type Runs []Run

// A Run is Count sentences that are as in the parent baseline, where they start at
// From. If Count is 0, it is one sentence with a Fingerprint.
type Run struct {
	From, Count int
	Fingerprint
	// Key is empty for a new sentence, whose key is the baseline's ID, a dot and its position from 0.
	Key string
}

// MarshalText writes the runs with spaces between, each as FROM+COUNT or as
// TEXT:WORDS:LENGTH[:KEY].
func (runs Runs) MarshalText() ([]byte, error) {
	var text []byte
	for i, r := range runs {
		if i > 0 {
			text = append(text, ' ')
		}
		if r.Count > 0 {
			text = fmt.Appendf(text, "%d+%d", r.From, r.Count)
			continue
		}
		text = fmt.Appendf(text, "%012x:%012x:%d", r.Text, r.Words, r.Length)
		if r.Key != "" {
			text = append(append(text, ':'), r.Key...)
		}
	}
	return text, nil
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (runs *Runs) UnmarshalText(data []byte) error {
	text := string(data)
	*runs = make(Runs, 0, strings.Count(text, " ")+1)
	for field := range strings.FieldsSeq(text) {
		r, ok := parseRun(field)
		if !ok {
			return fmt.Errorf("%q is not a run of sentences", field)
		}
		*runs = append(*runs, r)
	}
	return nil
}

func parseRun(field string) (Run, bool) {
	ok := true
	number := func(digits string, base, bits int) uint64 {
		n, err := strconv.ParseUint(digits, base, bits)
		ok = ok && err == nil
		return n
	}
	const countBits = 30
	text, rest, isSentence := strings.Cut(field, ":")
	if !isSentence {
		from, count, _ := strings.Cut(field, "+")
		r := Run{From: int(number(from, 10, countBits)), Count: int(number(count, 10, countBits))}
		return r, ok && r.Count > 0
	}
	words, rest, _ := strings.Cut(rest, ":")
	length, key, _ := strings.Cut(rest, ":")
	r := Run{Key: key}
	r.Text = number(text, 16, HashBits)
	r.Words = number(words, 16, HashBits)
	r.Length = int(number(length, 10, countBits))
	return r, ok
}
