package app

import (
	"maps"
	"slices"

	"slitplan/app/importer"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/assets"
	"slitplan/solver/model"
)

// Import is sheets on their way into a project. Change its Options, Read it again, and at last Accept it.
type Import struct {
	Options importer.Options
	// Result is nil before the first Read that succeeds.
	Result *importer.Result
	// IntoProject is set when the sheets replace tables of the open project, and do not start a new one.
	IntoProject bool
	// Append keeps the project's lines, and adds the new ones after them.
	Append bool
	// KeepBooked leaves the lines that would undo a booking as the project has them; see Changes.
	KeepBooked bool

	workspace *Workspace
	inputs    []importer.Input
	waiting   []operation.Sheet
	firstFile string
}

// NewImport starts an import.
func (w *Workspace) NewImport(intoProject bool) *Import {
	i := &Import{workspace: w, IntoProject: intoProject && w.work.Job != nil}
	i.StartOver()
	i.Options.Memory = maps.Clone(w.preferences.Mappings)
	return i
}

// AddFile adds a file for the next Read. An empty table takes all that the file holds.
func (i *Import) AddFile(path string, table model.Table) {
	if len(i.inputs)+len(i.waiting) == 0 {
		i.firstFile = path
	}
	i.waiting = append(i.waiting, operation.Sheet{Path: path, Table: table})
}

// AddText adds cells copied from a spreadsheet, with their headers, as AddFile does.
func (i *Import) AddText(text string, table model.Table) {
	i.waiting = append(i.waiting, operation.Sheet{Text: text, Table: table})
}

// StartOver drops the planner's answers and corrections, the remembered ones too.
func (i *Import) StartOver() {
	i.Options = importer.Options{Base: &model.Job{Format: model.Format}, AskDoubts: true}
	if i.IntoProject {
		i.Options.Base = i.workspace.Job()
	}
}

// Read imports the sheets with the present Options, in the background. A file that cannot be loaded is dropped.
func (i *Import) Read(done func(error)) {
	inputs, waiting, options := slices.Clone(i.inputs), i.waiting, i.Options
	i.waiting = nil
	var result *importer.Result
	i.workspace.inBackground(func() error {
		loaded, err := operation.LoadSheets(waiting)
		if err != nil {
			return err
		}
		inputs = append(inputs, loaded...)
		result = importer.Import(options, inputs...)
		return nil
	}, func(err error) {
		if err == nil {
			i.inputs, i.Result = inputs, result
		}
		done(err)
	})
}

// Ready reports whether the import can be accepted: it has lines, and no open question.
func (i *Import) Ready() bool {
	return i.Result != nil && len(i.Result.Questions) == 0 &&
		slices.ContainsFunc(i.Result.Tables, func(table importer.Preview) bool { return table.Rows > 0 })
}

// Accept puts what was read into the project, bad lines too, and remembers the mapping for these headers.
// A new project takes from the shop's profile what its sheets leave open.
func (i *Import) Accept() {
	w, job := i.workspace, i.Result.Job
	if job.Name == "" && i.firstFile != "" && !i.IntoProject {
		job.Name = operation.NameOf(i.firstFile)
	}
	w.updatePreferences(func(p *Preferences) {
		p.Mappings.Remember(i.Result)
		if i.firstFile != "" {
			p.setFolderOf(i.firstFile)
		}
	})
	if !i.IntoProject {
		w.replace(w.newWork(job), "", false)
		return
	}
	next := w.work
	next.Job, _ = next.Imported(i.Result, i.Append, i.KeepBooked)
	w.commit(next)
}

// Found reports whether the sheets hold this table.
func (i *Import) Found(table model.Table) bool {
	return operation.Holds(i.Result, table)
}

// OpenSample opens the built-in example, which plans for the least loss because it allows rewinds.
func (w *Workspace) OpenSample() error {
	source, err := importer.Read("sample.xlsx", assets.Sample)
	if err != nil {
		return err
	}
	result := importer.Import(importer.Options{}, importer.Input{Source: source})
	if err := result.Err(); err != nil {
		return err
	}
	w.replace(operation.Work{Job: result.Job, Settings: project.Settings{Objective: model.LeastLost}}, "", true)
	return nil
}
