// Package lines reads the rows of settled tables into the rolls, orders, groups and rules of a job.
package lines

import (
	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/materials"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/roles"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/status"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Input is what the stages before have settled.
type Input struct {
	Tables    columns.Set
	Materials *materials.Names
	Withheld  status.Withheld
	Rules     []roles.Rule
	Flags     setting.List
}

// reader fills one job.
type reader struct {
	Input
	job      *model.Job
	log      *notice.Log
	defaults defaults
	// origins gives the row of each line of the job.
	origins map[model.Table][]*line
	loaded  map[*columns.Table]int
	display sheet.Display
	apart   []keptApart
	// machineIDs holds the job's slitters by their ids and spelling keys, and rankedMachines the further columns that name them.
	machineIDs     map[string]string
	rankedMachines map[*columns.Table][]*columns.Column
}

// Read replaces the parts of the job that the input has, and returns the number of lines that each table gave.
func Read(job *model.Job, in Input, log *notice.Log) map[*columns.Table]int {
	r := &reader{Input: in, job: job, log: log, origins: map[model.Table][]*line{}, loaded: map[*columns.Table]int{}}
	r.rankedMachines = map[*columns.Table][]*columns.Column{}
	r.readRules()
	r.settleByLength()
	r.readOrders(r.readStock())
	r.readThicknessFromNames()
	r.warnOfCells()
	r.validate()
	r.warnOfOddities()
	return r.loaded
}
