package parser

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// A model file is the magic line, a version, the header, the fingerprints of the
// training sentences, the engine's own data, and the SHA-256 of all that.
const (
	magic           = "ftbtui model\n"
	formatVersion   = 1
	fingerprintSize = 8 // bytes
)

// A header is the part of a model file that is the same for all kinds. It is stored as JSON.
type header struct {
	settings
	Profile string           `json:"profile"` // the profile's source text
	Tokens  tokenize.Lexicon `json:"tokens"`
}

// Save writes the model in a format that every later release can load. The file
// may hold the training corpus's words, with counts, but not its sentences.
func (m *Model) Save(w io.Writer) error {
	head, err := json.Marshal(m.header)
	if err != nil {
		return err
	}
	var seen []byte
	for _, f := range m.seen {
		seen = binary.BigEndian.AppendUint64(seen, f)
	}
	out := wire.Writer{Bytes: []byte(magic)}
	out.Int(formatVersion)
	out.String(string(head))
	out.String(string(seen))
	m.engine.Encode(&out)
	sum := sha256.Sum256(out.Bytes)
	_, err = w.Write(append(out.Bytes, sum[:]...))
	return err
}

// Load reads a model that [Model.Save] wrote.
func Load(r io.Reader) (*Model, error) {
	body, err := readChecked(r)
	if err != nil {
		return nil, err
	}
	if v := body.Int(); v != formatVersion {
		return nil, fmt.Errorf("the model file has format version %d, and needs a newer ftbtui", v)
	}
	m := &Model{}
	if err := json.Unmarshal([]byte(body.String()), &m.header); err != nil {
		return nil, fmt.Errorf("the model file is damaged: %w", err)
	}
	kind, isKnown := lookUp(m.header.Kind)
	if !isKnown {
		return nil, fmt.Errorf("a model of kind %q needs a newer ftbtui", m.header.Kind)
	}
	if err := m.header.check(); err != nil {
		return nil, fmt.Errorf("the model file is damaged: %w", err)
	}
	m.profile, err = profile.Parse("the model's profile", m.header.Profile)
	if err != nil {
		return nil, err
	}
	seen := []byte(body.String())
	for ; len(seen) >= fingerprintSize; seen = seen[fingerprintSize:] {
		m.seen = append(m.seen, binary.BigEndian.Uint64(seen))
	}
	m.engine, err = kind.decode(body, setup{settings: m.header.settings, profile: m.profile})
	if err != nil {
		return nil, fmt.Errorf("the model file is damaged: %w", err)
	}
	m.tokenizer = tokenize.New(m.profile.Tokenizer, m.header.Tokens)
	return m, nil
}

// readChecked verifies the magic line and the checksum, and returns a reader of what lies between.
func readChecked(r io.Reader) (*wire.Reader, error) {
	var file bytes.Buffer
	if _, err := io.CopyN(&file, r, int64(len(magic))); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if file.String() != magic {
		return nil, errors.New("not a model file of ftbtui")
	}
	if _, err := file.ReadFrom(r); err != nil {
		return nil, err
	}
	data := file.Bytes()
	end := max(len(magic), len(data)-sha256.Size)
	if sum := sha256.Sum256(data[:end]); !bytes.Equal(sum[:], data[end:]) {
		return nil, errors.New("the model file is damaged or cut short: its checksum does not match")
	}
	return wire.NewReader(data[len(magic):end]), nil
}
