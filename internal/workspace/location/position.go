package location

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
)

// A Position is where the workbench was left.
type Position struct {
	Version  int    `json:"version"`
	Sentence string `json:"sentence"`
	Open     bool   `json:"open"` // in Compare
	Word     int    `json:"word"`
	View     string `json:"view"`
	Filter   string `json:"filter"`
	Sort     string `json:"sort"`
	Reversed bool   `json:"reversed"`
	// Retrained is how many edits the journal had when the models were last retrained.
	Retrained int `json:"retrained"`
}

const positionName = "position.json"

const positionVersion = 1

// ReadPosition returns the position last saved. One that cannot be read is the start.
func (l Location) ReadPosition() (p Position) {
	data, err := os.ReadFile(filepath.Join(l.Dirs[0], positionName))
	if err != nil || json.Unmarshal(data, &p) != nil {
		return Position{}
	}
	return p
}

// WritePosition saves a position.
func (l Location) WritePosition(p Position) error {
	p.Version = positionVersion
	return atomicfile.Write(filepath.Join(l.Dirs[0], positionName), func(out io.Writer) error {
		return json.NewEncoder(out).Encode(p)
	})
}
