package workspace

import (
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestEverySuspectOfARealCorpusCanBeFixed(t *testing.T) {
	for _, path := range []string{"sequoia/dev.mrg", "sequoia-xml", "craft/dev.mrg", "dialects", "tiger"} {
		t.Run(path, func(t *testing.T) {
			testenv.Isolate(t)
			w, err := Open(t.Context(), Options{Paths: []string{testenv.Data(t, path)}, ReadOnly: true})
			testenv.Must(t, err)
			defer func() { testenv.Must(t, w.Close()) }()
			suspects, err := w.Suspects(t.Context(), &SuspectProgress{})
			testenv.Must(t, err)
			for _, s := range suspects {
				r, err := w.SuspectRepair(s)
				if err != nil || r.After.Source == r.Before.Source || !slices.Equal(r.After.Words(), r.Before.Words()) {
					t.Errorf("%s: %s: %v", s.Entry.ID, s.What, err)
				} else if countErrors(r.After.Findings) > countErrors(r.Before.Findings) {
					t.Errorf("%s: %s gives %s", s.Entry.ID, s.What, r.After.Findings[0].Message)
				}
			}
		})
	}
}
