// Package notice is what the stages of an import say to the planner: errors, warnings and questions, each with its place.
package notice

import (
	"fmt"
	"strings"

	"slitplan/app/importer/internal/setting"
	"slitplan/solver/model"
)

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
	for _, Offer := range q.Answers {
		var flags []string
		for _, s := range Offer.Settings {
			flags = append(flags, s.String())
		}
		lines = append(lines, fmt.Sprintf("  %s: %s", Offer.Label, strings.Join(flags, " ")))
	}
	return strings.Join(lines, "\n")
}

// Answer is one way to settle a Question.
type Answer struct {
	Label    model.Message
	Settings []setting.Setting
}
