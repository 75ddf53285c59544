// Package share writes results for use outside the workbench: trees and
// comparisons as text, SVG or LaTeX, and an analysis as an HTML page.
package share

import (
	"io"
	"path/filepath"
	"strings"
)

// A Format is a way to write figures.
type Format string

// The formats.
const (
	Text  Format = "text"
	SVG   Format = "svg"
	LaTeX Format = "latex"
)

// Formats lists them all.
var Formats = []Format{Text, SVG, LaTeX}

// Extension returns the usual end of a file's name, with its dot.
func (f Format) Extension() string {
	return map[Format]string{Text: ".txt", SVG: ".svg", LaTeX: ".tex"}[f]
}

// FormatOf returns the format that a file's name suggests, or else Text.
func FormatOf(path string) Format {
	for _, f := range Formats {
		if strings.EqualFold(filepath.Ext(path), f.Extension()) {
			return f
		}
	}
	return Text
}

// Write writes the figures as one document, in UTF-8.
func (f Format) Write(w io.Writer, figures ...Figure) error {
	document := textDocument
	switch f {
	case SVG:
		document = svgDocument
	case LaTeX:
		document = latexDocument
	}
	_, err := io.WriteString(w, document(figures))
	return err
}
