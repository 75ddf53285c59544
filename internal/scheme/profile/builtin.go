package profile

import (
	"embed"
	"slices"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"
)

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

// builtinSource returns the text of a built-in profile. The French ones end with a shared file.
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

// Defaults returns a new profile that has only the default values. It also serves the commands
// that work without a profile.
func Defaults() *Profile {
	p := &Profile{}
	if _, err := toml.DecodeFS(files, "builtin/defaults.toml", p); err != nil {
		panic(err) // every test that loads a profile reads this file
	}
	return p
}
