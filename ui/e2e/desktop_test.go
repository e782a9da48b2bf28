//go:build linux

// Package e2e_test works the real program from the keyboard, on a virtual screen.
package e2e_test

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// patience is for a slow machine under load; nothing waits that long unless it fails.
const patience = 3 * time.Minute

// desktop is a virtual screen with a window manager, and a home folder.
type desktop struct {
	t             testing.TB
	home, program string
	env           []string
}

func newDesktop(t testing.TB) *desktop {
	for _, tool := range []string{"Xvfb", "openbox", "xdotool", "pdftotext"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is missing; make test installs it", tool)
		}
	}
	d := &desktop{t: t, home: t.TempDir()}
	d.build()
	d.env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + d.home, "LANG=en_GB.UTF-8"}
	d.env = append(d.env, "DISPLAY=:"+d.startScreen())
	ready := filepath.Join(d.home, "ready")
	d.start(exec.Command("openbox", "--startup", "touch "+ready))
	d.await("the window manager", func() bool { return exists(ready) })
	return d
}

// build looks at every source file first, so that go test does not reuse its result after one has changed.
func (d *desktop) build() {
	for _, source := range []string{"main.go", "app", "assets", "solver", "ui"} {
		if err := filepath.Walk(filepath.Join("..", "..", source), func(string, os.FileInfo, error) error { return nil }); err != nil {
			d.t.Fatal(err)
		}
	}
	d.program = filepath.Join(d.home, "slitplan")
	if output, err := exec.Command("go", "build", "-tags", "migrated_fynedo", "-o", d.program, "slitplan").CombinedOutput(); err != nil {
		d.t.Fatalf("%v\n%s", err, output)
	}
}

// startScreen lets Xvfb choose a free display, whose number it writes once it is ready.
func (d *desktop) startScreen() string {
	screen := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
	output, err := screen.StdoutPipe()
	if err != nil {
		d.t.Fatal(err)
	}
	d.start(screen)
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		d.t.Fatal("Xvfb did not start: ", err)
	}
	return strings.TrimSpace(number)
}

func (d *desktop) start(command *exec.Cmd) {
	command.Env = d.env
	if err := command.Start(); err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(func() {
		_ = command.Process.Signal(os.Interrupt) // it may have ended already
		_ = command.Wait()
	})
}

func (d *desktop) launch(files ...string) *exec.Cmd {
	program := exec.Command(d.program, files...)
	program.Stderr = d.t.Output()
	d.start(program)
	return program
}

func (d *desktop) xdotool(arguments ...string) string {
	command := exec.Command("xdotool", arguments...)
	command.Env = d.env
	output, _ := command.Output() // a failure shows as a wait that ends in vain
	return strings.TrimSpace(string(output))
}

func (d *desktop) keys(names ...string) {
	d.xdotool(append([]string{"key"}, names...)...)
}

func (d *desktop) enter(text string) {
	d.xdotool("type", text)
	d.keys("Return")
}

func (d *desktop) title() string { return d.xdotool("getwindowfocus", "getwindowname") }

func (d *desktop) await(what string, done func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.t.Fatalf("waited in vain for %s; the window is called %q", what, d.title())
		}
	}
}

func (d *desktop) awaitTitle(part string) {
	d.t.Helper()
	d.await(part, func() bool { return strings.Contains(d.title(), part) })
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
