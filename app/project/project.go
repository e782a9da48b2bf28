// Package project keeps a job, its settings and its plan in one file, and writes files so that
// a failure never damages the old one.
package project

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"

	"slitplan/solver/model"
)

// Extension ends the name of a project file.
const Extension = ".slitplan"

// Project is a planner's work. It may be work in progress: neither the job nor the plan need be valid.
type Project struct {
	Job      *model.Job // with the locks; never nil
	Settings Settings
	Plan     *model.Plan // nil before the first search
	// PlannedJob is the job that an out-of-date plan was made for. It is nil while the plan belongs to Job.
	PlannedJob *model.Job
	History    *History // nil while there is none
}

// projectFile is a job with further fields, so that every job is a project and every project a job.
type projectFile struct {
	model.Job
	Settings   Settings    `json:"settings,omitzero"`
	Plan       *model.Plan `json:"plan,omitempty"`
	PlannedJob *model.Job  `json:"planned_job,omitempty"`
	History    *History    `json:"history,omitempty"`
}

// neededFormat is the oldest format whose readers understand the job, the settings and the plan.
func (f *projectFile) neededFormat() int {
	if f.Settings.Objective == model.LeastLost || f.Plan != nil && f.Plan.NeededFormat() > model.Format ||
		f.PlannedJob != nil && f.PlannedJob.NeededFormat() > model.Format {
		return model.FormatShop
	}
	return f.NeededFormat()
}

// Load reads a project or a bare job; the messages are warnings. The error is an *Error.
// Load runs neither model.Validate nor model.Check.
func Load(path string) (*Project, []model.Message, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, nil, err
	}
	return parse(filepath.Base(path), data)
}

func parse(name string, data []byte) (*Project, []model.Message, error) {
	head, err := readHead(name, data)
	if err != nil {
		return nil, nil, err
	}
	if head.Cuts && !head.Rolls {
		return nil, nil, refusal(model.Say("{0} holds a plan, but no job. Open the job or the project.", model.Text(name)))
	}
	var file projectFile
	warnings, err := decode(name, data, &file)
	if err != nil {
		return nil, nil, err
	}
	file.Format = file.NeededFormat() // the job's own, which the plan or the settings may have raised
	return &Project{&file.Job, file.Settings, file.Plan, file.PlannedJob, file.History}, append(warnings, file.Settings.Faults()...), nil
}

// LoadPlan reads a plan, or takes it from a project, as Load does.
func LoadPlan(path string) (*model.Plan, []model.Message, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, nil, err
	}
	return parsePlan(filepath.Base(path), data)
}

func parsePlan(name string, data []byte) (*model.Plan, []model.Message, error) {
	head, err := readHead(name, data)
	if err != nil {
		return nil, nil, err
	}
	if !head.Rolls {
		var plan model.Plan
		warnings, err := decode(name, data, &plan)
		if err != nil {
			return nil, nil, err
		}
		return &plan, warnings, nil
	}
	project, warnings, err := parse(name, data)
	if err != nil {
		return nil, nil, err
	}
	if project.Plan == nil {
		return nil, nil, refusal(model.Say("{0} holds a job, but no plan. Solve it first.", model.Text(name)))
	}
	return project.Plan, warnings, nil
}

// Save writes the project with WriteFile. It leaves alone a file of a newer format,
// and writes nothing that Load could not read again. The error is an *Error.
func Save(path string, project *Project) error {
	file := projectFile{Job: storable(project.Job), Settings: project.Settings}
	if project.PlannedJob != nil {
		file.PlannedJob = new(storable(project.PlannedJob))
	}
	if project.Plan != nil {
		file.Plan = new(storablePlan(project.Plan))
	}
	if project.History != nil {
		file.History = project.History.storable()
	}
	file.Format = file.neededFormat()
	return store(path, file, func(name string, data []byte) error {
		_, _, err := parse(name, data)
		return err
	})
}

func store[T projectFile | profileFile](path string, file T, readBack func(name string, data []byte) error) error {
	name := filepath.Base(path)
	if format := storedFormat(path); format > model.FormatShop {
		return refusal(model.Say("{0} was written by a newer Slitplan, and is left as it is. Save under another name.", model.Text(name)))
	}
	var data bytes.Buffer
	if err := encode(&data, file); err != nil {
		return writeError(path, err)
	}
	if err := readBack(name, data.Bytes()); err != nil {
		return err
	}
	return WriteFile(path, func(w io.Writer) error {
		_, err := data.WriteTo(w)
		return err
	})
}

// storedFormat returns the format of a project that some Slitplan wrote to the path, or else 0.
func storedFormat(path string) float64 {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return 0
	}
	data, err := readFile(path)
	if err != nil {
		return 0
	}
	var stored struct{ Format float64 }
	_ = json.Unmarshal(data, &stored) // any other content leaves 0
	return stored.Format
}

// WriteJob writes a job as JSON.
func WriteJob(w io.Writer, job *model.Job) error { return encode(w, storable(job)) }

// WritePlan writes a plan as JSON.
func WritePlan(w io.Writer, plan *model.Plan) error { return encode(w, storablePlan(plan)) }

// storable states the oldest format that will do, and spells out the zero values that the reader would refuse.
func storable(job *model.Job) model.Job {
	stored := *job
	stored.Format, stored.Locked = job.NeededFormat(), withTimes(job.Locked)
	stored.Rolls, stored.Orders = neverNull(job.Rolls), neverNull(job.Orders)
	return stored
}

func storablePlan(plan *model.Plan) model.Plan {
	stored := *plan
	stored.Format, stored.Cuts, stored.Unmet = plan.NeededFormat(), neverNull(withTimes(plan.Cuts)), neverNull(plan.Unmet)
	return stored
}

func withTimes(cuts []model.Cut) []model.Cut {
	cuts = slices.Clone(cuts)
	for i := range cuts {
		if cuts[i].Times == 0 {
			cuts[i].Times = 1
		}
		cuts[i].Strips = neverNull(cuts[i].Strips)
	}
	return cuts
}

func neverNull[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
