package journal

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"strings"
	"unicode/utf8"

	jsonv2 "github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
)

// A State is a sentence with all that the user has said of it.
type State struct {
	Pins   []pin.Pin `json:"pins,omitempty"`
	Mark   Mark      `json:"mark,omitempty"`
	Note   string    `json:"note,omitempty"`
	Source Source    `json:"source,omitempty"`
}

// A Mark is a reviewer's verdict.
type Mark string

// The marks.
const (
	Reviewed  Mark = "reviewed"
	Flagged   Mark = "flagged"
	Discarded Mark = "discarded"
)

// Hash identifies a text. Line endings are ignored, since git may convert them.
func Hash(text string) string {
	sum := sumOf(text)
	return hex.EncodeToString(sum[:12])
}

func sumOf(text string) [sha256.Size]byte {
	return sha256.Sum256([]byte(strings.ReplaceAll(text, "\r\n", "\n")))
}

// Source is the text of a sentence. It is a JSON string, unless it has bytes
// that are not UTF-8, which a string would lose.
type Source string

type rawSource struct {
	Base64 []byte `json:"base64"`
}

// MarshalJSON implements json.Marshaler.
func (s Source) MarshalJSON() ([]byte, error) {
	if !utf8.ValidString(string(s)) {
		return json.Marshal(rawSource{[]byte(s)})
	}
	return encodeLine(string(s))
}

// UnmarshalJSONFrom implements jsonv2.UnmarshalerFrom.
func (s *Source) UnmarshalJSONFrom(in *jsontext.Decoder) error {
	if in.PeekKind() != '{' {
		return jsonv2.UnmarshalDecode(in, (*string)(s))
	}
	var raw rawSource
	err := jsonv2.UnmarshalDecode(in, &raw)
	*s = Source(raw.Base64)
	return err
}
