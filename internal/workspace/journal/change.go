package journal

import (
	"errors"
	"unicode/utf8"

	jsonv2 "github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// storedChange is a Change as it is written. The two sources are nearly the same,
// so the old one is given by how it differs from the new.
type storedChange struct {
	Key   string       `json:"key"`
	ID    string       `json:"id"`
	After []string     `json:"after,omitempty"`
	Was   *storedState `json:"was"`
	Now   *State       `json:"now"`
}

// A storedState is an old state whose source is abridged. The whole source is the first Prefix
// bytes of the new source, then Source, then the last Suffix bytes of the new source.
type storedState struct {
	State
	Prefix int `json:"prefix,omitempty"`
	Suffix int `json:"suffix,omitempty"`
}

// MarshalJSON implements json.Marshaler.
func (c Change) MarshalJSON() ([]byte, error) {
	stored := storedChange{Key: c.Key, ID: c.ID, After: c.After, Now: c.Now}
	if c.Was != nil {
		was := storedState{State: *c.Was}
		if c.Now != nil {
			was.Prefix, was.Suffix = commonEnds(c.Was.Source, c.Now.Source)
			was.Source = was.Source[was.Prefix : len(was.Source)-was.Suffix]
		}
		stored.Was = &was
	}
	return encodeLine(stored)
}

// commonEnds counts the bytes that two texts share at the start and at the end,
// without cutting a character.
func commonEnds(a, b Source) (prefix, suffix int) {
	shorter := min(len(a), len(b))
	for prefix < shorter && a[prefix] == b[prefix] {
		prefix++
	}
	for prefix > 0 && prefix < len(a) && !utf8.RuneStart(a[prefix]) {
		prefix--
	}
	for prefix+suffix < shorter && a[len(a)-1-suffix] == b[len(b)-1-suffix] {
		suffix++
	}
	for suffix > 0 && !utf8.RuneStart(a[len(a)-suffix]) {
		suffix--
	}
	return prefix, suffix
}

// UnmarshalJSONFrom implements jsonv2.UnmarshalerFrom.
func (c *Change) UnmarshalJSONFrom(in *jsontext.Decoder) error {
	var stored storedChange
	if err := jsonv2.UnmarshalDecode(in, &stored); err != nil {
		return err
	}
	*c = Change{Key: stored.Key, ID: stored.ID, After: stored.After, Now: stored.Now}
	was := stored.Was
	if was == nil {
		return nil
	}
	var now Source
	if c.Now != nil {
		now = c.Now.Source
	}
	if was.Prefix < 0 || was.Suffix < 0 || was.Prefix > len(now)-was.Suffix {
		return errors.New("the old source does not fit the new one")
	}
	was.Source = now[:was.Prefix] + was.Source + now[len(now)-was.Suffix:]
	c.Was = &was.State
	return nil
}
