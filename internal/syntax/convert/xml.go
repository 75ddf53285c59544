package convert

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

const xmlDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// attributes takes names and values in turn, and writes the attributes whose value is not empty.
func attributes(pairs ...string) string {
	var b strings.Builder
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			fmt.Fprintf(&b, ` %s="%s"`, pair[0], text.EscapeXML(pair[1]))
		}
	}
	return b.String()
}
