// Package share prepares results for use outside the workbench. It turns a workspace's
// sentences into figures for package views to write, and an analysis into an HTML page.
package share

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/ftbtui/ftbtui/views"
)

// A Format is a way to write figures.
type Format views.Format

// The formats.
const (
	Text  = Format(views.Text)
	SVG   = Format(views.SVG)
	LaTeX = Format(views.LaTeX)
)

// Formats lists them all.
var Formats = []Format{Text, SVG, LaTeX}

var extensions = map[Format]string{Text: ".txt", SVG: ".svg", LaTeX: ".tex"}

// Extension returns the usual end of a file's name, with its dot.
func (f Format) Extension() string { return extensions[f] }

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
	converted := make([]views.Figure, len(figures))
	for i, figure := range figures {
		converted[i] = views.Figure{Title: figure.Title, Scene: figure.scene(f)}
	}
	return views.Write(w, views.Format(f), converted...)
}
