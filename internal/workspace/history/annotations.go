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

// isJoinedTo reports whether a join brings a write's sentence the value that it already had. That
// value then has two reasons to stand, and taking back one leaves the other.
func (f field) isJoinedTo(w write, join *patch) bool {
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

// An opinion is a value of a sentence's field, with the patches that gave it.
type opinion struct {
	sentence *sentence
	field    field
	value    string
	patches  []*patch
}

// opinions returns the values that nobody has changed since they were given, by
// priority. The patches that emptied the field are returned apart.
func (e *evaluation) opinions(s *sentence, f field) (all []opinion, emptied []*patch) {
	var writers []*patch
	for i, p := range e.passage.patches {
		if w, ok := p.writeTo(s); ok && e.statuses[i] == applied && (f.isChangedBy(w) || f.isJoinedTo(w, p)) {
			writers = append(writers, p)
		}
	}
	if len(writers) > 1 {
		// What an undone patch replaced is back, although someone may have built on that patch meanwhile.
		replaced := ancestorsThrough(func(p *patch) bool { return p.edit.stands() }, writers)
		writers = slices.DeleteFunc(writers, func(p *patch) bool { return replaced[p] })
		slices.SortFunc(writers, byPriority)
	}
	for _, p := range writers {
		w, _ := p.writeTo(s)
		value := f.of(w.now)
		i := slices.IndexFunc(all, func(o opinion) bool { return o.value == value })
		switch {
		case value == "" || e.settled[p.ref+"/"+f.name]:
			emptied = append(emptied, p)
		case i < 0:
			all = append(all, opinion{s, f, value, []*patch{p}})
		default:
			all[i].patches = append(all[i].patches, p)
		}
	}
	return all, emptied
}

// placeAnnotations gives the sentences their marks and notes. It returns the opinions
// that are left over: rivals of those that stand, and those on a sentence that is not there.
func (e *evaluation) placeAnnotations() (left []opinion) {
	for _, s := range e.passage.sentences {
		for _, f := range fields {
			all, _ := e.opinions(s, f)
			if slot := e.stage.find(s); slot != nil && len(all) > 0 {
				f.set(slot, all[0].value)
				all = all[1:]
			}
			left = append(left, all...)
		}
	}
	return left
}
