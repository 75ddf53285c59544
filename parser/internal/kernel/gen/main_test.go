package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestTheAssemblyIsUpToDate(t *testing.T) {
	all, err := files()
	testenv.Must(t, err)
	for name, content := range all {
		if strings.ReplaceAll(testenv.Read(t, filepath.Join("..", name)), "\r", "") != string(content) {
			t.Errorf("%s is out of date: run go generate", name)
		}
	}
}
