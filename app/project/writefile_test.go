package project

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func writing(content string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return err
	}
}

func wantFiles(t *testing.T, folder string, want int) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	if must(t, err); len(entries) != want {
		t.Errorf("the folder holds %v, want %d files", entries, want)
	}
}

func TestFailedWriteLeavesTheOldFileAndNoLitter(t *testing.T) {
	path, failure := writeTemp(t, "old"), errors.New("no font")
	err := WriteFile(path, func(w io.Writer) error { return errors.Join(writing(strings.Repeat("new", 100_000))(w), failure) })
	if !errors.Is(err, failure) {
		t.Errorf("got %v, want the writer's error", err)
	}
	func() {
		defer func() { _ = recover() }()
		t.Error(WriteFile(path, func(io.Writer) error { panic("no font") }))
	}()
	must(t, CheckWritable(path))
	wantContent(t, path, "old")
	wantFiles(t, filepath.Dir(path), 1)
}

func TestUnwritablePathsAreExplained(t *testing.T) {
	readOnly := writeTemp(t, "old")
	must(t, os.Chmod(readOnly, 0o400))
	folder := filepath.Dir(readOnly)
	for path, want := range map[string]string{
		readOnly: "read-only", folder: "is a folder", filepath.Join(folder, "gone", "plan.pdf"): "there is no folder",
	} {
		wantError(t, CheckWritable(path), want)
		wantError(t, WriteFile(path, writing("new")), want)
	}
	wantContent(t, readOnly, "old")
}

func TestFullDiskIsExplainedEvenIfTheWriterIgnoresIt(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs /dev/full")
	}
	wantError(t, WriteFile("/dev/full", func(w io.Writer) error {
		fmt.Fprint(w, strings.Repeat("x", 1<<20))
		return nil
	}), "the disk is full")
}

func TestOpenFileIsExplained(t *testing.T) {
	if runtime.GOOS != "windows" {
		t.Skip("only Windows locks open files")
	}
	path := writeTemp(t, "old")
	open, err := os.Open(path)
	must(t, err)
	defer open.Close()
	wantError(t, WriteFile(path, writing("new")), "open in another program")
	wantContent(t, path, "old")
}

func TestLinksAndModesAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("links need a privilege")
	}
	path, link := writeTemp(t, "old"), filepath.Join(t.TempDir(), "link")
	must(t, os.Symlink(path, link))
	must(t, WriteFile(link, writing("new")))
	wantContent(t, path, "new")
	info, err := os.Stat(path)
	if must(t, err); info.Mode().Perm() != 0o600 {
		t.Errorf("the mode became %v", info.Mode())
	}
}

func TestOnlyStaleTemporaryFilesAreSwept(t *testing.T) {
	folder := t.TempDir()
	ages := map[string]time.Duration{".slitplan-stale.tmp": 48 * time.Hour, ".slitplan-busy.tmp": 0, "other.tmp": 48 * time.Hour}
	for name, age := range ages {
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(name), 0o600))
		must(t, os.Chtimes(filepath.Join(folder, name), time.Time{}, time.Now().Add(-age)))
	}
	must(t, WriteFile(filepath.Join(folder, strings.Repeat("n", 120)), writing("new")))
	wantFiles(t, folder, 3)
	wantContent(t, filepath.Join(folder, ".slitplan-busy.tmp"), ".slitplan-busy.tmp")
	wantContent(t, filepath.Join(folder, "other.tmp"), "other.tmp")
}

// saverVariable makes the test program save two projects in turn to the path that it holds, until it is killed.
const saverVariable = "SLITPLAN_TEST_SAVER"

func TestMain(m *testing.M) {
	if path := os.Getenv(saverVariable); path != "" {
		projects := twoProjects()
		for i, deadline := 0, time.Now().Add(time.Minute); time.Now().Before(deadline) && Save(path, projects[i%2]) == nil; i++ {
			fmt.Println("saved")
		}
		os.Exit(1)
	}
	m.Run()
}

// twoProjects are small, so that much of a save is spent on the disk.
func twoProjects() [2]*Project { return [2]*Project{manyRolls("old", 2), manyRolls("new", 9)} }

func TestAHundredKillsLeaveAWholeFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "killed"+Extension)
	var whole [2][]byte
	for i, project := range twoProjects() {
		must(t, Save(path, project))
		content, err := os.ReadFile(path)
		must(t, err)
		whole[i] = content
	}
	program, err := os.Executable()
	must(t, err)
	random := rand.New(rand.NewPCG(1, 2))
	for kill := range 100 {
		saver := exec.Command(program)
		saver.Env = append(os.Environ(), saverVariable+"="+path)
		output, err := saver.StdoutPipe()
		must(t, err)
		must(t, saver.Start())
		_, startErr := bufio.NewReader(output).ReadString('\n')
		time.Sleep(time.Duration(random.IntN(10_000)) * time.Microsecond)
		must(t, errors.Join(saver.Process.Kill(), startErr))
		_ = saver.Wait() // it reports the kill
		got, err := os.ReadFile(path)
		if must(t, err); !bytes.Equal(got, whole[0]) && !bytes.Equal(got, whole[1]) {
			t.Fatalf("after kill %d the file holds %q", kill+1, got)
		}
	}
	entries, err := os.ReadDir(filepath.Dir(path))
	must(t, err)
	t.Logf("%d kills fell between creating the temporary file and renaming it", len(entries)-1)
}
