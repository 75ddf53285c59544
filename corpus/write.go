package corpus

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"
)

// Corrections gives, for sentences as they were read, what is to stand in their
// place: a corrected sentence, several if it was split, or none.
type Corrections map[*Sentence][]*Sentence

// Write writes the file in its own format and encoding, with the corrections,
// which may be nil. Every other byte is as it was read.
func (f *File) Write(w io.Writer, corrections Corrections) error {
	if f.syntax == nil {
		return errors.New("the file was not made by Open or Read")
	}
	text := f.correctedText(corrections)
	if text == f.text && f.compressed != nil {
		_, err := w.Write(f.compressed)
		return err
	}
	data, err := f.encoding.Encode(text)
	if err != nil {
		return fmt.Errorf("%s: %w", f.Name, err)
	}
	if f.compressed == nil {
		_, err = w.Write(data)
		return err
	}
	zipper := gzip.NewWriter(w)
	_, err = zipper.Write(data)
	return errors.Join(err, zipper.Close())
}

func (f *File) correctedText(corrections Corrections) string {
	var out strings.Builder
	out.Grow(len(f.text))
	copied := 0
	for _, s := range f.Sentences {
		replacements, corrected := corrections[s]
		if !corrected {
			continue
		}
		before := f.text[copied:s.start]
		copied = s.end
		if len(replacements) == 0 {
			before, copied = f.removeEmptiedLine(before, s.end)
		}
		out.WriteString(before)
		// The pieces of a split sentence each start a line, with the same indentation.
		indentation := before[len(strings.TrimRight(before, " \t")):]
		for i, replacement := range replacements {
			if i > 0 {
				out.WriteString(f.newline + indentation)
			}
			out.WriteString(replacement.Source)
		}
	}
	out.WriteString(f.text[copied:])
	return out.String()
}

// removeEmptiedLine keeps the deletion of a sentence from leaving a blank line, or blanks
// at the end of a line. Given the text before the sentence and the offset of its end, it
// returns the part of that text to keep, and the offset at which copying resumes.
func (f *File) removeEmptiedLine(before string, end int) (kept string, resume int) {
	nextLine, endsLine := strings.CutPrefix(strings.TrimLeft(f.text[end:], " \t"), f.newline)
	if !endsLine {
		return before, end
	}
	kept = strings.TrimRight(before, " \t")
	startsLine := kept == "" || strings.HasSuffix(kept, f.newline)
	if !startsLine {
		return kept, end
	}
	return kept, len(f.text) - len(nextLine)
}
