// Package journal keeps corrections in an append-only file of JSON lines.
//
// An edit gives the new source text of whole sentences, so replaying it needs no
// knowledge of how it was made. Undoing is a record too: nothing is ever erased.
// docs/corrections.md describes the format.
package journal

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"
)

// version is that of the format.
const version = 1

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

const formatName = "ftbtui journal"

// The operations.
const (
	opEdit = "edit"
	opUndo = "undo"
	opRedo = "redo"
)

type record struct {
	ID      string    `json:"id"`
	Time    time.Time `json:"time"`
	Op      string    `json:"op"`
	Of      string    `json:"of,omitempty"` // the edit that is undone or redone
	What    string    `json:"what,omitempty"`
	Changes []Change  `json:"changes,omitempty"`
}

// A Change is what stands in the place of one sentence after an edit.
type Change struct {
	File     string `json:"file"`
	Sentence string `json:"sentence"`
	// Original is the Hash of the sentence in the corpus, before any edit.
	Original string `json:"original"`
	// Base is the HashStates of what stood there before this edit. It shows where
	// git has merged two people's edits of one sentence.
	Base string `json:"base"`
	// Now holds one sentence, several after a split, or none after a join.
	Now []State `json:"now"`
}

// A State is a sentence with all that the user has said of it.
type State struct {
	Pins []Pin  `json:"pins,omitempty"`
	Mark Mark   `json:"mark,omitempty"`
	Note string `json:"note,omitempty"`
	// Source is empty if it is the original's.
	Source Source `json:"source,omitempty"`
}

// A Mark is a reviewer's verdict.
type Mark string

// The marks.
const (
	Reviewed  Mark = "reviewed"
	Flagged   Mark = "flagged"
	Discarded Mark = "discarded"
)

// A Pin constrains the parsers over the words from Start, counted from 0, up to End.
type Pin struct {
	Kind  PinKind `json:"kind"`
	Start int     `json:"start"`
	End   int     `json:"end"`
	Label string  `json:"label"`
}

// A PinKind says what a pin demands.
type PinKind string

// The kinds of pin.
const (
	Tag       PinKind = "tag"
	Bracket   PinKind = "bracket"
	Forbidden PinKind = "forbidden"
)

// HashStates identifies what stands in the place of a sentence.
func HashStates(states []State) string {
	var b strings.Builder
	for _, s := range states {
		fmt.Fprintf(&b, "%s\x00%s\x00%s\x00", s.Mark, s.Note, s.Source)
		for _, p := range s.Pins {
			fmt.Fprintf(&b, "%s %d %d %s\x00", p.Kind, p.Start, p.End, p.Label)
		}
		b.WriteByte(1)
	}
	return Hash(b.String())[:8]
}

// Hash identifies the source of a sentence. Line endings are ignored, since git
// may convert them.
func Hash(source string) string {
	sum := sha256.Sum256(bytes.ReplaceAll([]byte(source), []byte("\r\n"), []byte("\n")))
	return hex.EncodeToString(sum[:12])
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

// UnmarshalJSON implements json.Unmarshaler.
func (s *Source) UnmarshalJSON(data []byte) error {
	if bytes.HasPrefix(data, []byte("{")) {
		var raw rawSource
		err := json.Unmarshal(data, &raw)
		*s = Source(raw.Base64)
		return err
	}
	return json.Unmarshal(data, (*string)(s))
}

// encodeLine leaves < and > alone, for those who read the journal.
func encodeLine[T header | record | string](v T) ([]byte, error) {
	var b bytes.Buffer
	e := json.NewEncoder(&b)
	e.SetEscapeHTML(false)
	err := e.Encode(v)
	return b.Bytes(), err
}
