package importer

import (
	"errors"
	"fmt"
	"maps"
	"slices"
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
	// Understood sums up the job's lines that are not excluded, by material.
	Understood []MaterialSum
	// LeftOut says which tables, rows and columns do not reach the plan, and why. Those about tables and rows are Warnings too.
	LeftOut []Problem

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

// MaterialSum is what there is to plan of one material.
type MaterialSum struct {
	Material  string
	Rolls     int
	StockKg   float64
	Orders    int
	OrderedKg float64
}

func sumUp(job *model.Job) []MaterialSum {
	sums := map[string]MaterialSum{}
	for i := range job.Rolls {
		if roll := &job.Rolls[i]; !roll.Excluded {
			sum := sums[roll.Material]
			sum.Material, sum.Rolls = roll.Material, sum.Rolls+roll.Quantity()
			sum.StockKg += roll.WeightKg * float64(roll.Quantity())
			sums[roll.Material] = sum
		}
	}
	for i := range job.Orders {
		if order := &job.Orders[i]; !order.Excluded {
			sum := sums[order.Material]
			sum.Material, sum.Orders, sum.OrderedKg = order.Material, sum.Orders+1, sum.OrderedKg+order.WeightKg
			sums[order.Material] = sum
		}
	}
	return slices.SortedFunc(maps.Values(sums), func(a, b MaterialSum) int { return strings.Compare(a.Material, b.Material) })
}

// take copies what the stages said.
func (r *Result) take(log *notice.Log, askDoubts bool) {
	r.Problems, r.Warnings, r.LeftOut = problemsOf(log.Problems), problemsOf(log.Warnings), problemsOf(log.LeftOut)
	for _, asked := range log.Questions {
		r.Questions = append(r.Questions, questionOf(asked))
	}
	for _, doubt := range log.Doubts {
		if askDoubts {
			r.Questions = append(r.Questions, questionOf(doubt))
		} else {
			r.Warnings = append(r.Warnings, questionOf(doubt).assumed())
		}
	}
}
