//go:build !windows

package viewer

import (
	"os/exec"
	"path/filepath"
	"runtime"
)

// Open returns an error when no program took the file. It may return only once the viewer is closed.
func Open(path string) error {
	path, err := filepath.Abs(path) // so that no name is taken for a flag
	if err != nil {
		return err
	}
	if runtime.GOOS == "darwin" {
		return exec.Command("open", path).Run()
	}
	return exec.Command("xdg-open", path).Run()
}
