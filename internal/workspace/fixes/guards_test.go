package fixes

import (
	"testing"

	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

func TestARepairMustRemoveItsFindingAndAddNoError(t *testing.T) {
	own := check.Finding{Kind: check.MissingTag}
	otherError := check.Finding{Kind: check.MissingWord}
	before := &entry.Entry{Findings: []check.Finding{own}}
	for name, c := range map[string]struct {
		after []check.Finding
		want  bool
	}{
		"mended":      {nil, true},
		"unchanged":   {[]check.Finding{own}, false},
		"a new error": {[]check.Finding{otherError}, false},
	} {
		if got := improves(before, &entry.Entry{Findings: c.after}, own); got != c.want {
			t.Errorf("%s: got %t", name, got)
		}
	}
}
