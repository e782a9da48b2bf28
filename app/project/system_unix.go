//go:build !windows

package project

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
)

func isDiskFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}

// isInUse is true on a network share where a Windows program has the file open.
func isInUse(err error) bool { return errors.Is(err, syscall.EBUSY) }

// checkReplaceable finds nothing, because here an open file can be replaced.
func checkReplaceable(string) error { return nil }

func replace(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	// Syncing the folder makes the rename outlast a power cut. Not every file system can.
	if folder, err := os.Open(filepath.Dir(to)); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
	return nil
}
