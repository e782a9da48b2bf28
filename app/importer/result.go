package importer

import (
	"errors"
	"fmt"
	"strings"

	"slitplan/solver/model"
)

// Result is what an import found. Its job is fit to plan with when there are no Problems and no Questions.
type Result struct {
	// Job is never nil. It holds the bad rows too, with their unreadable cells in Unread.
	// It has a name only where a Rules sheet gives one.
	Job *model.Job
	// Tables shows what was recognised, stock first.
	Tables []Preview
	// Questions must be answered, by Options.Answer and another Import, before the job is used.
	Questions []Question
	Problems  []Problem
	Warnings  []Problem

	// chosen holds the planner's choices by Memory's keys.
	chosen map[string]settings
}

// Err lists every question and problem in English, with the flags that settle them. It is nil when there are none.
func (r *Result) Err() error {
	const mostShown = 1000
	var lines []string
	for _, question := range r.Questions {
		lines = append(lines, question.String())
	}
	for _, problem := range r.Problems[:min(len(r.Problems), mostShown)] {
		lines = append(lines, problem.String())
	}
	if len(r.Problems) > mostShown {
		lines = append(lines, fmt.Sprintf("… and %d more", len(r.Problems)-mostShown))
	}
	if len(lines) == 0 {
		return nil
	}
	return errors.New(strings.Join(lines, "\n"))
}

// Place is a file, a sheet or a cell. Parts that do not apply are empty.
type Place struct {
	File, Sheet string
	Cell        string // such as "B3"
}

// String gives "Stock!B3", or "stock.csv B3" for a file without sheets.
func (p Place) String() string {
	inFile := p.Sheet + p.Cell
	if p.Sheet != "" && p.Cell != "" {
		inFile = p.Sheet + "!" + p.Cell
	}
	return strings.TrimSpace(p.File + " " + inFile)
}

// Problem is an error or a warning, and where it lies.
type Problem struct {
	Place   Place
	Message model.Message
}

// Placed returns the message behind its place.
func (p Problem) Placed() model.Message {
	if p.Place == (Place{}) {
		return p.Message
	}
	return model.Say("{0}: {1}", model.Text(p.Place.String()), p.Message)
}

func (p Problem) String() string { return p.Placed().String() }

// Error makes a Problem the error of every function of this package that refuses its input.
func (p Problem) Error() string { return p.String() }

// Question is something that the sheets leave open.
type Question struct {
	Problem
	Answers []Answer
}

// String gives the question, and under it the flags for each answer.
func (q Question) String() string {
	lines := []string{q.Problem.String()}
	for _, answer := range q.Answers {
		var flags []string
		for _, setting := range answer.Settings {
			flags = append(flags, setting.String())
		}
		lines = append(lines, fmt.Sprintf("  %s: %s", answer.Label, strings.Join(flags, " ")))
	}
	return strings.Join(lines, "\n")
}

// Answer is one way to settle a Question.
type Answer struct {
	Label    model.Message
	Settings []Setting
}

// Preview shows how one table was read.
type Preview struct {
	Table   model.Table
	Place   Place // of the first header
	Rows    int   // read into the job
	Columns []Column
}

// Column is a column of a sheet, and what it was taken for.
type Column struct {
	Header string
	Letter string
	// Key names the column to Options.Map: the header, or the letter where the header is not unique.
	Key string
	// Field is empty for a column that is only carried along as a note.
	Field model.Field
	// Unit applies to the numbers that state none. It is empty for a field without units.
	Unit Unit
	// Samples are the cells of the table's first rows.
	Samples []string
}
