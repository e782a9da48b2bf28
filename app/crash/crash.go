// Package crash turns a panic into a message and a log file, so that the planner's work outlives it.
package crash

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"time"

	"slitplan/app/version"
	"slitplan/solver"
	"slitplan/solver/model"
)

// largestLogBytes is the size past which the log is set aside, so that it cannot grow for ever.
const largestLogBytes = 1 << 20

// Error is a fault of the program itself.
type Error struct {
	Value string // what it panicked with
	Log   string // path of the crash log; empty if that could not be written
}

// Message tells the planner what happened and what to do.
func (e *Error) Message() model.Message {
	if e.Log == "" {
		return model.Say("Slitplan met an internal error: {0}. Your work is kept. Please report the error.", model.Text(e.Value))
	}
	return model.Say("Slitplan met an internal error: {0}. Your work is kept. Please report the error with the file {1}",
		model.Text(e.Value), model.Text(e.Log))
}

func (e *Error) Error() string { return e.Message().String() }

// Guard runs the task and returns its error. If the task panics, or returns a *solver.PanicError,
// that is logged and comes back as an *Error.
func Guard(task func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = record(fmt.Sprint(value), debug.Stack())
		}
	}()
	err = task()
	if inSolver, ok := errors.AsType[*solver.PanicError](err); ok {
		return record(inSolver.Value, inSolver.Stack)
	}
	return err
}

// LogFatal sends to the crash log what no Guard can catch, such as a panic on another goroutine.
// A program without a console calls it at its start, or such a fault would leave no trace.
func LogFatal() error {
	log, err := openLog()
	if err != nil {
		return err
	}
	return errors.Join(debug.SetCrashOutput(log, debug.CrashOptions{}), log.Close())
}

func record(value string, stack []byte) *Error {
	log, err := openLog()
	if err != nil {
		return &Error{Value: value}
	}
	_, err = fmt.Fprintf(log, "%s Slitplan %s %s/%s %s\npanic: %s\n%s\n",
		time.Now().Format(time.RFC3339), version.Number, runtime.GOOS, runtime.GOARCH, runtime.Version(), value, stack)
	if errors.Join(err, log.Close()) != nil {
		return &Error{Value: value}
	}
	return &Error{Value: value, Log: log.Name()}
}

func openLog() (*os.File, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return nil, err
	}
	path := filepath.Join(cache, "Slitplan", "crash.log")
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err == nil && info.Size() > largestLogBytes {
		_ = os.Rename(path, path+".old") // a long log is better than none
	}
	return os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
}
