//go:build linux

package opengl

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestWithoutAScreenTheProgramSaysWhyItEnds(t *testing.T) {
	const childVariable = "SLITPLAN_TEST_OPENGL"
	if os.Getenv(childVariable) != "" {
		Require()
		return
	}
	for language, want := range map[string]string{"en_GB.UTF-8": "cannot open its window", "de_AT.UTF-8": "Fenster nicht öffnen"} {
		child := exec.Command(os.Args[0], "-test.run", t.Name())
		child.Env = []string{childVariable + "=1", "LANG=" + language}
		output, _ := child.CombinedOutput()
		if text := string(output); child.ProcessState.ExitCode() != 1 || !strings.Contains(text, want) ||
			!strings.Contains(text, "libgl1-mesa-dri") {
			t.Errorf("%s: %v\n%s", language, child.ProcessState, text)
		}
	}
}
