package table_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/table"
)

func TestLayouts(t *testing.T) {
	scores := table.Table{{"label", "χ²", "p"}, {"東京", "12.50"}, {"A|B", "1.00", "0.3"}}
	if got, want := scores.Text(), `label      χ²     p
東京    12.50
A|B      1.00   0.3
`; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if got, want := scores.Markdown(), `| label |    χ² |   p |
|:------|------:|----:|
| 東京  | 12.50 |     |
| A\|B  |  1.00 | 0.3 |
`; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
