package app

import (
	"crypto/rand"
	"errors"
	"io"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"slitplan/app/crash"
	"slitplan/app/project"
)

// autosavePause is the least time between two autosaves.
const autosavePause = 2 * time.Second

// slot is the path, without extension, of the files in which one running program keeps its unsaved work.
// The program holds the slot's lock, which the system frees however the program ends.
type slot string

func (s slot) work() string   { return string(s) + project.Extension }
func (s slot) origin() string { return string(s) + ".origin" } // holds the path of the project's own file
func (s slot) lock() string   { return string(s) + ".lock" }

func (s slot) remove() {
	for _, path := range []string{s.work(), s.origin(), s.lock()} {
		_ = os.Remove(path) // at worst the work is offered once more
	}
}

func recoveryFolder(folder string) string { return filepath.Join(folder, "recovery") }

type snapshot struct {
	project *project.Project
	origin  string
}

// autosaver writes the latest snapshot on a goroutine of its own.
type autosaver struct {
	slot     slot
	lock     *flock.Flock
	latest   chan *snapshot
	stopping chan struct{}
	stop     func()
	writing  sync.Mutex
}

func startAutosaver(folder string, onError func(error)) *autosaver {
	own := slot(filepath.Join(recoveryFolder(folder), rand.Text()))
	a := &autosaver{slot: own, lock: flock.New(own.lock()), latest: make(chan *snapshot, 1), stopping: make(chan struct{})}
	var running sync.WaitGroup
	running.Go(func() { a.run(onError) })
	a.stop = sync.OnceFunc(func() {
		close(a.stopping)
		running.Wait()
		_ = a.write(nil)
	})
	return a
}

// keep hands over the work to autosave; nil says that there is none.
func (a *autosaver) keep(work *snapshot) {
	select {
	case <-a.latest:
	default:
	}
	a.latest <- work
}

func (a *autosaver) run(onError func(error)) {
	failing := false
	for {
		select {
		case <-a.stopping:
			return
		case work := <-a.latest:
			err := crash.Guard(func() error { return a.write(work) })
			if err != nil && !failing {
				onError(err)
			}
			if failing = err != nil; work != nil {
				a.pause()
			}
		}
	}
}

func (a *autosaver) pause() {
	select {
	case <-a.stopping:
	case <-time.After(autosavePause):
	}
}

func (a *autosaver) write(work *snapshot) error {
	a.writing.Lock()
	defer a.writing.Unlock()
	if work == nil {
		_ = os.Remove(a.slot.work()) // before the lock goes, or another program would offer it
		err := a.lock.Unlock()
		a.slot.remove()
		return err
	}
	if err := os.MkdirAll(filepath.Dir(a.slot.work()), 0o700); err != nil {
		return err
	}
	_, _ = a.lock.TryLock() // where locks do not work, the work is still worth keeping
	return errors.Join(project.WriteFile(a.slot.origin(), func(file io.Writer) error {
		_, err := io.WriteString(file, work.origin)
		return err
	}), project.Save(a.slot.work(), work.project))
}
