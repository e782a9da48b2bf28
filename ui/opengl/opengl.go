// Package opengl tells the planner when the window cannot be drawn. Fyne itself would end without a word.
package opengl

import (
	"cmp"
	"errors"
	"fmt"
	"log"
	"os"
	"runtime"
	"strings"

	"fyne.io/fyne/v2/lang"
	"github.com/go-gl/glfw/v3.3/glfw"

	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Require ends the program with a message, unless OpenGL 2.1 is there. Call it from main before the first window.
func Require() {
	if runtime.GOOS == "darwin" {
		return // every Mac has it
	}
	if err := probe(); err != nil {
		language, _, _ := strings.Cut(lang.SystemLocale().String(), "-")
		text := explain(locale.Locale{Language: locale.Language(language)}, err)
		fmt.Fprintln(os.Stderr, text)
		alert(text)
		os.Exit(1)
	}
}

// probe opens a hidden window, and leaves GLFW running for Fyne. GLFW only logs some failures, and panics at its next call.
func probe() (err error) {
	var logged strings.Builder
	defer log.SetOutput(log.Writer())
	log.SetOutput(&logged)
	defer func() {
		if value := recover(); value != nil {
			err = errors.New(cmp.Or(strings.TrimSpace(logged.String()), fmt.Sprint(value)))
		}
	}()
	if err := glfw.Init(); err != nil {
		return err
	}
	defer glfw.DefaultWindowHints()
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil {
		return err
	}
	window.Destroy()
	return nil
}

func explain(l locale.Locale, cause error) string {
	return strings.Join([]string{
		l.T("Slitplan cannot open its window, because this screen does not offer OpenGL 2.1."),
		l.Text(cure()),
		l.T("The command line, slitplan-cli, plans and prints without a window."),
		l.T("For your IT support: {0}", model.Text(cause.Error())),
	}, "\n\n")
}
