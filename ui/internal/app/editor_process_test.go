package app

import (
	"slices"
	"testing"
)

func TestTheEditorOnWindows(t *testing.T) {
	for editor, want := range map[string][]string{
		``:                                    {"notepad"},
		`""`:                                  {"notepad"},
		` code  --wait `:                      {"code", "--wait"},
		`"C:\Program Files\Vim\vim.exe"`:      {`C:\Program Files\Vim\vim.exe`},
		`"C:\My Tools\ed.exe" -c "set nu"`:    {`C:\My Tools\ed.exe`, "-c", "set nu"},
		`'C:/Program Files/np.exe' -multi`:    {"C:/Program Files/np.exe", "-multi"},
		`C:\"Program Files"\ed.exe`:           {`C:\Program Files\ed.exe`},
		`C:\Users\O'Brien\ed.exe -w`:          {`C:\Users\O'Brien\ed.exe`, "-w"},
		`"\\server\l'outil partagé\ed.exe" x`: {`\\server\l'outil partagé\ed.exe`, "x"},
	} {
		got := editorArguments("windows", editor, "a b.mrg")
		if !slices.Equal(got, append(want, "a b.mrg")) {
			t.Errorf("%s gives %q", editor, got)
		}
	}
}
