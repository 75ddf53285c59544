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
	s := f.sentences[i]
	at := r.below(len(s.words))
	change := oneOf(r, []string{"retag", "insert", "delete", "respell", "move", "rename"})
	if (change == "delete" || change == "move") && len(f.sentences) == 1 {
		r.skip() // a file needs a sentence
	}
	// A join needs its sentences to stay neighbours.
	disturb := func(at int) {
		for _, neighbour := range f.sentences[max(0, at-1):min(len(f.sentences), at+2)] {
			w.touch(upstream, "neighbour", neighbour.words...)
		}
	}
	if change == "delete" || change == "move" {
		disturb(i)
	}
	switch change {
	case "retag":
		w.touch(upstream, aspect("tag", s.words[at]), s.words[at])
		f.sentences[i] = s.withLeaf(at, func(_, form string) (string, string) {
			return w.newLabel("T", s.words[at]), form
		})
	case "respell":
		w.touch(upstream, "", s.words...)
		form := s.words[at].form + "~" + w.newLabel("S", s.words[at])
		f.sentences[i] = s.withLeaf(at, func(tag, _ string) (string, string) { return tag, form })
	case "insert":
		s = w.anySentence(r)
		to := r.below(len(f.sentences) + 1)
		f.sentences = slices.Insert(f.sentences, to, s)
		disturb(to)
	case "delete":
		f.sentences = slices.Delete(f.sentences, i, i+1)
	case "move":
		f.sentences = slices.Delete(f.sentences, i, i+1)
		to := r.below(len(f.sentences) + 1)
		for _, passed := range f.sentences[min(i, to):max(i, to)] {
			// Which of two sentences has moved past the other, no file can tell.
			w.touch(upstream, "", passed.words...)
			for _, kind := range slices.Compact(kindsOf(passed.words)) {
				w.shuffles[kind]++
			}
		}
		f.sentences = slices.Insert(f.sentences, to, s)
		disturb(to)
	case "rename":
		w.renames++
		for _, s := range f.sentences {
			w.touch(upstream, "", s.words...)
		}
		pattern := oneOf(r, []string{"r%d.mrg", "sub/r%d.mrg", "r%d.mrg.gz"})
		f.name = fmt.Sprintf(pattern, w.renames)
	}
	if change == "insert" || change == "delete" || change == "move" {
		w.touch(upstream, "", s.words...)
		for _, kind := range slices.Compact(kindsOf(s.words)) {
			w.shuffles[kind]++
		}
	}
	r.say(fmt.Sprintf("upstream: %s at line %d, giving %v", change, i, f))
	w.publish(w.latest.next(files))
}

func kindsOf(words []*word) (kinds []int) {
	for _, word := range words {
		kinds = append(kinds, word.kind)
	}
	return kinds
}
