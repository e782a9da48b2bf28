package app

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Recovery is unsaved work that a program left behind when it was killed or crashed.
type Recovery struct {
	// Origin is the project's own file, or "" when it never had one.
	Origin string
	Time   time.Time
	slot   slot
}

// Recoveries lists the work left behind, the latest first. It leaves out that of programs that still run.
func (w *Workspace) Recoveries() []Recovery {
	folder := recoveryFolder(w.config.Folder)
	entries, _ := os.ReadDir(folder) // no folder, no work
	var found []Recovery
	for _, entry := range entries {
		name, isWork := strings.CutSuffix(entry.Name(), project.Extension)
		left := slot(filepath.Join(folder, name))
		if info, err := entry.Info(); err == nil && isWork && left != w.autosaver.slot && left.abandoned() {
			origin, _ := os.ReadFile(left.origin())
			found = append(found, Recovery{string(origin), info.ModTime(), left})
		}
	}
	slices.SortFunc(found, func(a, b Recovery) int { return b.Time.Compare(a.Time) })
	return found
}

func (s slot) abandoned() bool {
	lock := flock.New(s.lock())
	defer lock.Close()
	free, err := lock.TryLock()
	return free || err != nil
}

// Discard deletes the work.
func (r Recovery) Discard() { r.slot.remove() }

// Recover opens the work as an unsaved project, as Open does. The old copy goes only once there is a new one.
func (w *Workspace) Recover(r Recovery, done func(warnings []model.Message, err error)) {
	w.load(r.slot.work(), done, func(loaded operation.Work) {
		w.replace(loaded, r.Origin, false)
		if w.autosaver.write(&snapshot{w.work.Project(), r.Origin}) == nil {
			r.Discard()
		}
	})
}
