package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A field is the mark or the note. No file holds them, so they come from the patches
// alone: the value is that of the latest patch that changed it.
type field struct {
	name string
	get  func(*journal.State) string
	set  func(*slot, string)
	// combine returns the value of a sentence that takes over another's.
	combine func(own, other string) string
}

var fields = []field{
	{
		name:    "mark",
		get:     func(s *journal.State) string { return string(s.Mark) },
		set:     func(s *slot, value string) { s.mark = journal.Mark(value) },
		combine: func(_, other string) string { return other },
	},
	{
		name:    "note",
		get:     func(s *journal.State) string { return s.Note },
		set:     func(s *slot, value string) { s.note = value },
		combine: JoinNotes,
	},
}

func (f field) of(s *journal.State) string {
	if s == nil {
		return ""
	}
	return f.get(s)
}

func (f field) isChangedBy(w write) bool { return f.of(w.was) != f.of(w.now) }

// isAlsoGivenByJoin reports whether a join brings a write's sentence the value that it already had. That
// value then has two reasons to stand, and taking back one leaves the other.
func (f field) isAlsoGivenByJoin(w write, join *patch) bool {
	value := f.of(w.now)
	bringsIt := func(other write) bool { return other.now == nil && f.of(other.was) == value }
	return value != "" && slices.ContainsFunc(join.writes, bringsIt)
}

// refsTo returns the references that settle this field of some patches.
func (f field) refsTo(patches []*patch) []string {
	refs := refsOf(patches)
	for i := range refs {
		refs[i] += "/" + f.name
	}
	return refs
}

// An annotation is a value of a sentence's field, with the patches that gave it.
type annotation struct {
	sentence *sentence
	field    field
	value    string
	patches  []*patch
}

// annotations returns the values that nobody has changed since they were given, by
// priority. The patches that emptied the field are returned apart.
func (e *evaluation) annotations(s *sentence, f field) (all []annotation, emptied []*patch) {
	var writers []*patch
	for i, p := range e.group.patches {
		if w, ok := p.writeTo(s); ok && e.statuses[i] == applied && (f.isChangedBy(w) || f.isAlsoGivenByJoin(w, p)) {
			writers = append(writers, p)
		}
	}
	if len(writers) > 1 {
		// What an undone patch replaced is back, although someone may have built on that patch meanwhile.
		replaced := ancestorsThrough(func(p *patch) bool { return p.edit.isActive() }, writers)
		writers = slices.DeleteFunc(writers, func(p *patch) bool { return replaced[p] })
		slices.SortFunc(writers, byPriority)
	}
	for _, p := range writers {
		w, _ := p.writeTo(s)
		value := f.of(w.now)
		i := slices.IndexFunc(all, func(o annotation) bool { return o.value == value })
		switch {
		case value == "" || e.settled[p.ref+"/"+f.name]:
			emptied = append(emptied, p)
		case i < 0:
			all = append(all, annotation{s, f, value, []*patch{p}})
		default:
			all[i].patches = append(all[i].patches, p)
		}
	}
	return all, emptied
}

// placeAnnotations gives the sentences their marks and notes. It returns the annotations
// that are left over: rivals of those that stand, and those on a sentence that is not there.
func (e *evaluation) placeAnnotations() (left []annotation) {
	for _, s := range e.group.sentences {
		for _, f := range fields {
			all, _ := e.annotations(s, f)
			if slot := e.snapshot.find(s); slot != nil && len(all) > 0 {
				f.set(slot, all[0].value)
				all = all[1:]
			}
			left = append(left, all...)
		}
	}
	return left
}
