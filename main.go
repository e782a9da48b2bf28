// Slitplan plans the slitting of rolls into strips. Its arguments are files to open.
package main

import (
	"cmp"
	_ "embed"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/lang"
	"github.com/go-gl/glfw/v3.3/glfw"

	"slitplan/app"
	"slitplan/app/crash"
	"slitplan/app/version"
	"slitplan/ui"
	"slitplan/ui/opengl"
)

//go:embed icon.png
var icon []byte

func main() {
	if slices.Contains(os.Args[1:], "--version") {
		fmt.Println("Slitplan", version.Number)
		return
	}
	if err := crash.LogFatal(); err != nil {
		fmt.Fprintln(os.Stderr, "There will be no crash log:", err)
	}
	opengl.Require()

	folder, err := os.UserConfigDir()
	if err != nil {
		folder = os.TempDir()
	}
	program := fyneapp.NewWithID("app.slitplan.desktop")
	program.SetIcon(fyne.NewStaticResource("icon.png", icon))
	config := app.Config{Folder: filepath.Join(folder, "Slitplan"), SystemLocale: lang.SystemLocale().String(), Dispatch: fyne.Do}
	window := ui.New(program, config)
	program.Lifecycle().SetOnStarted(func() { window.Start(os.Args[1:]) })
	window.Show(desktopSize())
	program.Run()
}

// desktopSize asks GLFW, because Fyne does not tell.
func desktopSize() (width, height int) {
	if monitor := glfw.GetPrimaryMonitor(); monitor != nil {
		_, _, width, height = monitor.GetWorkarea()
	}
	return cmp.Or(width, math.MaxInt16), cmp.Or(height, math.MaxInt16)
}
