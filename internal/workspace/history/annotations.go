package history

import (
	"cmp"
	"slices"
	"strings"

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

// of returns the field's value in a state, which may be nil.
func (f field) of(s *journal.State) string {
	if s == nil {
		return ""
	}
	return f.get(s)
}

func (f field) isChangedBy(w write) bool { return f.of(w.was) != f.of(w.now) }

// isAlsoGivenByJoin reports whether the sentence that a join removes had the same value as the one
// that remains. The join then counts as giving that value too, so the value survives if the edit that
// first gave it to the remaining sentence is undone.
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

// An annotation is a mark or a note on a sentence, with the patches that gave it.
type annotation struct {
	sentence *sentence
	field    field
	value    string
	patches  []*patch
}

// annotations returns the values of a sentence's field that no later patch has replaced, by
// priority. There are several if people disagree. emptied are the patches that cleared the field,
// or whose value has lost a conflict.
func (e *evaluation) annotations(s *sentence, f field) (all []annotation, emptied []*patch) {
	var writers []*patch
	for i, p := range e.group.patches {
		w, ok := p.writeTo(s)
		if ok && e.statuses[i] == applied && (f.isChangedBy(w) || f.isAlsoGivenByJoin(w, p)) {
			writers = append(writers, p)
		}
	}
	if len(writers) > 1 {
		// The search stops at an undone patch: the value that it replaced is back, even if
		// someone has built on that patch meanwhile.
		replaced := ancestorsThrough(func(p *patch) bool { return p.edit.isActive() }, writers)
		writers = slices.DeleteFunc(writers, func(p *patch) bool { return replaced[p] })
		slices.SortFunc(writers, byPriority)
	}
	for _, p := range writers {
		w, _ := p.writeTo(s)
		value := f.of(w.now)
		i := slices.IndexFunc(all, func(a annotation) bool { return a.value == value })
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

// placeAnnotations gives the sentences their marks and notes. It returns those that it could not
// place: the rivals of the ones that it did, and those of a sentence that is not present.
func (e *evaluation) placeAnnotations() (unplaced []annotation) {
	for _, s := range e.group.sentences {
		for _, f := range fields {
			all, _ := e.annotations(s, f)
			if slot := e.snapshot.find(s); slot != nil && len(all) > 0 {
				f.set(slot, all[0].value)
				all = all[1:]
			}
			unplaced = append(unplaced, all...)
		}
	}
	return unplaced
}

// trySetOn gives a slot the annotation, unless it has another value. It reports whether the slot has it.
func (a annotation) trySetOn(s *slot) bool {
	a.field.set(s, cmp.Or(a.field.of(s.stored()), a.value))
	return a.field.of(s.stored()) == a.value
}

// takeAnnotations gives a slot the mark of another, if that has one, and adds its note.
func (s *slot) takeAnnotations(from slot) {
	s.mark = cmp.Or(from.mark, s.mark)
	s.note = JoinNotes(s.note, from.note)
}

// JoinNotes returns the note of a sentence that is made of two.
func JoinNotes(first, second string) string {
	if strings.Contains(" "+first+" ", " "+second+" ") {
		return first
	}
	return strings.TrimSpace(first + " " + second)
}
