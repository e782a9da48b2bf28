package app

import (
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// IsProject reports whether a file is for Open, and not for an Import.
func IsProject(path string) bool { return operation.IsProject(path) }

// NewProject opens an empty project with the shop's profile.
func (w *Workspace) NewProject() {
	w.replace(w.newWork(&model.Job{Format: model.Format}), "", true)
}

// Close closes the project, saved or not.
func (w *Workspace) Close() { w.replace(operation.Work{}, "", true) }

// Open reads a project or a bare job in the background. On an error the open project stays.
func (w *Workspace) Open(path string, done func(warnings []model.Message, err error)) {
	w.load(path, done, func(loaded operation.Work) {
		w.rememberFile(path)
		if loaded.Job.Name == "" && loaded.Plan == nil {
			loaded.Job.Name = operation.NameOf(path)
		}
		if !operation.HasProjectExtension(path) {
			path = "" // a bare job belongs to another system, and Save must not replace it
		}
		w.replace(loaded, path, true)
	})
}

func (w *Workspace) load(path string, done func([]model.Message, error), adopt func(operation.Work)) {
	var loaded operation.Work
	var warnings []model.Message
	w.inBackground(func() (err error) {
		loaded, warnings, err = loadWork(path)
		return err
	}, func(err error) {
		if err == nil {
			adopt(loaded)
		}
		done(warnings, err)
	})
}

func loadWork(path string) (operation.Work, []model.Message, error) {
	file, warnings, err := project.Load(path)
	if err != nil {
		return operation.Work{}, nil, err
	}
	work, err := operation.Open(file)
	if err != nil {
		warnings = append(warnings, model.Say("The saved plan does not fit its job and was left out. Solve again. {0}", Explain(err)[0]))
	}
	return work, warnings, nil
}

// Save writes the project in the background. On an error the old file is untouched.
func (w *Workspace) Save(path string, done func(error)) {
	file, revision, opened := w.work.Project(), w.revision, w.opened
	w.inBackground(func() error { return project.Save(path, file) }, func(err error) {
		if err == nil && opened == w.opened {
			w.path, w.savedRevision = path, revision
			w.rememberFile(path)
			w.changed()
		}
		done(err)
	})
}

// Title is what the open project is called.
func (w *Workspace) Title() string {
	switch {
	case w.path != "":
		return operation.NameOf(w.path)
	case w.work.Job != nil && w.work.Job.Name != "":
		return w.work.Job.Name
	}
	return w.Locale().T("Untitled")
}
