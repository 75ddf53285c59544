// Package views draws trees: as plain text, as styled lines for a terminal, and as SVG or
// LaTeX. The workbench and the draw command both draw with it.
//
// [Compare] and [TopDown] return plain text, and need only the trees.
//
// For anything more, describe a [Scene]: some trees over the same words, with a [Mark] on
// each node that should stand out. The caller decides what is marked, and this package how
// that looks. Then either
//
//   - lay it out with [Scene.Rows] or [Scene.TopDown], and call [Layout.Draw] for the styled
//     lines of a window and the place of each node in it; or
//   - give it a title in a [Figure], and [Write] it as text, SVG or LaTeX.
//
// Empty elements, such as traces, are not drawn. Control characters in the input are replaced
// with visible ones. Structs may gain fields, so write their literals with field names.
package views
