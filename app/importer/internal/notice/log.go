package notice

import (
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Log gathers what the stages say. The zero Log is ready.
type Log struct {
	Questions []Question
	Problems  []Problem
	Warnings  []Problem
}

// Fail reports something that cannot be used.
func (l *Log) Fail(place Place, message model.Message) {
	l.Problems = append(l.Problems, Problem{place, message})
}

// Warn reports something that was left out or assumed.
func (l *Log) Warn(place Place, message model.Message) {
	l.Warnings = append(l.Warnings, Problem{place, message})
}

// Ask reports something that can be read in several ways.
func (l *Log) Ask(place Place, message model.Message, answers ...Answer) {
	l.Questions = append(l.Questions, Question{Problem{place, message}, answers})
}

// Offer returns an answer with the flags that give it.
func Offer(label model.Message, settings ...setting.Setting) Answer { return Answer{label, settings} }

// Short is a cell's text for a message.
func Short(text string) model.Text { return model.Text(sheet.Shorten(text)) }
