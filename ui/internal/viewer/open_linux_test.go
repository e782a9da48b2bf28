package viewer

import (
	"os"
	"path/filepath"
	"testing"
)

func TestAnOpenerThatFindsNoViewerIsAnError(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("PATH", folder)
	if Open("plan.pdf") == nil {
		t.Error("a file opened without an opener")
	}
	script := "#!/bin/sh\ncase \"$1\" in /*.pdf) exit 0;; *) exit 3;; esac\n"
	if err := os.WriteFile(filepath.Join(folder, "xdg-open"), []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	if pdf, other := Open("-a plan.pdf"), Open("plan.xlsx"); pdf != nil || other == nil {
		t.Errorf("the known kind gives %v, and the unknown one %v", pdf, other)
	}
}
