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

// headSize is how much of a text is searched for an XML declaration, or for the zeros of UTF-16.
const headSize = 512

// Detect finds the encoding of data. It trusts the bytes more than an XML declaration,
// because editors convert a file without updating its declaration.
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
	if isDamagedUTF8(data) {
		return Encoding{}, nil
	}
	if declared.table != nil && declared != latin1 {
		return declared, nil
	}
	return detectWestern(data, declared == latin1)
}

// byteOrderMarks lists UTF-32 first, because the mark of UTF-32LE starts with that of UTF-16LE.
var byteOrderMarks = []struct {
	mark     string
	encoding Encoding
}{
	{"\xff\xfe\x00\x00", utf32LE},
	{"\x00\x00\xfe\xff", utf32BE},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
}

// detectWide recognizes UTF-16 and UTF-32.
func detectWide(data []byte) (Encoding, bool) {
	for _, m := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			return m.encoding, true
		}
	}
	// Without a mark, Latin text in UTF-16 has a zero in every other byte.
	head := data[:min(len(data), headSize)]
	var evenZeros, oddZeros int
	for i, c := range head {
		switch {
		case c != 0:
		case i%2 == 0:
			evenZeros++
		default:
			oddZeros++
		}
	}
	many := len(head) / 4
	few := many / 4
	switch {
	case oddZeros > many && evenZeros <= few:
		return utf16LE, true
	case evenZeros > many && oddZeros <= few:
		return utf16BE, true
	}
	return Encoding{}, false
}

var (
	declaration = regexp.MustCompile(`<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)
	// toIANAName corrects two common spellings that the IANA's registry does not have.
	toIANAName = strings.NewReplacer("latin-", "latin", "cp125", "windows-125")
)

// declaredCodePage returns the single-byte encoding that an XML declaration names, or else UTF-8.
func declaredCodePage(data []byte) Encoding {
	match := declaration.FindSubmatch(data[:min(len(data), headSize)])
	if match == nil {
		return Encoding{}
	}
	name := toIANAName.Replace(strings.ToLower(string(match[1])))
	declared, _ := ianaindex.IANA.Encoding(name) // an unknown name counts as no declaration
	table, _ := declared.(*charmap.Charmap)
	switch table {
	case nil:
		return Encoding{}
	case latin1.table:
		return latin1
	}
	return Encoding{name: strings.ToUpper(name), table: table}
}

func isASCII(data []byte) bool {
	for _, c := range data {
		if c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// isDamagedUTF8 reports whether data, which is not valid UTF-8, is UTF-8 with some bad
// bytes. It is if it has a sequence that would be nonsense in a code page ("Ã©", "â€™"),
// or if its valid sequences outnumber its invalid bytes.
func isDamagedUTF8(data []byte) bool {
	const accentedLetterLead = 0xc3 // the first byte of À to ÿ
	var valid, invalid int
	for i := 0; i < len(data); i++ {
		c := data[i]
		if c < utf8.RuneSelf {
			continue
		}
		r, size := utf8.DecodeRune(data[i:])
		switch {
		case size == 1:
			invalid++
		case c == accentedLetterLead, r >= '–' && r <= '…', r == '\ufeff':
			return true
		default:
			valid++
		}
		i += size - 1
	}
	return valid > invalid
}

// detectWestern chooses among the code pages of Western Europe. It returns an *Error for
// those of DOS and of the old Macintosh, which cannot safely be told apart.
func detectWestern(data []byte, declaredLatin1 bool) (Encoding, error) {
	var (
		latin         int // bytes from 0xa0 up, where the Latin code pages mostly agree
		ligatures     int // uses of Latin-9's œ
		windows       int // bytes below 0xa0 that are common characters in Windows-1252
		unlikely      int // the other bytes from 0x80 to 0x9f, where DOS and the Macintosh have letters
		firstUnlikely int
	)
	for i, c := range data {
		switch {
		case c < utf8.RuneSelf:
		case isLatin9Ligature(data[i:]):
			ligatures++
		case c >= 0xa0:
			latin++
		case strings.ContainsRune("€…‘’“”•–—Œœ™", charmap.Windows1252.DecodeByte(c)):
			windows++
		default:
			if unlikely == 0 {
				firstUnlikely = i
			}
			unlikely++
		}
	}
	switch {
	case unlikely > 0 && 2*unlikely >= latin+windows:
		cause := fmt.Sprintf("byte 0x%X is not text in UTF-8, Latin-1 or Windows-1252; "+
			"if the encoding is a DOS or Macintosh one, convert the file to UTF-8", data[firstUnlikely])
		return windows1252, &Error{Line: lineAt(data, firstUnlikely), Cause: cause}
	case windows+unlikely > 0:
		return windows1252, nil
	case ligatures > 0:
		return latin9, nil
	case declaredLatin1:
		return latin1, nil
	}
	return windows1252, nil
}

// isLatin9Ligature reports whether data starts with Latin-9's "œu" or "œi", which in Latin-1 would be "½u" or "½i".
func isLatin9Ligature(data []byte) bool {
	return len(data) > 1 && data[0] == 0xbd && (data[1] == 'u' || data[1] == 'i')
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
