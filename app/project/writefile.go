package project

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

var (
	errReadOnly = errors.New("the file is read-only")
	errFolder   = errors.New("the path is a folder")
)

// The name of a temporary file does not hold that of its target, which may be as long as a name can be.
const temporaryPrefix, temporarySuffix = ".slitplan-", ".tmp"

// WriteFile gives the path the content that write produces, by temporary file, sync and rename:
// whatever fails, the file is the old one or the new one, whole. A fault of the disk is an *Error;
// any other error of write is returned as it is.
func WriteFile(path string, write func(io.Writer) error) error {
	to, err := openTarget(path)
	if err != nil {
		return writeError(path, err)
	}
	defer to.discard()
	buffer := bufio.NewWriterSize(to.file, 1<<16)
	failure := write(buffer)
	// The buffer keeps the disk's first error, even if write lost or reworded it.
	if err := buffer.Flush(); err != nil {
		return writeError(path, err)
	}
	if failure != nil {
		return failure
	}
	if err := to.commit(); err != nil {
		return writeError(path, err)
	}
	return nil
}

// CheckWritable returns the error that WriteFile would meet at once, and changes nothing.
func CheckWritable(path string) error {
	if info, err := os.Stat(path); err == nil && isStream(info) {
		return nil // opening and closing a pipe would end it
	}
	to, err := openTarget(path)
	if err != nil {
		return writeError(path, err)
	}
	to.discard()
	return nil
}

// target is a file being written.
type target struct {
	file *os.File
	path string // that the file will replace; empty if it is written in place
}

// isStream reports a pipe or a device such as /dev/null, which must not be replaced by a file.
func isStream(info fs.FileInfo) bool {
	return info.Mode()&(fs.ModeDevice|fs.ModeCharDevice|fs.ModeNamedPipe) != 0
}

func openTarget(path string) (*target, error) {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && (path == "" || os.IsPathSeparator(path[len(path)-1])):
		return nil, errFolder
	case errors.Is(err, fs.ErrNotExist):
		return openBeside(path)
	case err != nil:
		return nil, err
	case old.IsDir():
		return nil, errFolder
	case isStream(old):
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		return &target{file: file}, err
	case old.Mode().Perm()&0o222 == 0:
		return nil, errReadOnly
	}
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		path = linked
	}
	if err := checkReplaceable(path); err != nil {
		return nil, err
	}
	to, err := openBeside(path)
	if err == nil {
		_ = to.file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	return to, err
}

func openBeside(path string) (*target, error) {
	name := filepath.Join(filepath.Dir(path), temporaryPrefix+rand.Text()[:10]+temporarySuffix)
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	return &target{file, path}, err
}

func (t *target) commit() error {
	if t.path == "" {
		return t.file.Close()
	}
	if err := errors.Join(t.file.Sync(), t.file.Close()); err != nil {
		return err
	}
	if err := replace(t.file.Name(), t.path); err != nil {
		return err
	}
	sweep(filepath.Dir(t.path))
	return nil
}

// discard does nothing after a commit.
func (t *target) discard() {
	_ = t.file.Close()
	if t.path != "" {
		_ = os.Remove(t.file.Name())
	}
}

// sweep removes the temporary files that killed processes left. A young one may still be in use.
func sweep(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, temporaryPrefix) && strings.HasSuffix(name, temporarySuffix) {
			if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > 24*time.Hour {
				_ = os.Remove(filepath.Join(folder, name))
			}
		}
	}
}
