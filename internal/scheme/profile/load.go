package profile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/charset"
)

// version is that of the profile format.
const version = 1

// Choose loads a profile or, if none is named, detects that of the sentences.
func Choose(nameOrFile string, sentences []*corpus.Sentence) (*Profile, error) {
	if nameOrFile == "" {
		return Detect(sentences), nil
	}
	return Load(nameOrFile)
}

// Load returns a built-in profile, or reads one from a file.
func Load(nameOrFile string) (*Profile, error) {
	if i := slices.Index(Names, nameOrFile); i >= 0 {
		return builtins()[i], nil
	}
	data, err := os.ReadFile(nameOrFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the profile %s is neither a file nor one of %s", nameOrFile, strings.Join(Names, ", "))
	}
	if err != nil {
		return nil, err
	}
	source, err := charset.Text(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", nameOrFile, err)
	}
	return Parse(nameOrFile, source)
}

// Parse reads the text of a profile. The keys that it leaves out have their default values.
// The name appears in errors.
func Parse(name, source string) (*Profile, error) {
	p := Defaults()
	p.source = source
	meta, err := toml.Decode(source, p)
	var syntaxError toml.ParseError
	switch {
	case p.Version > version:
		return nil, fmt.Errorf("%s: profile version %d needs a newer ftbtui", name, p.Version)
	case errors.As(err, &syntaxError):
		return nil, fmt.Errorf("%s:%d: %s", name, syntaxError.Position.Line, syntaxError.Message)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	case len(meta.Undecoded()) > 0:
		return nil, fmt.Errorf("%s: unknown key %s", name, meta.Undecoded()[0])
	}
	if err := p.validate(); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return p, nil
}
