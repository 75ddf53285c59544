package profile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// An ErrorClass is a cause of wrong brackets.
type ErrorClass struct {
	// Name is what a filter calls it, and Title what a reader sees.
	Name, Title string
	// Moved claims the errors in which one of these phrases or tags is attached in the wrong place.
	Moved Labels
	// Within claims the errors in which a word is wrongly inside or outside one of these phrases.
	Within Labels
	// Phrases claims the errors in which one of these phrases is missing or extra, or has a wrong
	// edge that no class claims by Moved or Within.
	Phrases Labels
}

// Labels is a list of label patterns. A star in a pattern stands for any letters.
type Labels []string

// Match reports whether a label is one of l.
func (l Labels) Match(label string) bool {
	return slices.ContainsFunc(l, func(pattern string) bool {
		before, after, starred := strings.Cut(pattern, "*")
		return pattern == label || starred && strings.HasPrefix(label, before) && strings.HasSuffix(label, after)
	})
}

// The classes whose names mean the same in every profile.
const (
	CompoundError = "compound"
	LabelError    = "label"
	UnaryError    = "unary"
	TagError      = "tag"
	OtherError    = "other"
)

// ErrorClasses lists the profile's classes, then those that need no profile.
func (p *Profile) ErrorClasses() []ErrorClass {
	return append(slices.Clip(p.Errors),
		ErrorClass{Name: LabelError, Title: "Label"},
		ErrorClass{Name: UnaryError, Title: "Unary"},
		ErrorClass{Name: TagError, Title: "Tag"},
		ErrorClass{Name: OtherError, Title: "Other"},
	)
}

// ErrorClass returns the class with a name, which must exist.
func (p *Profile) ErrorClass(name string) ErrorClass {
	all := p.ErrorClasses()
	return all[slices.IndexFunc(all, func(c ErrorClass) bool { return c.Name == name })]
}

var className = regexp.MustCompile(`^[a-z][a-z0-9-]*$`)

func (p *Profile) validateErrorClasses() error {
	all := p.ErrorClasses()
	for i, c := range p.Errors {
		isRepeated := slices.ContainsFunc(all[i+1:], func(other ErrorClass) bool { return other.Name == c.Name })
		if !className.MatchString(c.Name) || c.Title == "" || isRepeated {
			return fmt.Errorf(
				"the class of errors %q needs a title, and a name of its own such as pp-attachment", c.Name)
		}
	}
	return nil
}
