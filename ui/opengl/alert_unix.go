//go:build !windows

package opengl

import (
	"os"
	"os/exec"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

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
	latin1, _ := encoding.ReplaceUnsupported(charmap.ISO8859_1.NewEncoder()).String(text)
	for _, tool := range [][]string{
		{"zenity", "--error", "--no-markup", "--title=Slitplan", "--text", text},
		{"kdialog", "--title", "Slitplan", "--error", text},
		{"xmessage", "-center", "-title", "Slitplan", "-geometry", "640x260", "-xrm", "*message.wrap: word", latin1},
	} {
		if path, err := exec.LookPath(tool[0]); err == nil {
			_ = exec.Command(path, tool[1:]...).Run() // the text is on standard error too
			return
		}
	}
}
