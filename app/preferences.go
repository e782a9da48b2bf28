package app

import (
	"cmp"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/text/language"

	"slitplan/app/importer"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/app/shop"
)

// Theme is the look of the window. The empty Theme follows the system.
type Theme string

// The themes.
const (
	Light Theme = "light"
	Dark  Theme = "dark"
)

// Preferences are the planner's own, whatever the project.
type Preferences struct {
	// Locale has an empty Region where numbers follow the system.
	Locale locale.Locale `json:"locale"`
	Theme  Theme         `json:"theme,omitempty"`
	Paper  report.Paper  `json:"paper,omitempty"`
	// WindowWidth and WindowHeight are 0 before the window has been closed once.
	WindowWidth  float32 `json:"window_width,omitempty"`
	WindowHeight float32 `json:"window_height,omitempty"`
	// Folder is where a file was last read or written.
	Folder string `json:"folder,omitempty"`
	// Recent lists project files, the latest first.
	Recent   []string        `json:"recent,omitempty"`
	Mappings importer.Memory `json:"mappings,omitempty"`
	// Profile is nil until the planner has said what kind of shop this is.
	Profile *shop.Profile `json:"profile,omitempty"`
}

const mostRecent = 8

func preferencesPath(config Config) string { return filepath.Join(config.Folder, "preferences.json") }

// loadPreferences falls back on the system's language and paper where the file is missing or damaged.
func loadPreferences(config Config) Preferences {
	var preferences Preferences
	if data, err := os.ReadFile(preferencesPath(config)); err != nil || json.Unmarshal(data, &preferences) != nil {
		preferences = systemPreferences(language.Make(config.SystemLocale))
	}
	if preferences.Mappings == nil {
		preferences.Mappings = importer.Memory{}
	}
	return preferences
}

func systemPreferences(system language.Tag) Preferences {
	preferences := Preferences{Locale: locale.Locale{Language: locale.English, Units: locale.Metric}, Paper: report.A4}
	if base, _ := system.Base(); base.String() == string(locale.German) {
		preferences.Locale.Language = locale.German
	}
	if region, confidence := system.Region(); confidence == language.Exact && slices.Contains([]string{"US", "CA", "MX"}, region.String()) {
		preferences.Paper = report.Letter
	}
	return preferences
}

// Preferences returns the planner's preferences.
func (w *Workspace) Preferences() Preferences { return w.preferences }

// Locale is how the planner reads and types.
func (w *Workspace) Locale() locale.Locale {
	l := w.preferences.Locale
	l.Region = cmp.Or(l.Region, w.config.SystemLocale)
	return l
}

// SetPreferences adopts the preferences, and stores them if it can.
func (w *Workspace) SetPreferences(preferences Preferences) error {
	w.preferences = preferences
	if err := os.MkdirAll(w.config.Folder, 0o700); err != nil {
		return err
	}
	return project.WriteFile(preferencesPath(w.config), func(file io.Writer) error { return json.NewEncoder(file).Encode(preferences) })
}

// updatePreferences is for conveniences, whose loss is not worth a message.
func (w *Workspace) updatePreferences(change func(*Preferences)) {
	change(&w.preferences)
	_ = w.SetPreferences(w.preferences)
}

func (w *Workspace) rememberFile(path string) {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	w.updatePreferences(func(p *Preferences) {
		others := slices.DeleteFunc(slices.Clone(p.Recent), func(other string) bool { return other == path })
		p.Recent = append([]string{path}, others[:min(len(others), mostRecent-1)]...)
		p.setFolderOf(path)
	})
}

func (p *Preferences) setFolderOf(path string) {
	if folder, err := filepath.Abs(filepath.Dir(path)); err == nil {
		p.Folder = folder
	}
}
