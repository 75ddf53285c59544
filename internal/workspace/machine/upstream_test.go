package machine

import (
	"fmt"
	"regexp"
	"slices"
)

const upstream = "upstream"

// anySentence makes a sentence, which one time in three has identical ones.
func (w *world) anySentence(r *run) sentence {
	kind := w.kinds
	if kind > 0 && r.oneTimeIn(3) {
		kind = r.below(min(w.kinds, 3))
	} else {
		w.kinds++
	}
	w.copies[kind]++
	s := newSentence(kind)
	w.putTogether(s.words)
	return s
}

var leaf = regexp.MustCompile(`\(([^ ()-]+)(\S*) ([^ ()+][^ ()]*)\)`)

// withLeaf returns a sentence in which a function has given one word its tag and form.
func (s sentence) withLeaf(at int, change func(tag, form string) (string, string)) sentence {
	m := leaf.FindAllStringSubmatchIndex(s.source, -1)[at]
	tag, form := change(s.source[m[2]:m[3]], s.source[m[6]:m[7]])
	s.source = s.source[:m[0]] + "(" + tag + s.source[m[4]:m[5]] + " " + form + ")" + s.source[m[1]:]
	return s
}

// changeUpstream changes the repository as someone without ftbtui would.
func (w *world) changeUpstream(r *run) {
	files := w.latest.cloneFiles()
	f := &files[r.below(len(files))]
	i := r.below(len(f.sentences))
	at := r.below(len(f.sentences[i].words))
	change := oneOf(r, []string{"retag", "insert", "delete", "respell", "move", "rename"})
	if (change == "delete" || change == "move") && len(f.sentences) == 1 {
		r.skip() // a file needs a sentence
	}
	switch change {
	case "retag":
		f.sentences[i] = w.retagUpstream(f.sentences[i], at)
	case "respell":
		f.sentences[i] = w.respellUpstream(f.sentences[i], at)
	case "insert":
		s := w.anySentence(r)
		w.insertUpstream(f, r.below(len(f.sentences)+1), s)
		w.noteShuffle(s)
	case "delete":
		w.noteShuffle(w.deleteUpstream(f, i))
	case "move":
		w.moveUpstream(r, f, i)
	case "rename":
		w.renameUpstream(r, f)
	}
	r.say(fmt.Sprintf("upstream: %s at line %d, giving %v", change, i, f))
	w.publish(w.latest.next(files))
}

func (w *world) retagUpstream(s sentence, at int) sentence {
	w.touch(upstream, aspect("tag", s.words[at]), s.words[at])
	tag := w.newLabel("T", s.words[at])
	return s.withLeaf(at, func(_, form string) (string, string) { return tag, form })
}

func (w *world) respellUpstream(s sentence, at int) sentence {
	w.touch(upstream, "", s.words...)
	form := s.words[at].form + "~" + w.newLabel("S", s.words[at])
	return s.withLeaf(at, func(tag, _ string) (string, string) { return tag, form })
}

func (w *world) insertUpstream(f *file, at int, s sentence) {
	f.sentences = slices.Insert(f.sentences, at, s)
	w.touchNeighbours(f, at)
}

func (w *world) deleteUpstream(f *file, at int) sentence {
	s := f.sentences[at]
	w.touchNeighbours(f, at)
	f.sentences = slices.Delete(f.sentences, at, at+1)
	return s
}

func (w *world) moveUpstream(r *run, f *file, from int) {
	s := w.deleteUpstream(f, from)
	to := r.below(len(f.sentences) + 1)
	// No file can tell which of two sentences has moved past the other.
	for _, passed := range f.sentences[min(from, to):max(from, to)] {
		w.noteShuffle(passed)
	}
	w.insertUpstream(f, to, s)
	w.noteShuffle(s)
}

func (w *world) renameUpstream(r *run, f *file) {
	w.renames++
	for _, s := range f.sentences {
		w.touch(upstream, "", s.words...)
	}
	pattern := oneOf(r, []string{"r%d.mrg", "sub/r%d.mrg", "r%d.mrg.gz"})
	f.name = fmt.Sprintf(pattern, w.renames)
}

// touchNeighbours touches a sentence and those on either side, since a join needs its
// sentences to stay neighbours.
func (w *world) touchNeighbours(f *file, at int) {
	for _, neighbour := range f.sentences[max(0, at-1):min(len(f.sentences), at+2)] {
		w.touch(upstream, "neighbour", neighbour.words...)
	}
}

// noteShuffle notes that a sentence was inserted, deleted or moved.
func (w *world) noteShuffle(s sentence) {
	w.touch(upstream, "", s.words...)
	for _, kind := range slices.Compact(kindsOf(s.words)) {
		w.shuffles[kind]++
	}
}

func kindsOf(words []*word) (kinds []int) {
	for _, word := range words {
		kinds = append(kinds, word.kind)
	}
	return kinds
}
