package importer

import (
	"fmt"
	"strings"

	"slitplan/app/importer/internal/notice"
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
	for _, answer := range q.Answers {
		lines = append(lines, fmt.Sprintf("  %s: %s", answer.Label, answer.flags()))
	}
	return strings.Join(lines, "\n")
}

// Answer is one way to settle a Question.
type Answer struct {
	Label    model.Message
	Settings []Setting
}

// The stages have these types too, since they cannot import this package.

func problemsOf(remarks []notice.Remark) (problems []Problem) {
	for _, remark := range remarks {
		problems = append(problems, Problem{Place(remark.Place), remark.Message})
	}
	return problems
}

func questionOf(asked notice.Question) Question {
	question := Question{Problem: Problem{Place(asked.Place), asked.Message}}
	for _, answer := range asked.Answers {
		question.Answers = append(question.Answers, Answer{answer.Label, publicSettings(answer.Settings)})
	}
	return question
}

// assumed words a doubt as a warning. Its first answer is what the import went by.
func (q Question) assumed() Problem {
	var flags []string
	for _, answer := range q.Answers {
		flags = append(flags, answer.flags())
	}
	return Problem{q.Place, model.Say("{0} Assumed: \"{1}\". To settle it, give {2}",
		q.Message, q.Answers[0].Label, model.Text(strings.Join(flags, " | ")))}
}

func (a Answer) flags() string {
	var flags []string
	for _, s := range a.Settings {
		flags = append(flags, s.String())
	}
	return strings.Join(flags, " ")
}
