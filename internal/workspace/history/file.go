package history

import (
	"encoding/binary"
	"strconv"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A content is an open file, with its hashes. Unlike a file, it does not depend on the records.
type content struct {
	File
	start int // the place of its first sentence
	// These are computed at their first call, since browsing a file without a history needs none.
	texts        func() []uint64
	fingerprints func() []journal.Fingerprint
	// digest identifies the whole content. It is the number of sentences, a colon and a hash.
	digest func() string
}

// A file is an open file, with what the journal knows of it.
type file struct {
	*content
	tracks []*track
	// nearest is the baseline that is most like it, and nearestLocal the local one that is. Either may be nil.
	nearest, nearestLocal *baseline
	// current is the file as it was read. It is nil until its sentences need keys.
	current *baseline
	// newAliases are the keys that were found to be the same sentence since the last baseline.
	newAliases [][2]string
	// isRecorded is set once the journal has the current version.
	isRecorded bool
	// isMigrating is set if it has edits of version 1 that the journal lacks as patches.
	isMigrating bool
}

func newContent(f File, start int) *content {
	c := &content{File: f, start: start}
	c.texts = sync.OnceValue(c.hashTexts)
	c.fingerprints = sync.OnceValue(c.hashWords)
	c.digest = sync.OnceValue(c.hashWhole)
	return c
}

// Identity returns the text by which the i-th sentence is known.
func (f File) Identity(i int) string {
	if f.Texts != nil {
		return f.Texts[i]
	}
	return f.Sentences[i].Source
}

func (f *content) hashTexts() []uint64 {
	texts := make([]uint64, len(f.Sentences))
	parallel.Each(len(texts), func(i int) { texts[i] = journal.TextHash(f.Identity(i)) })
	return texts
}

func (f *content) hashWords() []journal.Fingerprint {
	texts := f.texts()
	prints := make([]journal.Fingerprint, len(texts))
	parallel.Each(len(prints), func(i int) {
		words := []string{f.Identity(i)} // how a plain text is cut into words depends on the model
		if f.Texts == nil {
			words = wordsOf(f.Sentences[i])
		}
		prints[i] = journal.Fingerprint{Text: texts[i], Words: align.HashWords(words), Length: len(words)}
	})
	return prints
}

// wordHashes has the hash of each sentence's words.
func (f *content) wordHashes() []uint64 {
	hashes := make([]uint64, len(f.Sentences))
	for i, p := range f.fingerprints() {
		hashes[i] = p.Words
	}
	return hashes
}

func fingerprint(s *corpus.Sentence) journal.Fingerprint {
	words := wordsOf(s)
	return journal.Fingerprint{Text: journal.TextHash(s.Source), Words: align.HashWords(words), Length: len(words)}
}

func (f *content) hashWhole() string {
	var all []byte
	for _, text := range f.texts() {
		all = binary.BigEndian.AppendUint64(all, text)
	}
	return strconv.Itoa(len(f.Sentences)) + ":" + journal.Hash(string(all))[:12]
}

func (f *file) sentenceAt(place int) *sentence {
	return f.current.entries[place-f.start].sentence.canonical()
}

func (f *file) holdsPlace(place int) bool {
	return f.start <= place && place < f.start+len(f.Sentences)
}

// isNew reports whether the sentence at a place is in no recorded baseline.
func (f *file) isNew(place int) bool {
	return f.current == nil || f.current.entries[place-f.start].sentence.origin == f.current.id
}
