//go:build !windows

package opengl

import (
	"os"
	"os/exec"

	"slitplan/solver/model"
)

func cure() model.Message {
	return model.Say("Start Slitplan on a graphical desktop, and install the Mesa drivers (on Debian and Ubuntu: libgl1-mesa-dri).")
}

// alert shows the text with the desktop's own dialog tool, for a planner who started Slitplan without a terminal.
func alert(text string) {
	if os.Getenv("DISPLAY")+os.Getenv("WAYLAND_DISPLAY") == "" {
		return
	}
	for _, tool := range [][]string{
		{"zenity", "--error", "--no-markup", "--title=Slitplan", "--text"},
		{"kdialog", "--title", "Slitplan", "--error"},
		{"xmessage", "-center", "-title", "Slitplan"},
	} {
		if path, err := exec.LookPath(tool[0]); err == nil {
			_ = exec.Command(path, append(tool[1:], text)...).Run() // the text is on standard error too
			return
		}
	}
}
