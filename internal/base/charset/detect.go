package charset

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var (
	latin1      = Encoding{name: "ISO-8859-1", table: charmap.ISO8859_1}
	latin9      = Encoding{name: "ISO-8859-15", table: charmap.ISO8859_15}
	windows1252 = Encoding{name: "Windows-1252", table: charmap.Windows1252}
	utf16LE     = Encoding{name: "UTF-16LE", wide: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE     = Encoding{name: "UTF-16BE", wide: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	utf32LE     = Encoding{name: "UTF-32LE", wide: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
	utf32BE     = Encoding{name: "UTF-32BE", wide: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}
)

// Detect finds the encoding of data. The bytes outrank an XML declaration,
// because editors convert a file and leave its first line alone.
func Detect(data []byte) (Encoding, error) {
	if e, ok := detectWide(data); ok {
		return e, nil
	}
	declared := declaredCodePage(data)
	if utf8.Valid(data) {
		if declared.table != nil && isASCII(data) {
			return declared, nil
		}
		return Encoding{}, nil
	}
	if holdsUTF8(data) {
		return Encoding{}, nil
	}
	if declared.table != nil && declared != latin1 {
		return declared, nil
	}
	return detectWestern(data, declared == latin1)
}

func detectWide(data []byte) (Encoding, bool) {
	for _, m := range []struct {
		mark string
		e    Encoding
	}{{"\xff\xfe\x00\x00", utf32LE}, {"\x00\x00\xfe\xff", utf32BE}, {"\xff\xfe", utf16LE}, {"\xfe\xff", utf16BE}} {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			return m.e, true
		}
	}
	// Without a mark, Latin text in UTF-16 has a zero in every other byte.
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch quarter := len(head) / 4; {
	case zeros[1] > quarter && zeros[0] <= quarter/4:
		return utf16LE, true
	case zeros[0] > quarter && zeros[1] <= quarter/4:
		return utf16BE, true
	}
	return Encoding{}, false
}

var declaration = regexp.MustCompile(`<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)

func declaredCodePage(data []byte) Encoding {
	m := declaration.FindSubmatch(data[:min(len(data), 512)])
	if m == nil {
		return Encoding{}
	}
	name := strings.NewReplacer("latin-", "latin", "cp125", "windows-125").Replace(strings.ToLower(string(m[1])))
	e, _ := ianaindex.IANA.Encoding(name) // an unknown name is no declaration
	switch table, _ := e.(*charmap.Charmap); table {
	case nil:
		return Encoding{}
	case latin1.table:
		return latin1
	default:
		return Encoding{name: strings.ToUpper(name), table: table}
	}
}

func isASCII(data []byte) bool {
	for _, c := range data {
		if c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// holdsUTF8 reports whether data, though not valid as a whole, has UTF-8 in it.
// Only sequences that make no sense in a code page count ("Ã©", "â€™"), unless
// valid sequences outnumber the invalid bytes.
func holdsUTF8(data []byte) bool {
	balance := 0
	for i := 0; i < len(data); i++ {
		c := data[i]
		if c < utf8.RuneSelf {
			continue
		}
		r, size := utf8.DecodeRune(data[i:])
		switch {
		case size == 1:
			balance--
		case c == 0xc3, r >= '–' && r <= '…', r == '\ufeff':
			return true
		default:
			balance++
		}
		i += size - 1
	}
	return balance > 0
}

// detectWestern chooses among the code pages of Western Europe. Those of DOS
// and of the old Macintosh cannot be told apart safely, and are refused.
func detectWestern(data []byte, declaredLatin1 bool) (Encoding, error) {
	var windows, ligatures, odd, usual, firstOdd int
	for i, c := range data {
		switch {
		case c < utf8.RuneSelf:
		case c == 0xbd && i+1 < len(data) && (data[i+1] == 'u' || data[i+1] == 'i'):
			ligatures++ // "c½ur" is Latin-9 for "cœur"
		case c >= 0xa0:
			usual++
		case strings.ContainsRune("€…‘’“”•–—Œœ™", charmap.Windows1252.DecodeByte(c)):
			windows++
		default:
			odd++
			if odd == 1 {
				firstOdd = i
			}
		}
	}
	switch {
	case odd > 0 && 2*odd >= usual+windows:
		return windows1252, &Error{1 + bytes.Count(data[:firstOdd], []byte{'\n'}), fmt.Sprintf(
			"byte 0x%X is not text in UTF-8, Latin-1 or Windows-1252; if the encoding is a DOS or Macintosh one, convert the file to UTF-8",
			data[firstOdd])}
	case windows+odd > 0:
		return windows1252, nil
	case ligatures > 0:
		return latin9, nil
	case declaredLatin1:
		return latin1, nil
	}
	return windows1252, nil
}

// Text decodes a text that will not be written back, such as a profile.
func Text(data []byte) (string, error) {
	e, err := Detect(data)
	if err != nil {
		return "", err
	}
	text, err := e.Decode(data)
	return strings.TrimPrefix(Repair(text), "\ufeff"), err
}
