// Package history works out what a corpus is with its corrections. It knows the
// files and the journal, and nothing of models or screens.
//
// The corrected corpus is always the files as they are now, plus the corrections that
// they do not hold yet, minus those that they hold and that were undone.
//
// # Files and sentences
//
//   - A place is the position of a sentence in the open files, counted from 0 through them all.
//   - A baseline is one version of a file, as a list of entries, one for each sentence. It is
//     local if this workspace has seen that version on disk.
//   - A track is the history of one file: a first baseline, with all those that derive from it.
//   - A key names a sentence from one baseline to the next. Two people may give one sentence
//     different keys. Those are aliases, and one of them is canonical.
//   - A piece is a sentence that a split made.
//   - A source is the text of a sentence, in the format of its file.
//
// # Edits
//
//   - An edit is one undo step. It is active unless it, or each merge that brought it, is undone.
//   - A patch is the atomic part of an edit. It has a write for each of its sentences, which
//     gives that sentence as it was and as it became.
//   - The parents of a patch are those whose result it changes, and its ancestors are those and
//     theirs. A tip is a patch that nothing builds on, and a branch is a tip with its ancestors.
//   - A chain is a list of patches to apply in order. A run is a chain of changes to one sentence.
//   - A patch is held once the file has it, as after an export in place. It is applied if the
//     corrected corpus has it, and pending if it should be applied and is not.
//   - An annotation is a mark or a note. No file holds those.
//   - A group is a sentence that has patches, with those that it was ever joined to or split from.
//     Groups are independent of each other.
//   - A snapshot is a group at one moment. It has a slot for each sentence, which is not present
//     while its words are in another sentence.
//
// # Conflicts
//
//   - A conflict has two sides: the current version, which is on screen, and the other.
//   - A resolution is a patch that records the user's choice. It settles the patches of the other
//     side, which then never apply. If the user took that side, the resolution makes their change.
//   - A sentence is lost if the file should have it and does not. Its gap is the places between its
//     former neighbours, and a target is a likely place for it.
//   - The conflict of a lost sentence is an offer if there is a target, and otherwise an orphan.
//
// # Opening
//
//  1. log.go, baseline.go and patch.go read the records.
//  2. tracks.go finds the file of each track, by path (paths.go) and then by content (renamed.go).
//  3. identify.go aligns each file with its nearest baseline, which gives its sentences their
//     keys. branches.go finds their aliases, and moved.go those that went to another file.
//  4. version1.go turns the edits of a journal of version 1 into patches.
//  5. group.go groups the patches; held.go and recognise.go find those that are held.
//  6. evaluate.go takes out the held patches that are undone (takeout.go) and applies the pending
//     ones (apply.go), group by group. conflict.go and lost.go describe those that do not apply.
//
// An edit appends to the journal, and then evaluates its groups in the same way. So
// what is on screen is what the next start will show.
package history
