package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"slitplan/app/internal/operation"
	"slitplan/app/project"
)

// standardOutput is the path that stands for standard output.
const standardOutput = "-"

// destination is a file that a flag asks for.
type destination struct {
	flag, path string
	holdsPlan  bool // as JSON, which may replace the plan that it continues
}

// checkDestinations finds, before any work is done, a file that cannot be written or that would destroy another.
func checkDestinations(destinations []destination, in *input, planPath string) error {
	destinations = slices.DeleteFunc(destinations, func(d destination) bool {
		return d.path == "" || d.path == standardOutput && d.flag == "json"
	})
	for i, to := range destinations {
		if to.path == standardOutput {
			return badUsage("--%s needs a file; only --json writes to standard output", to.flag)
		}
		for _, path := range append(in.paths(), planPath) {
			if sameFile(to.path, path) && !to.mayReplace(path, in, planPath) {
				return badUsage("--%s would overwrite the input %s: choose another name", to.flag, path)
			}
		}
		for _, other := range destinations[:i] {
			if sameFile(to.path, other.path) {
				return badUsage("--%s and --%s both name %s: give each its own file", other.flag, to.flag, to.path)
			}
		}
	}
	for _, to := range destinations {
		if err := project.CheckWritable(to.path); err != nil {
			return err
		}
	}
	return nil
}

// mayReplace allows a file to be brought up to date: a project by --save, and a bare plan by --json.
func (d destination) mayReplace(path string, in *input, planPath string) bool {
	if operation.HasProjectExtension(path) {
		return d.flag == "save" && sameFile(path, in.path)
	}
	if !d.holdsPlan || path != planPath {
		return false
	}
	_, _, notAJob := project.Load(path)
	return notAJob != nil
}

// sameFile sees through links and other spellings of a path. Devices such as /dev/null may be shared.
func sameFile(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
	}
	folderA, errA := os.Stat(filepath.Dir(a))
	folderB, errB := os.Stat(filepath.Dir(b))
	return errA == nil && errB == nil && os.SameFile(folderA, folderB) && strings.EqualFold(filepath.Base(a), filepath.Base(b))
}
