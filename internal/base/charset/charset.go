// Package charset finds the encoding of a text from its bytes, and converts it
// to UTF-8 and back without changing a byte.
package charset

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// An Encoding is a character encoding. The zero value is UTF-8.
type Encoding struct {
	name  string
	table *charmap.Charmap  // a single-byte code page
	wide  encoding.Encoding // UTF-16 or UTF-32
}

// String returns the name of the encoding.
func (e Encoding) String() string {
	if e.name == "" {
		return "UTF-8"
	}
	return e.name
}

// Decode returns data as UTF-8. A byte-order mark is kept, as U+FEFF. Invalid
// bytes in UTF-8 input are kept too: see Repair.
func (e Encoding) Decode(data []byte) (string, error) {
	switch {
	case e.wide != nil:
		return e.decodeWide(data)
	case e.table != nil:
		return e.decodeCodePage(data), nil
	}
	return string(data), nil
}

// decodeWide returns an *Error, with its best reading, if the text would not encode back to data.
func (e Encoding) decodeWide(data []byte) (string, error) {
	text, err := e.wide.NewDecoder().Bytes(data)
	if err != nil {
		return "", fmt.Errorf("decoding %s: %w", e, err)
	}
	encoded, err := e.wide.NewEncoder().Bytes(text)
	if err != nil || !bytes.Equal(encoded, data) {
		firstInvalid := max(0, bytes.IndexRune(text, utf8.RuneError))
		cause := "the text is cut short or is not valid " + e.name
		return string(text), &Error{Line: lineAt(text, firstInvalid), Cause: cause}
	}
	return string(text), nil
}

func (e Encoding) decodeCodePage(data []byte) string {
	var b strings.Builder
	b.Grow(len(data) + len(data)/64)
	asciiStart := 0 // of the run of ASCII that is still to be copied
	for i, c := range data {
		if c >= utf8.RuneSelf {
			b.Write(data[asciiStart:i])
			b.WriteRune(e.decodeByte(c))
			asciiStart = i + 1
		}
	}
	b.Write(data[asciiStart:])
	return b.String()
}

// A byte that the code page leaves undefined is decoded as privateUseBase plus its
// value, so that it can be written back.
const privateUseBase = 0xf700

func (e Encoding) decodeByte(c byte) rune {
	if r := e.table.DecodeByte(c); r != utf8.RuneError {
		return r
	}
	return privateUseBase + rune(c)
}

func (e Encoding) encodeRune(r rune) (byte, bool) {
	low := byte(r & 0xff)
	if r&^0xff == privateUseBase && e.decodeByte(low) == r {
		return low, true
	}
	return e.table.EncodeRune(r)
}

// Holds reports whether the encoding can write r.
func (e Encoding) Holds(r rune) bool {
	if e.table == nil {
		return true
	}
	_, ok := e.encodeRune(r)
	return ok
}

// Encode is the inverse of Decode.
func (e Encoding) Encode(text string) ([]byte, error) {
	switch {
	case e.wide != nil:
		return e.wide.NewEncoder().Bytes([]byte(text))
	case e.table != nil:
		return e.encodeCodePage(text)
	}
	return []byte(text), nil
}

func (e Encoding) encodeCodePage(text string) ([]byte, error) {
	out := make([]byte, 0, len(text))
	for _, r := range text {
		if r < utf8.RuneSelf {
			out = append(out, byte(r))
			continue
		}
		c, ok := e.encodeRune(r)
		if !ok {
			return nil, fmt.Errorf("%s has no character %q", e, r)
		}
		out = append(out, c)
	}
	return out, nil
}

// Repair decodes as Windows-1252 the bytes of s that are not valid UTF-8. Such bytes
// usually come from text that was pasted in from a file in that encoding.
func Repair(s string) string {
	if utf8.ValidString(s) {
		return s
	}
	var b strings.Builder
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(s[0])
		}
		b.WriteRune(r)
		s = s[size:]
	}
	return b.String()
}

// An Error says why a text cannot be decoded.
type Error struct {
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// lineAt returns the line of data[i], from 1.
func lineAt(data []byte, i int) int { return 1 + bytes.Count(data[:i], []byte{'\n'}) }
