package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// layers gives, for each top folder, what it may import of the project and of Fyne.
var layers = map[string][]string{
	"ui":     {"slitplan/ui", "slitplan/app", "slitplan/solver", "slitplan/assets", "fyne.io"},
	"app":    {"slitplan/app", "slitplan/solver", "slitplan/assets"},
	"solver": {"slitplan/solver"},
	"assets": nil,
}

// TestImportsPointOneWay reads every file, so that those for other systems and the tests count too.
func TestImportsPointOneWay(t *testing.T) {
	t.Chdir("../../..")
	for folder, allowed := range layers {
		err := fs.WalkDir(os.DirFS("."), folder, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
			if err != nil {
				return err
			}
			for _, spec := range file.Imports {
				imported, _ := strconv.Unquote(spec.Path.Value)
				within := func(tree string) bool { return strings.HasPrefix(imported+"/", tree+"/") }
				if (within("slitplan") || within("fyne.io")) && !slices.ContainsFunc(allowed, within) {
					t.Errorf("%s imports %s", path, imported)
				}
			}
			return nil
		})
		if err != nil {
			t.Error(err)
		}
	}
}

func TestCommandLineNeedsNeitherFyneNorC(t *testing.T) {
	for _, system := range []string{"linux", "windows", "darwin"} {
		list := exec.Command("go", "list", "-deps")
		list.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system)
		output, err := list.CombinedOutput()
		if err != nil || strings.Contains(string(output), "fyne") || !strings.Contains(string(output), "slitplan/solver") {
			t.Errorf("%s: %v\n%s", system, err, output)
		}
	}
}
