// Package home says where ftbtui keeps its files. FTBTUI_HOME puts them all in
// one folder.
package home

import (
	"os"
	"path/filepath"
	"runtime"
)

// Cache returns the folder for what can be computed again.
func Cache() (string, error) { return dir("cache", os.UserCacheDir) }

// Config returns the folder of the configuration file.
func Config() (string, error) { return dir("", os.UserConfigDir) }

// Workspaces returns the folder that holds corrections when the user names no other.
func Workspaces() (string, error) {
	data, err := dir("", userDataDir)
	return filepath.Join(data, "workspaces"), err
}

// Receipts returns the folder that records which files each export wrote.
func Receipts() (string, error) {
	data, err := dir("", userDataDir)
	return filepath.Join(data, "receipts"), err
}

// dir returns the folder inHome under FTBTUI_HOME if that is set, and else ftbtui's
// folder under the system's.
func dir(inHome string, system func() (string, error)) (string, error) {
	if home := os.Getenv("FTBTUI_HOME"); home != "" {
		return filepath.Join(home, inHome), nil
	}
	base, err := system()
	return filepath.Join(base, "ftbtui"), err
}

func userDataDir() (string, error) {
	if dir := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(dir) {
		return dir, nil
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}
