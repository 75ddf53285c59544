package profile

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// version is that of the profile format.
const version = 1

//go:embed builtin
var files embed.FS

// Names lists the built-in profiles. Detect prefers the earlier of two that fit equally.
var Names = []string{"ftb28", "ftb13", "penn"}

var builtins = sync.OnceValue(func() []*Profile {
	var all []*Profile
	for _, name := range Names {
		p, err := Parse(name, builtinSource(name))
		if err != nil {
			panic(err) // the tests parse every built-in profile
		}
		all = append(all, p)
	}
	return all
})

// builtinSource assembles a profile. The French ones share their last part.
func builtinSource(name string) string {
	source, _ := files.ReadFile("builtin/" + name + ".toml")
	if strings.HasPrefix(name, "ftb") {
		shared, _ := files.ReadFile("builtin/french.toml")
		source = slices.Concat(source, []byte{'\n'}, shared)
	}
	return string(source)
}

// Fine returns the French Treebank's profile with 28 tags.
func Fine() *Profile { return builtins()[0] }

// Coarse returns the French Treebank's profile with 13 tags.
func Coarse() *Profile { return builtins()[1] }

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

// Parse reads the text of a profile. The name appears in errors.
func Parse(name, source string) (*Profile, error) {
	p := &Profile{source: source}
	meta, err := toml.Decode(source, p)
	if syntax := (toml.ParseError{}); errors.As(err, &syntax) && p.Version <= version {
		return nil, fmt.Errorf("%s:%d: %s", name, syntax.Position.Line, syntax.Message)
	}
	switch {
	case p.Version > version:
		err = fmt.Errorf("profile version %d needs a newer ftbtui", p.Version)
	case err != nil:
	case len(meta.Undecoded()) > 0:
		err = fmt.Errorf("unknown key %s", meta.Undecoded()[0])
	default:
		err = p.validate()
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return p, nil
}

func (p *Profile) validate() error {
	switch {
	case p.Version < 1:
		return fmt.Errorf("the profile must start with version = %d", version)
	case len(p.Tags) == 0 || len(p.Phrases) == 0:
		return errors.New("the profile needs [tags] and [phrases]")
	}
	used := slices.Concat(p.Punctuation, p.Verbs, p.Conjunctions, slices.Sorted(maps.Keys(p.Splits)))
	for _, heads := range []map[string][]HeadRule{p.Heads, p.Thesis.Heads} {
		for _, phrase := range slices.Sorted(maps.Keys(heads)) {
			used = append(used, phrase)
			for _, rule := range heads[phrase] {
				used = append(used, rule.labels...)
			}
		}
	}
	for _, name := range slices.Concat(p.Parser.Flat, p.Parser.Clitics, []string{p.Parser.Base, p.Parser.Nucleus}) {
		if label, _, _ := strings.Cut(name, " "); label != "" {
			used = append(used, label)
		}
	}
	for _, phrase := range slices.Sorted(maps.Keys(p.Requires)) {
		used = slices.Concat(used, []string{phrase}, p.Requires[phrase])
	}
	for _, rule := range slices.Concat(p.Arguments.Always, p.Arguments.Guessed, p.Thesis.Arguments) {
		if rule.Side != "left" && rule.Side != "right" {
			return fmt.Errorf("an argument's side is left or right, not %q", rule.Side)
		}
		used = slices.Concat(used, rule.Parents, rule.Labels)
	}
	for _, label := range used {
		if !p.IsTag(label) && !p.IsPhrase(label) {
			known := slices.Concat(slices.Sorted(maps.Keys(p.Tags)), slices.Sorted(maps.Keys(p.Phrases)))
			return fmt.Errorf("%s is in neither [tags] nor [phrases]%s", label, text.Suggest(label, known))
		}
	}
	return p.validateErrors()
}
