package operation

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"slitplan/app/importer"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// IsProject reports whether a file holds a job or a project, and not sheets.
func IsProject(path string) bool {
	return HasProjectExtension(path) || strings.EqualFold(filepath.Ext(path), ".json") || project.IsJSON(path)
}

// HasProjectExtension tells a project's own file from a bare job, which belongs to another system.
func HasProjectExtension(path string) bool {
	return strings.EqualFold(filepath.Ext(path), project.Extension)
}

// NameOf gives the name that a job takes from its file.
func NameOf(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// Sheet is a file, or else pasted text, and the table to take from it. With no Table it gives all that it holds.
type Sheet struct {
	Path, Text string
	Table      model.Table
}

// LoadSheets reads a file once, even if it gives both tables.
func LoadSheets(sheets []Sheet) (inputs []importer.Input, err error) {
	files := map[string]*importer.Source{}
	for _, sheet := range sheets {
		source := files[sheet.Path]
		switch {
		case sheet.Path == "":
			source, err = importer.Paste(sheet.Text)
		case source == nil:
			source, err = importer.Open(sheet.Path)
		}
		if err != nil {
			return nil, err
		}
		files[sheet.Path] = source
		inputs = append(inputs, importer.Input{Source: source, Table: sheet.Table})
	}
	return inputs, nil
}

// Holds reports whether the imported sheets hold this table.
func Holds(result *importer.Result, table model.Table) bool {
	return slices.ContainsFunc(result.Tables, func(found importer.Preview) bool { return found.Table == table })
}

// Imported returns the job after an import that had the work's job as its base, and warnings of the bookings that this would undo.
// The imported lines replace the job's, or are appended to them. With keepBooked, the lines that a warning names stay as they are.
func (w Work) Imported(result *importer.Result, appended, keepBooked bool) (_ *model.Job, warnings []model.Message) {
	job := *result.Job
	if appended && Holds(result, model.TableStock) {
		job.Rolls = slices.Concat(w.Job.Rolls, job.Rolls)
	}
	if appended && Holds(result, model.TableOrders) {
		job.Orders = slices.Concat(w.Job.Orders, job.Orders)
	}
	if appended && Holds(result, model.TableMachines) {
		job.Machines = slices.Concat(w.Job.Machines, job.Machines)
	}
	if appended && Holds(result, model.TableSubstitutes) {
		job.Substitutes = slices.Concat(w.Job.Substitutes, job.Substitutes)
	}
	job.Name, job.Locked = cmp.Or(w.Job.Name, job.Name), w.Job.Locked
	conflicts := w.conflicts(&job)
	for _, conflict := range conflicts {
		warnings = append(warnings, conflict.message)
	}
	if keepBooked {
		w.restore(&job, conflicts)
	}
	return &job, warnings
}
