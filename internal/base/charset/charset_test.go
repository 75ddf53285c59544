package charset

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func declare(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` }

func TestDetectDecodeAndEncode(t *testing.T) {
	for _, c := range []struct{ name, data, encoding, textEnd string }{
		{"UTF-8", "été", "UTF-8", "été"},
		{"declared, in ASCII", declare("latin-1") + "a", "ISO-8859-1", "a"},
		{"declared, but converted", declare("ISO-8859-1") + "été", "UTF-8", "été"},
		{"declared code page", declare("cp1250") + "\xe8", "WINDOWS-1250", "č"},
		{"undeclared", "\xe9t\xe9", "Windows-1252", "été"},
		{"Windows quote", declare("ISO-8859-1") + "l\x92\xe9t\xe9", "Windows-1252", "l’été"},
		{"undefined byte", "\xe9\xe9\xe9\x81", "Windows-1252", "ééé\uf781"},
		{"ligature", "c\xbdur", "ISO-8859-15", "cœur"},
		{"UTF-8 with bad bytes", "\xe9\xe9 é", "UTF-8", "\xe9\xe9 é"},
		{"UTF-16 with a mark", "\xff\xfe\xe9\x00", "UTF-16LE", "\ufeffé"},
		{"UTF-16 without one", "\x00a\x00\xe9", "UTF-16BE", "aé"},
		{"UTF-32", "\xff\xfe\x00\x00a\x00\x00\x00", "UTF-32LE", "\ufeffa"},
	} {
		t.Run(c.name, func(t *testing.T) {
			encoding, err := Detect([]byte(c.data))
			if err != nil || encoding.String() != c.encoding {
				t.Fatalf("detected %s, %v", encoding, err)
			}
			text, err := encoding.Decode([]byte(c.data))
			if err != nil || !strings.HasSuffix(text, c.textEnd) {
				t.Fatalf("decoded %q, %v", text, err)
			}
			data, err := encoding.Encode(text)
			if err != nil || string(data) != c.data {
				t.Errorf("encoded %q, %v", data, err)
			}
		})
	}
}

func TestEncodeRefusesAMissingCharacter(t *testing.T) {
	_, err := latin1.Encode("œ")
	if err == nil || latin1.Holds('œ') || !latin9.Holds('œ') {
		t.Errorf("Latin-9 has œ and Latin-1 does not; got %v", err)
	}
}

func TestTextRepairsAndDropsTheMark(t *testing.T) {
	if got, err := Text([]byte("\ufeffé \xe9")); err != nil || got != "é é" {
		t.Errorf("got %q, %v", got, err)
	}
}

func wantErrorOnLine(t *testing.T, name string, err error, line int) {
	t.Helper()
	got, ok := errors.AsType[*Error](err)
	if !ok || got.Line != line {
		t.Errorf("%s: got %v, want an error on line %d", name, err, line)
	}
}

func TestTextNamesTheBadLine(t *testing.T) {
	for name, data := range map[string]string{
		"Macintosh":        "a\n\x8et\x8e",
		"UTF-16 cut short": "\xff\xfea\x00\n\x00b",
	} {
		_, err := Text([]byte(data))
		wantErrorOnLine(t, name, err, 2)
	}
}

func readLines(r io.Reader) (lines []string, err error) {
	for line, err := range Lines(r) {
		if err != nil {
			return lines, err
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func TestLines(t *testing.T) {
	for data, want := range map[string][]string{
		"a\r\nb\rc\n\nd\x1a":          {"a", "b", "c", "", "d"},
		"\ufeffé\n\xe9":               {"é", "é"},
		"\xff\xfea\x00\n\x00\xe9\x00": {"a", "é"},
	} {
		// Reading one byte at a time cuts each CRLF in two.
		got, err := readLines(iotest.OneByteReader(strings.NewReader(data)))
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, %v", data, got, err)
		}
	}
}

func TestLinesNamesTheBadLine(t *testing.T) {
	for name, secondLine := range map[string]string{
		"zero byte": "some\x00thing",
		"Macintosh": "\x8et\x8e",
		"too long":  strings.Repeat("a", MaxLine+1),
	} {
		_, err := readLines(strings.NewReader("first\n" + secondLine))
		wantErrorOnLine(t, name, err, 2)
	}
}
