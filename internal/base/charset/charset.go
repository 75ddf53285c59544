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
		text, err := e.wide.NewDecoder().Bytes(data)
		if err != nil {
			return "", fmt.Errorf("decoding %s: %w", e, err)
		}
		back, err := e.wide.NewEncoder().Bytes(text)
		if err != nil || !bytes.Equal(back, data) {
			line := 1 + bytes.Count(text[:max(0, bytes.IndexRune(text, utf8.RuneError))], []byte{'\n'})
			return string(text), &Error{line, "the text is cut short or is not valid " + e.name}
		}
		return string(text), nil
	case e.table != nil:
		var b strings.Builder
		b.Grow(len(data) + len(data)/64)
		plain := 0
		for i, c := range data {
			if c >= utf8.RuneSelf {
				b.Write(data[plain:i])
				b.WriteRune(decodeByte(e.table, c))
				plain = i + 1
			}
		}
		b.Write(data[plain:])
		return b.String(), nil
	}
	return string(data), nil
}

// decodeByte gives a byte that the code page leaves undefined a private code
// point, so that it can be written back.
func decodeByte(table *charmap.Charmap, c byte) rune {
	if r := table.DecodeByte(c); r != utf8.RuneError {
		return r
	}
	return undefined + rune(c)
}

const undefined = 0xf700

func (e Encoding) encodeRune(r rune) (byte, bool) {
	if c := byte(r & 0xff); r&^0xff == undefined && decodeByte(e.table, c) == r {
		return c, true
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
		out := make([]byte, 0, len(text))
		for _, r := range text {
			c, ok := byte(r&0x7f), true
			if r >= utf8.RuneSelf {
				c, ok = e.encodeRune(r)
			}
			if !ok {
				return nil, fmt.Errorf("%s has no character %q", e, r)
			}
			out = append(out, c)
		}
		return out, nil
	}
	return []byte(text), nil
}

// Repair reads the bytes of s that are not UTF-8 as Windows-1252, which is what
// they are when text was pasted from one file into another.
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
