package app

import (
	"context"
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace"
)

const referenceIntroduction = "# Keys\n\n" +
	"<!-- Written by: go test ./ui -run TestKeysAreDocumented -update -->\n\n" +
	"The name is the one for `:` and for the [configuration file](configuration.md).\n\n" +
	"The mouse wheel scrolls. A click selects a row or a node, sorts by a heading, or opens the\n" +
	"selected row. A drag selects words.\n"

// KeyReference returns the content of docs/keys.md: every action, with its default keys.
func KeyReference() string {
	var b strings.Builder
	b.WriteString(referenceIntroduction)
	for _, group := range newApp(context.Background(), workspace.Options{}).actionGroups() {
		fmt.Fprintf(&b, "\n## %s\n\n| keys | name | action |\n|---|---|---|\n", group.name)
		for _, act := range group.actions {
			keys := strings.Join(action{Action: act}.keyNames(), "` `")
			fmt.Fprintf(&b, "| `%s` | %s | %s |\n", keys, act.Name, act.Help)
		}
	}
	return b.String()
}
