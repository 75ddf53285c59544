package workspace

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

// LeftAt returns the position last saved. One that cannot be read is the start.
func (w *Workspace) LeftAt() (p Position) {
	if data, err := os.ReadFile(filepath.Join(w.dirs[0], positionName)); err != nil || json.Unmarshal(data, &p) != nil {
		return Position{}
	}
	return p
}

// Leave saves a position, unless the workspace is another instance's.
func (w *Workspace) Leave(p Position) error {
	if w.ReadOnly() != nil {
		return nil
	}
	p.Version, p.Retrained = 1, int(w.retrained.Load())
	return atomicfile.Write(filepath.Join(w.dirs[0], positionName), func(out io.Writer) error {
		return json.NewEncoder(out).Encode(p)
	})
}
