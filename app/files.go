package app

import (
	"path/filepath"
	"reflect"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// IsProject reports whether a file is for Open, and not for an Import.
func IsProject(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == project.Extension || extension == ".json" || project.IsJSON(path)
}

// NewProject opens an empty project.
func (w *Workspace) NewProject() { w.replace(state{job: &model.Job{Format: model.Format}}, "", true) }

// Close closes the project, saved or not.
func (w *Workspace) Close() { w.replace(state{}, "", true) }

// Open reads a project or a bare job in the background. On an error the open project stays.
func (w *Workspace) Open(path string, done func(warnings []model.Message, err error)) {
	w.load(path, done, func(loaded state) {
		w.rememberFile(path)
		if loaded.job.Name == "" && loaded.plan == nil {
			loaded.job.Name = stem(path)
		}
		if !strings.EqualFold(filepath.Ext(path), project.Extension) {
			path = "" // a bare job belongs to another system, and Save must not replace it
		}
		w.replace(loaded, path, true)
	})
}

func (w *Workspace) load(path string, done func([]model.Message, error), adopt func(state)) {
	var loaded state
	var warnings []model.Message
	w.inBackground(func() (err error) {
		loaded, warnings, err = loadState(path)
		return err
	}, func(err error) {
		if err == nil {
			adopt(loaded)
		}
		done(warnings, err)
	})
}

func loadState(path string) (state, []model.Message, error) {
	file, warnings, err := project.Load(path)
	if err != nil {
		return state{}, nil, err
	}
	loaded := state{job: file.Job, settings: file.Settings, planGoal: goalOf(file.Settings)}
	if file.Plan == nil {
		return loaded, warnings, nil
	}
	planned := file.Job
	if file.PlannedJob != nil {
		if planned = file.PlannedJob; reflect.DeepEqual(planned, file.Job) {
			loaded.planGoal = unknownGoal
		}
	}
	if err = model.Validate(planned).Err(); err == nil {
		loaded.plan, err = figures.New(planned, file.Plan)
	}
	if err != nil {
		warnings = append(warnings, model.Say("The saved plan does not fit its job and was left out. Solve again. {0}", Explain(err)[0]))
	}
	loaded.boundNeedsLocks = len(planned.Locked) > 0
	return loaded, warnings, nil
}

// Save writes the project in the background. On an error the old file is untouched.
func (w *Workspace) Save(path string, done func(error)) {
	file, revision, opened := w.asProject(), w.revision, w.opened
	w.inBackground(func() error { return project.Save(path, file) }, func(err error) {
		if err == nil && opened == w.opened {
			w.path, w.savedRevision = path, revision
			w.rememberFile(path)
			w.changed()
		}
		done(err)
	})
}

func (w *Workspace) asProject() *project.Project {
	file := &project.Project{Job: w.job, Settings: w.settings}
	if w.plan != nil {
		file.Plan = w.plan.Plan
	}
	if w.outdated {
		file.PlannedJob = w.plan.Job
	}
	return file
}

// Title is what the open project is called.
func (w *Workspace) Title() string {
	switch {
	case w.path != "":
		return stem(w.path)
	case w.job != nil && w.job.Name != "":
		return w.job.Name
	}
	return w.Locale().T("Untitled")
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }
