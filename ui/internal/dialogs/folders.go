package dialogs

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"slitplan/app/locale"
)

type file struct {
	name    string
	folder  bool
	changed time.Time
}

// listFolder puts folders first, and leaves out hidden files and Excel's lock files.
func listFolder(folder string, extensions []string) ([]file, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var folders, files []file
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$"):
		case entry.IsDir() || !entry.Type().IsRegular() && isFolder(filepath.Join(folder, name)):
			folders = append(folders, file{name: name, folder: true})
		case slices.Contains(extensions, strings.ToLower(filepath.Ext(name))):
			if info, err := entry.Info(); err == nil {
				files = append(files, file{name: name, changed: info.ModTime()})
			}
		}
	}
	byName := func(a, b file) int { return cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return append(folders, files...), nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// nearestFolder falls back on the planner's documents when the folder is gone.
func nearestFolder(folder string) string {
	home, _ := os.UserHomeDir()
	for _, candidate := range []string{folder, filepath.Join(home, "Documents"), home} {
		if filepath.IsAbs(candidate) && isFolder(candidate) {
			return candidate
		}
	}
	return os.TempDir()
}

type place struct{ name, path string }

func places(l locale.Locale) []place {
	home, _ := os.UserHomeDir()
	all := []place{
		{l.T("Home"), home},
		{l.T("Desktop"), filepath.Join(home, "Desktop")},
		{l.T("Documents"), filepath.Join(home, "Documents")},
		{l.T("Downloads"), filepath.Join(home, "Downloads")},
		{l.T("Drives"), "/Volumes"},
		{l.T("Computer"), string(filepath.Separator)},
	}
	return slices.DeleteFunc(all, func(p place) bool { return !isFolder(p.path) })
}
