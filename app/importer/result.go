package importer

import (
	"errors"
	"fmt"
	"strings"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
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
	chosen map[string]setting.List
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

// Place is a file, a sheet or a cell: File, Sheet and Cell, of which those that do not apply are empty.
type Place = notice.Place

// Problem is an error or a warning: a Message and its Place. It is the error of every function here that refuses its input.
type Problem = notice.Problem

// Question is a Problem that the sheets leave open, with its Answers.
type Question = notice.Question

// Answer is one way to settle a Question: a Label, and the Settings that give it.
type Answer = notice.Answer
