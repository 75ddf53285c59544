// Package history works out what a corpus is with its corrections. It knows the
// files and the journal, and nothing of models or screens.
//
// What stands is always the files as they are now, plus the corrections that they do
// not hold yet, minus those that they hold and that were undone.
//
// # Terms
//
//   - A baseline is one version of a file, as a list of its sentences. Each sentence
//     has a key, which it keeps from one baseline to the next.
//   - A track is a first baseline with all those that derive from it.
//   - A patch is the atomic part of an edit. It gives some sentences, by key, as they
//     were and as they became, and names the patches that it builds on.
//   - A patch is held once the file has it, as after an export in place.
//   - A group is a sentence that has patches, with those that it was ever joined to
//     or split from. Groups are independent of each other.
//   - A sentence is lost if the file should have it and does not. Its patches are
//     orphans, unless there is a likely place to offer for them.
//
// # Opening
//
//  1. log.go and baseline.go read the records.
//  2. tracks.go finds the file of each track, by path (paths.go) and then by content.
//  3. identify.go aligns each file with its nearest baseline, which gives its
//     sentences their keys. across.go follows those that went to another file.
//  4. version1.go turns the edits of a journal of version 1 into patches.
//  5. group.go groups the patches; held.go and recognise.go find those that are held.
//  6. evaluate.go applies the others, group by group, and conflict.go describes
//     those that do not apply.
//
// An edit appends to the journal, and then evaluates its groups in the same way. So
// what is on screen is what the next start will show.
package history
