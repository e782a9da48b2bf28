package project

import (
	"errors"
	"os"
	"time"

	"golang.org/x/sys/windows"
)

func isDiskFull(err error) bool {
	return errors.Is(err, windows.ERROR_DISK_FULL) || errors.Is(err, windows.ERROR_HANDLE_DISK_FULL) ||
		errors.Is(err, windows.ERROR_DISK_QUOTA_EXCEEDED)
}

func isInUse(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION) ||
		errors.Is(err, windows.ERROR_USER_MAPPED_FILE)
}

// checkReplaceable finds a file that Excel or a viewer holds open.
func checkReplaceable(path string) error {
	return patiently(func() error {
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return file.Close()
	})
}

func replace(from, to string) error {
	return patiently(func() error {
		err := os.Rename(from, to)
		// We could write beside the file, so this is how Windows says that it is open.
		if errors.Is(err, windows.ERROR_ACCESS_DENIED) {
			return windows.ERROR_SHARING_VIOLATION
		}
		return err
	})
}

// patiently tries for a second, because virus scanners and sync clients hold a new file for a moment.
func patiently(try func() error) error {
	err := try()
	for tries := 1; tries < 20 && isInUse(err); tries++ {
		time.Sleep(50 * time.Millisecond)
		err = try()
	}
	return err
}
