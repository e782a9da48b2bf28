// Package notice is what the stages of an import say to the planner: errors, warnings and questions, each with its place.
package notice

import (
	"slitplan/app/importer/internal/setting"
	"slitplan/solver/model"
)

// Place is a file, a sheet or a cell. Parts that do not apply are empty.
type Place struct{ File, Sheet, Cell string }

// Remark is an error or a warning.
type Remark struct {
	Place   Place
	Message model.Message
}

// Question is something that the sheets leave open.
type Question struct {
	Remark
	Answers []Answer
}

// Answer is one way to settle a Question.
type Answer struct {
	Label    model.Message
	Settings []setting.Setting
}

// Log gathers what the stages say. The zero Log is ready.
type Log struct {
	Questions []Question
	// Doubts are questions for which there is no evidence either way. The import went by their first answers.
	Doubts   []Question
	Problems []Remark
	Warnings []Remark
	// LeftOut repeats the warnings about what does not reach the plan.
	LeftOut []Remark
}

// Fail reports something that cannot be used.
func (l *Log) Fail(place Place, message model.Message) {
	l.Problems = append(l.Problems, Remark{place, message})
}

// Warn reports something that was assumed, or looks odd.
func (l *Log) Warn(place Place, message model.Message) {
	l.Warnings = append(l.Warnings, Remark{place, message})
}

// Leave warns of something that does not reach the plan.
func (l *Log) Leave(place Place, message model.Message) {
	l.Warn(place, message)
	l.LeftOut = append(l.LeftOut, Remark{place, message})
}

// Ask reports something that can be read in several ways.
func (l *Log) Ask(place Place, message model.Message, answers ...Answer) {
	l.Questions = append(l.Questions, Question{Remark{place, message}, answers})
}

// Doubt reports something that could change the plan if it were read otherwise than the first answer says.
func (l *Log) Doubt(place Place, message model.Message, answers ...Answer) {
	l.Doubts = append(l.Doubts, Question{Remark{place, message}, answers})
}

// Raise asks where there is evidence against the first answer, and else doubts.
func (l *Log) Raise(evidence bool, place Place, message model.Message, answers ...Answer) {
	if evidence {
		l.Ask(place, message, answers...)
	} else {
		l.Doubt(place, message, answers...)
	}
}

// Offer returns an answer with the flags that give it.
func Offer(label model.Message, settings ...setting.Setting) Answer { return Answer{label, settings} }
