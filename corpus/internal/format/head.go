package format

import "strings"

// HeadSize is the number of bytes, at the start of a file, that decide its format and its dialect.
const HeadSize = 64 << 10

// A Head is the start of a file, with a summary of its lines.
type Head struct {
	// Text is decoded and trimmed, and is never empty.
	Text string
	// Truncated is set if the file may go on after Text.
	Truncated bool
	// Named is set if the user named the file, and unset if it was found in a folder.
	Named bool

	// The total sizes of the lines that look like XML, like brackets, and like neither.
	// Comment lines are not counted.
	MarkupBytes, BracketBytes, ProseBytes int
	// ProseLines is the number of lines counted in ProseBytes.
	ProseLines int
	// HasBracketedTree is set if some line has a bracket inside another.
	HasBracketedTree bool
}

// IsEnough reports whether size bytes of trees make the file a treebank. A file
// found in a folder must be mostly trees, so that a README that shows one is skipped.
func (h Head) IsEnough(size int) bool {
	return size > 0 && (h.Named || size >= h.ProseBytes || h.ProseLines <= 1)
}

// HasElement reports whether the text has an opening XML tag with this name.
func (h Head) HasElement(name string) bool {
	for _, after := range " >\t\r\n/" {
		if strings.Contains(h.Text, "<"+name+string(after)) {
			return true
		}
	}
	return false
}
