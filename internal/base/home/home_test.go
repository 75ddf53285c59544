package home_test

import (
	"path/filepath"
	"runtime"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/home"
)

func expect(t *testing.T, folder func() (string, error), want string) {
	t.Helper()
	if got, err := folder(); err != nil || got != filepath.FromSlash(want) {
		t.Errorf("got %s and %v, want %s", got, err, want)
	}
}

func TestOneHomeForEverything(t *testing.T) {
	t.Setenv("FTBTUI_HOME", "/all")
	expect(t, home.Cache, "/all/cache")
	expect(t, home.Config, "/all")
	expect(t, home.Workspaces, "/all/workspaces")
	expect(t, home.Receipts, "/all/receipts")
}

func TestXDGFolders(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("other systems have folders of their own")
	}
	t.Setenv("FTBTUI_HOME", "")
	t.Setenv("HOME", "/user")
	t.Setenv("XDG_CACHE_HOME", "/cache")
	t.Setenv("XDG_CONFIG_HOME", "")
	t.Setenv("XDG_DATA_HOME", "/data")
	expect(t, home.Cache, "/cache/ftbtui")
	expect(t, home.Config, "/user/.config/ftbtui")
	expect(t, home.Workspaces, "/data/ftbtui/workspaces")

	t.Setenv("XDG_DATA_HOME", "a/relative/path/is/ignored")
	expect(t, home.Workspaces, "/user/.local/share/ftbtui/workspaces")
}
